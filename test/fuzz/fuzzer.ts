// Tries a target on seeded random inputs, and gives each kind of failure with the smallest input that shows it.
import fc from "fast-check";
import { writeFileSync } from "node:fs";

export interface Target<T> {
  inputs: fc.Arbitrary<T>;
  /** Throws if the product misbehaves. It should stop long work when `signal` is aborted. */
  check(input: T, signal: AbortSignal): unknown;
  /** How many inputs `npm test` tries. */
  runs: number;
}

/** Set by run.js. Without it, the run is short and the same every time. */
export const LONG_RUN: { seconds: number; seed: number; only: string; currentInput: string } | undefined = JSON.parse(
  process.env.MEASURAND_FUZZ ?? "null",
);

const CANCEL_AFTER_MS = 100;
const SLOW_MS = 2000;
const SHRINK_FOR_MS = 5000;

async function failureOf<T>(target: Target<T>, input: T) {
  if (LONG_RUN) writeFileSync(LONG_RUN.currentInput, fc.stringify(input));
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), CANCEL_AFTER_MS);
  const before = process.cpuUsage();
  try {
    await target.check(input, controller.signal);
    const isSlow = LONG_RUN && process.cpuUsage(before).user > 1000 * SLOW_MS;
    return isSlow ? "It ran for seconds, though it was cancelled." : undefined;
  } catch (error) {
    return String(error);
  } finally {
    clearTimeout(timer);
  }
}

/** The start of a message, without the parts that depend on the input. */
function kindOf(failure: string) {
  return failure.replace(/".*"|\d+/g, "").slice(0, 60);
}

export async function fuzz<T>(target: Target<T>, seconds: number) {
  const findings = new Map<string, string>();
  const deadline = Date.now() + 1000 * seconds;
  let seed = LONG_RUN?.seed ?? 1;
  let tried = 0;
  do {
    let first: { kind: string; at: number } | undefined;
    const property = fc.asyncProperty(target.inputs, async (input) => {
      if (first && Date.now() > first.at + SHRINK_FOR_MS) return;
      const failure = await failureOf(target, input);
      if (failure === undefined || findings.has(kindOf(failure))) return;
      first ??= { kind: kindOf(failure), at: Date.now() };
      if (kindOf(failure) === first.kind) throw failure;
    });
    const { counterexample, errorInstance, numRuns } = await fc.check(property, { seed: seed++, numRuns: target.runs });
    if (first) findings.set(first.kind, `${errorInstance} <- ${fc.stringify(counterexample?.[0])}`.slice(0, 1000));
    tried += numRuns;
  } while (Date.now() < deadline);
  return { findings: [...findings.values()], tried };
}
