import { useLayoutEffect, useState } from "preact/hooks";

/** A value that lives outside the page. The component renders again when `watch` tells of a change. */
export function useWatched<T>(read: () => T, watch: (listener: () => void) => () => void): T {
  const [, setChanges] = useState(0);
  const value = read();
  useLayoutEffect(
    () =>
      watch(() => {
        if (read() !== value) setChanges((changes) => changes + 1);
      }),
    [read, watch, value],
  );
  return value;
}
