import type { Conditions, ConditionState } from "./conditions";

export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Shows a notice above the sheet. Empty text takes it away. */
export function announce(text: string): void {
  element("notice-text").textContent = text;
  element("notice").hidden = text === "";
}

/** Shows the message of the selected cell's error. Empty text takes it away. */
export function showCellMessage(text: string): void {
  const box = element("cell-message");
  if (box.textContent !== text) box.textContent = text;
}

export function connectControls(conditions: Conditions, restart: () => Promise<void>): void {
  const boxes = [...document.querySelectorAll<HTMLInputElement>("header input[type=checkbox]")];
  for (const box of boxes) box.onchange = (): void => conditions.change({ [box.name]: box.checked });
  conditions.watch((state) => {
    for (const box of boxes) box.checked = state[box.name as keyof ConditionState];
    const faults = boxes.filter((box) => box.checked && box.name !== "dark").length;
    element("fault-count").textContent = faults > 0 ? `(${faults} on)` : "";
    document.documentElement.dataset.theme = state.dark ? "dark" : "light";
  });
  element("dismiss").onclick = (): void => announce("");
  element("restart").onclick = (): void => {
    if (confirm("Discard this workbook and its constants, and start again?")) void restart();
  };
}
