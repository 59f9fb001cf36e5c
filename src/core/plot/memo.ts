import type { Work } from "../work";

interface Entry {
  readonly inputs: readonly unknown[];
  readonly outcome: unknown;
}

/** Keeps the costly steps of the last figure, so that a new title does not fit a million points again. */
export class Memo {
  private readonly entries = new Map<string, Entry>();
  private readonly used = new Set<string>();

  /** The step's result. It is worked out only if one of the slot's inputs is not the same as last time. */
  *recall<T>(slot: string, inputs: readonly unknown[], step: () => Work<T>): Work<T> {
    this.used.add(slot);
    const entry = this.entries.get(slot);
    if (entry?.inputs.length === inputs.length && entry.inputs.every((input, i) => Object.is(input, inputs[i]))) {
      return entry.outcome as T;
    }
    this.entries.delete(slot);
    const outcome = yield* step();
    this.entries.set(slot, { inputs, outcome });
    return outcome;
  }

  /** Lets go of what has not been asked for since the last sweep. */
  sweep(): void {
    for (const slot of this.entries.keys()) if (!this.used.has(slot)) this.entries.delete(slot);
    this.used.clear();
  }
}
