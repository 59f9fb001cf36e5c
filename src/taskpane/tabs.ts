export const TAB_NAMES = ["Constants", "Plot", "Calculate", "Import"] as const;

export type TabName = (typeof TAB_NAMES)[number];

export interface TabProps {
  /** A tab keeps its state while another is shown, but should not follow the workbook then. */
  readonly isActive: boolean;
  readonly showTab: (name: TabName) => void;
}
