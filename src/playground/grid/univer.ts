import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import {
  createUniver,
  type FUniver,
  type Injector,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";

export interface Spreadsheet {
  readonly api: FUniver;
  readonly injector: Injector;
  /** Resolves when a workbook is on the screen. */
  readonly rendered: Promise<void>;
}

export function startUniver(container: HTMLElement): Spreadsheet {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreLocale, drawingLocale) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        footer: { zoomSlider: false },
        // The first calculation waits for the add-in's functions.
        formula: { initialFormulaComputing: CalculationMode.NO_CALCULATION },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDrawingPreset(),
    ],
  });
  const injector = univer.__getInjector();
  return { api: univerAPI, injector, rendered: injector.get(LifecycleService).onStage(LifecycleStages.Rendered) };
}
