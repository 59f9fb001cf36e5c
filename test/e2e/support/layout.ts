import { readFileSync } from "node:fs";
import type { Frame, Locator } from "playwright-core";

/** A line for each element in which axe finds a fault. */
export async function axeViolations(pane: Frame): Promise<string[]> {
  // The pane's policy would refuse a script tag.
  if (!(await pane.evaluate("'axe' in window"))) {
    await pane.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  }
  return pane.evaluate(async () => {
    // Colours are judged once they have stopped changing.
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const { axe } = window as unknown as { axe: typeof import("axe-core") };
    const { violations } = await axe.run(document, { resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  });
}

/** The elements that stick out of the pane sideways, but for those in a box that is meant to scroll or clip. */
export function overflowingElements(pane: Frame): Promise<string[]> {
  return pane.evaluate(() => {
    const width = document.documentElement.clientWidth;
    const isContained = (element: Element) => {
      for (let box = element.parentElement; box; box = box.parentElement) {
        const isPage = box.matches("html, body, #root, main, footer, [role=tabpanel]");
        if (!isPage && getComputedStyle(box).overflowX !== "visible") return true;
      }
      return false;
    };
    return [...document.body.querySelectorAll("*")]
      .filter((element) => {
        const { left, right } = element.getBoundingClientRect();
        const isShown = element.checkVisibility({ visibilityProperty: true }) && right - left > 1;
        return isShown && (left < -1 || right > width + 1) && !isContained(element);
      })
      .filter((element) => !element.closest("#js-plotly-tester"))
      .map((element) => element.outerHTML.slice(0, 160));
  });
}

/** Whether an element of a tab ends above the pane's footer. */
export function isInView(locator: Locator): Promise<boolean> {
  return locator.evaluate(
    (element) => element.getBoundingClientRect().bottom <= element.closest("main").getBoundingClientRect().bottom + 1,
  );
}
