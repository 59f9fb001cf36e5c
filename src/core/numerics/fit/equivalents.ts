// Many models draw the same curve from several sets of parameters: a width of either sign, a phase plus whole turns,
// two like terms exchanged. This is a greedy walk over such symmetries, to the set that a person would write.
import type { Work } from "../../work";
import { costOfNothing } from "./model";
import type { Candidate, Projection } from "./projection";
import { withValue } from "./vectors";

/** For each parameter, the user's start, or NaN. */
export type Start = Float64Array;

const MOST_EVALUATIONS = 10_000;
const MANY_TURNS = 100;
/** A phase that is below zero by less than this share of a turn stays there: −0.02 reads better than 6.26. */
const NEARLY_ZERO = 1 / 64;

/** Of the parameters that fit as well as `found`, those nearest the start, then the most positive, then the smallest. */
export function* plainestEquivalent(projection: Projection, found: Candidate, start: Start): Work<Candidate> {
  const slack = 1e-7 * Math.sqrt(found.cost) + 1e-11 * Math.sqrt(costOfNothing(projection.whole.points));
  const rank = ({ parameters }: Candidate): number[] => [
    distance(parameters, start),
    parameters.filter((value) => value < 0).length,
    ...projection.shapeOf(parameters).map(Math.abs),
  ];
  let best = found;
  const budget = projection.evaluations + MOST_EVALUATIONS;
  while (projection.evaluations < budget) {
    const before = best;
    for (const shape of images(projection.shapeOf(before.parameters))) {
      const image = yield* projection.complete(shape);
      const isEquivalent = Math.abs(Math.sqrt(image.cost) - Math.sqrt(found.cost)) <= slack;
      if (isEquivalent && comesBefore(rank(image), rank(best))) best = image;
    }
    if (best === before) break;
  }
  return best;
}

/** The shape with each phase brought back from many turns away, where it has lost digits, if χ² stays below `limit`. */
export function* unwound(projection: Projection, shape: Float64Array, limit: number): Work<Float64Array> {
  for (const j of shape.keys()) {
    for (const period of periodsFor(shape, j)) {
      if (Math.abs(shape[j]) < MANY_TURNS * period) continue;
      const image = withValue(shape, j, wrap(shape[j], period));
      if ((yield* projection.cost(image)) <= limit) shape = image;
    }
  }
  return shape;
}

function* images(shape: Float64Array): Generator<Float64Array> {
  for (const [j, value] of shape.entries()) {
    const flipped = withValue(shape, j, -value);
    yield flipped;
    yield* shifts(shape, j);
    for (const k of shape.keys()) {
      const bothFlipped = withValue(flipped, k, -shape[k]);
      if (k > j) yield bothFlipped;
      // A negative frequency takes its phase with it.
      if (value < 0 && k !== j && Math.abs(k - j) <= 2) yield* [...shifts(flipped, k), ...shifts(bothFlipped, k)];
      for (let length = 1; length <= Math.min(k - j, shape.length - k, 3); length++) {
        yield exchange(shape, j, k, length);
      }
    }
  }
}

function shifts(shape: Float64Array, j: number): Float64Array[] {
  const values = periodsFor(shape, j).flatMap((turn) => [wrap(shape[j], turn), wrap(shape[j] + turn / 2, turn)]);
  return values.filter((value) => value !== shape[j]).map((value) => withValue(shape, j, value));
}

/** After how much parameter `j` might repeat: a turn, or the period that a neighbour sets, as in sin(w·(t − t0)). */
function periodsFor(shape: Float64Array, j: number): number[] {
  const neighbours = [...shape].filter((_, k) => k !== j && Math.abs(k - j) <= 2).map(Math.abs);
  const turns = [2 * Math.PI, 360, ...neighbours.flatMap((other) => [other, 1 / other, (2 * Math.PI) / other])];
  return turns.flatMap((turn) => [turn, turn / 2]).filter((period) => period > 0 && period < Infinity);
}

function wrap(value: number, period: number): number {
  return value - period * Math.floor(value / period + NEARLY_ZERO);
}

function exchange(shape: Float64Array, first: number, second: number, length: number): Float64Array {
  const image = shape.slice();
  image.set(shape.subarray(first, first + length), second);
  image.set(shape.subarray(second, second + length), first);
  return image;
}

/** In decades, with a heavy price on the wrong sign. */
function distance(parameters: Float64Array, start: Start): number {
  return start.reduce((sum, wanted, j) => {
    const ratio = parameters[j] / wanted;
    if (!Number.isFinite(ratio) || ratio === 0) return sum;
    return sum + Math.log10(Math.abs(ratio)) ** 2 + (ratio < 0 ? 100 : 0);
  }, 0);
}

function comesBefore(a: readonly number[], b: readonly number[]): boolean {
  const first = a.findIndex((value, i) => Math.abs(value - b[i]) > 1e-6 * Math.max(value, b[i]));
  return first >= 0 && a[first] < b[first];
}
