/** States of Excel that the playground can pretend to be in. */
export interface ConditionState {
  readonly saveRefused: boolean;
  /** The sheets that there are when it is turned on. */
  readonly sheetProtected: boolean;
  /** No sheet can be added or deleted. */
  readonly workbookProtected: boolean;
  readonly cellEditing: boolean;
  readonly chartSelected: boolean;
  readonly dark: boolean;
}

export const NO_FAULTS = {
  saveRefused: false,
  sheetProtected: false,
  workbookProtected: false,
  cellEditing: false,
  chartSelected: false,
};

export class Conditions {
  state: ConditionState;
  private protectedSheets: readonly string[] = [];
  private readonly listeners: ((state: ConditionState) => void)[] = [];

  constructor(private readonly sheetIds: () => string[]) {
    const system = matchMedia("(prefers-color-scheme: dark)");
    this.state = { ...NO_FAULTS, dark: system.matches };
    system.addEventListener("change", () => this.change({ dark: system.matches }));
  }

  change(changes: Partial<ConditionState>): void {
    if (changes.sheetProtected !== undefined) this.protectedSheets = changes.sheetProtected ? this.sheetIds() : [];
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener(this.state);
  }

  protects(sheetId: string): boolean {
    return this.protectedSheets.includes(sheetId);
  }

  /** Calls the listener now, and after each change. */
  watch(listener: (state: ConditionState) => void): void {
    this.listeners.push(listener);
    listener(this.state);
  }
}
