export const TAB_NAMES = ["Constants", "Plot", "Calculate", "Import"] as const;

export type TabName = (typeof TAB_NAMES)[number];
