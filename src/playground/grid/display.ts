import { CellAlertManagerService, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { type Injector, InterceptorEffectEnum } from "@univerjs/presets";

const DIGITS_SHOWN = 7;

/** Excel rounds a number to fit its column, where Univer would show 1.3333333333 as 1.333E+00. Values keep every digit. */
export function showNumbersBriefly(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    // After the number formats, which turn the value into text.
    priority: 0,
    handler: (cell, _location, next) => {
      if (typeof cell?.v !== "number" || Math.abs(cell.v) >= 10 ** DIGITS_SHOWN) return next(cell);
      return next({ ...cell, v: Number(cell.v.toPrecision(DIGITS_SHOWN)) });
    },
  });
}

/** Takes away Univer's general note beside a selected error, where the add-in's message says more. */
export function hideErrorNotes(injector: Injector, hasMessage: () => boolean): void {
  const alerts = injector.get(CellAlertManagerService);
  alerts.currentAlert$.subscribe((shown) => {
    if (shown.length > 0 && hasMessage()) queueMicrotask(() => shown.forEach(([key]) => alerts.removeAlert(key)));
  });
}
