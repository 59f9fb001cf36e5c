export type Theme = "light" | "dark";

const PREFERS_DARK = "(prefers-color-scheme: dark)";

/** Office's theme where Excel tells it, else the system's. */
export function currentTheme(): Theme {
  const theme = Office.context?.officeTheme as Office.OfficeTheme | undefined;
  const channels = /^#?(..)(..)(..)$/.exec(theme?.bodyBackgroundColor ?? "");
  if (!channels) return matchMedia(PREFERS_DARK).matches ? "dark" : "light";
  const [red, green, blue] = channels.slice(1).map((channel) => parseInt(channel, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? "dark" : "light";
}

/** Excel raises no event for a new theme, so it is looked at again whenever the user comes back to the pane. */
export function watchTheme(listener: (theme: Theme) => void): () => void {
  const stop = new AbortController();
  let known = currentTheme();
  const look = (): void => {
    const theme = currentTheme();
    if (theme !== known) listener((known = theme));
  };
  matchMedia(PREFERS_DARK).addEventListener("change", look, { signal: stop.signal });
  window.addEventListener("focus", look, { signal: stop.signal });
  document.documentElement.addEventListener("pointerenter", look, { signal: stop.signal });
  return () => stop.abort();
}
