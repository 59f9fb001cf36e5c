// The script of the page on which one job is run, once, at one size.
import { FUNCTION_JOBS } from "./functionJobs";
import { PANE_JOBS } from "./paneJobs";

/** Builds its input and gives the work to time, which in turn gives the check of its result. */
export type Job = (rows: number) => () => Promise<() => void>;

const JOBS = { ...FUNCTION_JOBS, ...PANE_JOBS };

async function bench(name: string, rows: number) {
  const work = JOBS[name](rows);
  const start = performance.now();
  let lastBeat = start;
  let longestBlock = 0;
  const beat = () => {
    longestBlock = Math.max(longestBlock, performance.now() - lastBeat);
    lastBeat = performance.now();
  };
  const heartbeat = setInterval(beat, 1);
  const check = await work();
  const time = performance.now() - start;
  beat();
  clearInterval(heartbeat);
  check();
  return { time, longestBlock };
}

Object.assign(globalThis, { bench, jobs: Object.keys(JOBS) });
