import { useState } from "preact/hooks";
import { failureText } from "../failure";
import type { Change, Edit } from "./changes";
import { applyEdit, undo } from "./store";

type Outcome = { readonly change: Change } | { readonly failure: string };

export interface Saving {
  readonly outcome: Outcome | undefined;
  readonly isBusy: boolean;
  /** Resolves to whether the workbook took the edit. */
  readonly apply: (edit: Edit) => Promise<boolean>;
  readonly undo: (change: Change) => void;
  readonly dismiss: () => void;
}

/** Saves edits of the constants, and keeps how the last one went for `SavingStatus` to show. */
export function useSaving(): Saving {
  const [outcome, setOutcome] = useState<Outcome>();
  const [underWay, setUnderWay] = useState(0);

  async function report(saved: Promise<Change>): Promise<boolean> {
    setUnderWay((saves) => saves + 1);
    try {
      setOutcome({ change: await saved });
      return true;
    } catch (error) {
      setOutcome({ failure: failureText(error) });
      return false;
    } finally {
      setUnderWay((saves) => saves - 1);
    }
  }

  return {
    outcome,
    isBusy: underWay > 0,
    apply: (edit) => report(applyEdit(edit)),
    undo: (change) => void report(undo(change)),
    dismiss: () => setOutcome(undefined),
  };
}
