import type { JSX } from "preact";

const CIRCLE = "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15z";
const FRAME = "M5.5 3.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2z";
const TRAY = "M3.5 13.5v1a2 2 0 0 0 2 2h9a2 2 0 0 0 2-2v-1";

/** Outlines on a grid of 20 by 20. */
const PATHS = {
  add: "M10 3.5v13M3.5 10h13",
  back: "M17 10H3.5M9 4.5 3.5 10 9 15.5",
  calculator:
    "M6.5 2.5h7a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-11a2 2 0 0 1 2-2zM7 5.5h6v2H7z" +
    "M7 11h.5M9.75 11h.5M12.5 11h.5M7 14h.5M9.75 14h.5M12.5 14h.5",
  chart: "M3.5 3v13.5H17M6 13l3.5-4.5 3 2.5L16.5 5",
  check: `${CIRCLE}M6.5 10.3 9 12.7l4.5-5`,
  chevron: "M7.5 4.5 13 10l-5.5 5.5",
  close: "M5 5l10 10M15 5 5 15",
  copy: "M8.5 2.5h6a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-6a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2zM3.5 6v8.5a3 3 0 0 0 3 3H13",
  delete:
    "M3 5.5h14M8 5.5V4.5a2 2 0 0 1 4 0v1M4.5 5.5l1 10.5a1.7 1.7 0 0 0 1.7 1.5h5.6a1.7 1.7 0 0 0 1.7-1.5l1-10.5M8.5 8.5v6M11.5 8.5v6",
  download: `${TRAY}M10 3v10M6 9l4 4 4-4`,
  edit: "M3 17l1-4.2 9-9a2.26 2.26 0 0 1 3.2 3.2l-9 9zM11.8 5 15 8.2",
  error: `${CIRCLE}M7.5 7.5l5 5M12.5 7.5l-5 5`,
  file: "M11 2.5H6.5a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h7a2 2 0 0 0 2-2V7zM10.5 2.5v5h5",
  grid: `${FRAME}M3.5 7.5h13M3.5 12.5h13M7.5 3.5v13M12.5 3.5v13`,
  image: `${FRAME}M4.2 15.8 10 10l5.8 5.8M12.8 6.2a1 1 0 1 0 0 2 1 1 0 0 0 0-2z`,
  info: `${CIRCLE}M10 9v5M10 6.3v.4`,
  more: [5, 10, 15].map((x) => `M${x} 9.4a.6.6 0 1 0 0 1.2.6.6 0 0 0 0-1.2z`).join(""),
  pin: "M12 2.5 17.5 8l-4.5 2.5-1.5 5-7-7 5-1.5zM8 12l-5 5",
  search: "M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM12.5 12.5 17 17",
  upload: `${TRAY}M10 13V3M6 7l4-4 4 4`,
  warning: "M10 3l7.5 13.5h-15zM10 8v4M10 14v.4",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
