import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** A ref for an element that is scrolled into view whenever `isWanted` turns true. */
export function useReveal<T extends HTMLElement>(isWanted: boolean): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    if (isWanted) element.current?.scrollIntoView({ block: "nearest" });
  }, [isWanted]);
  return element;
}
