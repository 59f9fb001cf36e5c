// The script of the page on which a library is loaded cold.
import { type Cells, worksheetFunction } from "./excel";

const FIRST_CONVERSION = {
  ours: () => (worksheetFunction("UNIT.CONVERT")([[1]], [["ft"]], [["in"]], {}) as Cells)[0][0],
  mathjs: () => (globalThis as any).math.unit(1, "ft").toNumber("in"),
};

function bench(name: keyof typeof FIRST_CONVERSION, source: string) {
  const script = Object.assign(document.createElement("script"), { textContent: source });
  const start = performance.now();
  document.head.append(script);
  const loaded = performance.now() - start;
  const inches = FIRST_CONVERSION[name]();
  const answered = performance.now() - start;
  if (!(Math.abs(inches - 12) < 1e-9)) throw new Error(`${name} makes a foot ${inches} inches.`);
  return { loaded, answered };
}

Object.assign(globalThis, { bench });
