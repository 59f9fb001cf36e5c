// Times the contenders for one job in turn, round after round, so that a slow moment of the machine hits them all.
import { type Cells, refuseErrors } from "./excel";

/** Does the job once. `run` is new each time, for a job whose input must be new too. */
export type Contender = (run: number) => Cells | Promise<Cells>;

export interface Race {
  contenders: { ours: Contender } & Record<string, Contender>;
  /** The calls that one run makes, where the time is given per call. */
  calls?: number;
  /** The numbers in a result that all contenders must agree on. By default, all of them. */
  comparable?: (cells: Cells) => number[];
  tolerance?: number;
}

const ROUNDS = 21;
const SAMPLE_MS = 40;
const WARM_UP_MS = 300;
/** A contender that takes longer than this for one run is in only some of the rounds. */
const SLOW_MS = 500;
const SLOW_ROUNDS = 3;

let runs = 0;

async function timePerRun(contender: Contender, milliseconds: number) {
  const start = performance.now();
  let count = 0;
  do {
    await contender(++runs);
    count++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / count;
}

function numbersIn(cells: Cells) {
  return cells.flat().filter((cell) => typeof cell === "number");
}

async function checkAgreement({ contenders, comparable = numbersIn, tolerance = 1e-9 }: Race) {
  const cells = await contenders.ours(0);
  refuseErrors(cells);
  const ours = comparable(cells);
  for (const [name, contender] of Object.entries(contenders)) {
    const theirs = comparable(await contender(0));
    if (ours.length === 0 || theirs.length !== ours.length) throw new Error(`${name} gives another number of results.`);
    const at = ours.findIndex((value, i) => !(Math.abs(value - theirs[i]) <= tolerance * Math.abs(value)));
    if (at >= 0) throw new Error(`Result ${at + 1} is ${ours[at]} by Measurand and ${theirs[at]} by ${name}.`);
  }
}

/** For each round, the milliseconds that each contender in it took. */
export async function runRace(race: Race) {
  await checkAgreement(race);
  const entries = Object.entries(race.contenders);
  const slow = new Set<string>();
  for (const [name, contender] of entries) if ((await timePerRun(contender, WARM_UP_MS)) > SLOW_MS) slow.add(name);

  const rounds: Record<string, number>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times: Record<string, number> = {};
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, contender] = entries[(round + turn) % entries.length];
      if (name !== "ours" && slow.has(name) && round % (ROUNDS / SLOW_ROUNDS) !== 0) continue;
      times[name] = (await timePerRun(contender, SAMPLE_MS)) / (race.calls ?? 1);
    }
    rounds.push(times);
  }
  return rounds;
}
