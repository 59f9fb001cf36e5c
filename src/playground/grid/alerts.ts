import { CellAlertManagerService } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import type { Caller } from "./functions";

/** Puts the add-in's message into the note that Univer shows beside a selected error, in place of its general one. */
export function showMessages(injector: Injector, messageAt: (cell: Caller) => string | undefined): void {
  const alerts = injector.get(CellAlertManagerService);
  const reword = (): void => {
    for (const { alert } of [...alerts.currentAlert.values()]) {
      const { subUnitId: sheetId, row, col: column } = alert.location;
      const message = messageAt({ sheetId, row, column });
      if (message && message !== alert.message) alerts.showAlert({ ...alert, title: "Measurand", message, width: 320 });
    }
  };
  alerts.currentAlert$.subscribe(() => queueMicrotask(reword));
}
