import { useLayoutEffect, useState } from "preact/hooks";

/** A value that lives outside the page. The component renders again when `watch` tells of a change. */
export function useWatched<T>(read: () => T, watch: (listener: () => void) => () => void): T {
  const [, setSeen] = useState(read);
  useLayoutEffect(() => watch(() => setSeen(read)), [read, watch]);
  return read();
}
