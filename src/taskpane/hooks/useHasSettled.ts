import { useEffect, useState } from "preact/hooks";

const PAUSE_MS = 500;

/** Whether the user has paused since `text` changed. Half-typed text is nearly always wrong, and needs no scolding. */
export function useHasSettled(text: string): boolean {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled === text;
}
