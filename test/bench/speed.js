// Measurand against its peers and a hand-written loop.
const { FUNCTIONS, onNewPage, pageScript } = require("./pages");
const { duration, figure, median, startTable } = require("./report");

/** A page settles into its own pattern of compiling and collecting, which can halve or double a ratio. */
const PAGES = 5;

/** The targets are the least speed as a multiple of mathjs's, and the most time as a multiple of the loop's. */
const JOBS = [
  { race: "convertCell", title: "`UNIT.CONVERT`, one cell", mathjs: 15 },
  { race: "evaluateNew", title: "`UNIT.EVAL`, a new expression", mathjs: 5 },
  { race: "evaluateRepeated", title: "`UNIT.EVAL`, a repeated one", mathjs: 10 },
  { race: "formatCell", title: "`UNIT.FORMAT`, one cell", mathjs: 8 },
  { race: "convertColumn", title: "`UNIT.CONVERT`, 100,000 rows", loop: 2 },
  { race: "evaluateColumn", title: "`UNIT.EVAL`, 100,000 rows", mathjs: 300, loop: 3 },
  { race: "solveLorenz", title: "`ODE.RK4`, Lorenz, 100,000 steps", loop: 5 },
  { race: "integrateColumn", title: "`TRAPINT`, 100,000 rows", loop: 15 },
];

/** The median over the rounds of a contender's time as a multiple of ours. */
function ratio(rounds, name) {
  return median(rounds.filter((round) => name in round).map((round) => round[name] / round.ours));
}

function describe(job, rounds) {
  const { ours: _, mathjs: __, loop, ...peers } = rounds[0];
  const speed = ratio(rounds, "mathjs");
  const cost = loop && 1 / ratio(rounds, "loop");
  const verdict = (isMet, target) => ` (${isMet ? "target" : "**misses**"} ${target}×)`;
  return [
    job.title,
    duration(median(rounds.map((round) => round.ours))),
    `${figure(speed)}×${job.mathjs ? verdict(speed >= job.mathjs, job.mathjs) : ""}`,
    cost ? `${figure(cost)}×${job.loop ? verdict(cost <= job.loop, job.loop) : ""}` : "",
    Object.keys(peers)
      .map((name) => `${name} ${figure(ratio(rounds, name))}×`)
      .join("; "),
  ];
}

async function measureSpeed(browser, isWanted) {
  const jobs = JOBS.filter((job) => isWanted(job.title));
  if (jobs.length === 0) return;
  const scripts = [pageScript("races.ts"), FUNCTIONS];
  const printRow = startTable(
    "Speed",
    "Job",
    "Time",
    "Speed over mathjs's",
    "Time over the loop's",
    "Speed over others'",
  );
  for (const job of jobs) {
    const race = (page) => page.evaluate((name) => window.bench(name), job.race);
    const rounds = [];
    for (let page = 0; page < PAGES; page++) rounds.push(...(await onNewPage(browser, scripts, race)));
    printRow(...describe(job, rounds));
  }
}

module.exports = { measureSpeed };
