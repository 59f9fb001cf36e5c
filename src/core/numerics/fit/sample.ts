// A few rows to stand for many while a start is sought: stratified random sampling, which unlike taking every nth row
// cannot mistake one frequency for another.
import { extent } from "../samples";
import { pickRows, type Points } from "./model";
import { seededRandom } from "./random";

/** About `count` rows, with more round the highest and the lowest y, so that a narrow peak is among them. */
export function sampleOf(points: Points, count: number): Points {
  const { y } = points;
  if (y.length <= 1.5 * count) return points;
  const random = seededRandom();
  const stride = y.length / count;
  const rows = new Set<number>();
  for (let i = 0; i < count; i++) rows.add(Math.floor((i + random()) * stride));
  const { lowest, highest } = extent(y);
  for (const centre of [y.indexOf(lowest), y.indexOf(highest)]) {
    for (let away = 0; away < 2 * stride; away = Math.ceil(1.5 * away) || 1) rows.add(centre - away).add(centre + away);
  }
  return pickRows(
    points,
    [...rows].filter((row) => row >= 0 && row < y.length),
  );
}
