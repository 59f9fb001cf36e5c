import { fetchDeclarations } from "../workbook/registeredFunctions";
import { SETTING_KEY } from "../workbook/settingFormat";
import { Bridge, type HostWindow } from "./bridge/external";
import type { Records } from "./bridge/host";
import { Calls } from "./calls";
import { Conditions, NO_FAULTS } from "./conditions";
import { hideErrorNotes, showNumbersBriefly } from "./grid/display";
import { registerFunctions } from "./grid/functions";
import { Grid } from "./grid/grid";
import { type Spreadsheet, startUniver } from "./grid/univer";
import { announce, element, showCellMessage } from "./page";
import { Pane } from "./pane";
import { EMPTY, SAMPLE, type Start } from "./sample";
import { Settings, WorkbookStore } from "./storage";

/** The running playground: the grid, the pane, and what joins them. */
export class Session {
  readonly records: Records = { charts: [], pictures: [], functionResults: [] };
  readonly pane = new Pane(element("pane"));
  readonly conditions: Conditions;
  readonly calls: Calls;
  readonly bridge: Bridge;

  private constructor(
    spreadsheet: Spreadsheet,
    readonly grid: Grid,
    private readonly settings: Settings,
  ) {
    this.calls = new Calls(grid, this.pane);
    this.conditions = new Conditions(() => grid.sheets.map(({ id }) => id));
    this.bridge = new Bridge(
      { grid, conditions: this.conditions, records: this.records, announce, afterRequest: [] },
      settings,
    );
    (window as HostWindow).connectPane = (): object => this.bridge.connect();
    this.conditions.watch(({ dark }) => {
      spreadsheet.api.toggleDarkMode(dark);
      this.pane.showNewTheme();
    });
  }

  /** Opens the workbook that the browser keeps under a name. Where it has none, or `fresh` is set, a new one. */
  static async open(name: "sample" | "scratch", fresh: boolean): Promise<Session> {
    const [declarations, store] = await Promise.all([fetchDeclarations("/functions.json"), WorkbookStore.open(name)]);
    const stored = fresh ? undefined : await store.load();
    const start = name === "sample" ? SAMPLE : EMPTY;
    const settings = new Settings(name);
    if (!stored) seed(settings, start);

    const spreadsheet = startUniver(element("sheet"));
    const grid = new Grid(spreadsheet, stored ?? start.sheets);
    const session = new Session(spreadsheet, grid, settings);
    registerFunctions(spreadsheet.injector, declarations, (...call) => session.calls.run(...call));
    const noteChange = store.keep(
      () => grid.snapshot(),
      () => announce("The browser has no room for this workbook, so a reload will lose your latest changes."),
    );
    grid.watchContent(noteChange);
    if (!stored) noteChange();

    await Promise.all([session.pane.load(), spreadsheet.rendered]);
    showNumbersBriefly(spreadsheet.injector);
    session.showMessages(spreadsheet);
    grid.recalculate();
    await session.settled();
    return session;
  }

  get setting(): unknown {
    return JSON.parse(this.settings.read()[SETTING_KEY] ?? "null");
  }

  async settled(): Promise<void> {
    await this.bridge.idle();
    await this.grid.calculated();
  }

  async restart(start: Start): Promise<void> {
    this.conditions.change(NO_FAULTS);
    for (const list of Object.values(this.records) as unknown[][]) list.length = 0;
    announce("");
    this.pane.unload();
    await this.bridge.idle();
    seed(this.settings, start);
    await this.grid.replaceSheets(start.sheets);
    await this.pane.load();
    await this.settled();
  }

  private showMessages({ injector }: Spreadsheet): void {
    const activeMessage = (): string | undefined => {
      const sheet = this.grid.activeSheet;
      const cell = sheet.selection()?.activeCell;
      return cell && this.calls.messageAt(sheet, cell.row, cell.column);
    };
    const show = (): void => showCellMessage(activeMessage() ?? "");
    this.grid.watch({ onSelection: show, onChange: show, onCalculated: show });
    hideErrorNotes(injector, () => activeMessage() !== undefined);
  }
}

function seed(settings: Settings, { setting }: Start): void {
  settings.write(setting === undefined ? {} : { [SETTING_KEY]: JSON.stringify(setting) });
}
