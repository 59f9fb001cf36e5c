// Formulas that pick parts of a fit table.

/** The rows of the first parameters. */
const top = (fit: string, count: number) => `TAKE(TAKE(${fit},${count + 1}),-${count})`;

export const names = (fit: string, count = 2) => `=INDEX(${top(fit, count)},0,1)`;
export const values = (fit: string, count = 2) => `=INDEX(${top(fit, count)},0,2)`;
export const units = (fit: string, count = 2) => `=INDEX(${top(fit, count)},0,4)`;

/** Values beside their standard errors. */
export const estimates = (fit: string, count = 2) => `=TAKE(TAKE(${top(fit, count)},${count},3),${count},-2)`;

export const column = (...cells: unknown[]) => cells.map((cell) => [cell]);
