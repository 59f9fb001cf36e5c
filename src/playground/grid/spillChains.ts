import {
  FormulaCalculationSessionService,
  FormulaDataModel,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { ICommandService, type Injector, type IRange, type IUnitRange, ObjectMatrix } from "@univerjs/presets";

interface Spill extends IUnitRange {
  readonly values: readonly unknown[];
}

/** A chain through RANDARRAY would never come to rest. */
const MOST_ROUNDS = 25;

/**
 * Univer follows a changed spill for one step only, so a spill that reads another would keep old numbers. This goes on
 * calculating what reads a changed spill, until none changes.
 */
export function followSpillChains(injector: Injector, unitId: string): void {
  let known = new Map<string, Spill>();
  let rounds = 0;
  injector.get(FormulaCalculationSessionService).resultApplied$.subscribe(() => {
    const current = spillsIn(injector.get(FormulaDataModel), unitId);
    const changed = [...differing(known, current), ...differing(current, known)];
    const couldBeChain = Math.max(known.size, current.size) > 1;
    known = current;
    rounds = changed.length > 0 && couldBeChain && rounds < MOST_ROUNDS ? rounds + 1 : 0;
    if (rounds === 0) return;
    const dirtyRanges = changed.flatMap(({ sheetId, range }) =>
      withoutAnchor(range).map((part) => ({ unitId, sheetId, range: part })),
    );
    const commands = injector.get(ICommandService);
    void commands.executeCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
  });
}

/** By the place of each formula. */
function spillsIn(model: FormulaDataModel, unitId: string): Map<string, Spill> {
  const spills = new Map<string, Spill>();
  for (const [sheetId, ranges] of Object.entries(model.getArrayFormulaRange()[unitId] ?? {})) {
    const cells = model.getArrayFormulaCellData()[unitId]?.[sheetId];
    new ObjectMatrix(ranges ?? {}).forValue((row, column, range) => {
      const values = [];
      for (let i = row; i <= range.endRow; i++) {
        for (let j = column; j <= range.endColumn; j++) values.push(cells?.[i]?.[j]?.v);
      }
      spills.set(`${sheetId} ${row} ${column}`, { unitId, sheetId, range, values });
    });
  }
  return spills;
}

function differing(spills: Map<string, Spill>, others: Map<string, Spill>): Spill[] {
  return [...spills].flatMap(([key, spill]) => {
    const other = others.get(key)?.values;
    return other?.length === spill.values.length && other.every((value, i) => value === spill.values[i]) ? [] : [spill];
  });
}

/** The formula itself need not be calculated again. */
function withoutAnchor(range: IRange): IRange[] {
  const restOfFirstRow = { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 };
  const otherRows = { ...range, startRow: range.startRow + 1 };
  return [restOfFirstRow, otherRows].filter(
    (part) => part.startRow <= part.endRow && part.startColumn <= part.endColumn,
  );
}
