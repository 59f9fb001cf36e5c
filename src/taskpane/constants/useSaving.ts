import { useState } from "preact/hooks";
import { failureText } from "../failure";
import type { Change, Edit } from "./changes";
import { applyEdit, undo } from "./store";

export type Outcome = { readonly change: Change } | { readonly failure: string };

export interface Saving {
  readonly outcome: Outcome | undefined;
  /** Resolves to whether the workbook took the edit. */
  readonly apply: (edit: Edit) => Promise<boolean>;
  readonly undo: (change: Change) => void;
  readonly dismiss: () => void;
}

/** Saves edits of the constants, and keeps how the last one went for `SavingStatus` to show. */
export function useSaving(): Saving {
  const [outcome, setOutcome] = useState<Outcome>();

  async function report(saved: Promise<Change>): Promise<boolean> {
    try {
      setOutcome({ change: await saved });
      return true;
    } catch (error) {
      setOutcome({ failure: failureText(error) });
      return false;
    }
  }

  return {
    outcome,
    apply: (edit) => report(applyEdit(edit)),
    undo: (change) => void report(undo(change)),
    dismiss: () => setOutcome(undefined),
  };
}
