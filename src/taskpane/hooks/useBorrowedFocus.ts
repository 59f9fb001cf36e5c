import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** Moves the focus to the first field within `root` when that appears, and gives it back when it goes. */
export function useBorrowedFocus(root: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = root.current;
    const lender = document.activeElement;
    element?.querySelector<HTMLElement>("input, textarea")?.focus();
    return (): void => {
      if (element?.contains(document.activeElement) && lender instanceof HTMLElement) lender.focus();
    };
  }, [root]);
}
