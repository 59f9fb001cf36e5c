/**
 * Reads a cell's formula, as `Range.formulas` gives it, far enough to find the calls in it and their arguments.
 *
 *   formula  = operand (operator operand)*
 *   operand  = ("-" | "+" | "@")* (constant | array | name "(" [formula] ("," [formula])* ")" | reference | "(" formula ")") "%"*
 *   array    = "{" constant (("," | ";") constant)* "}"
 */
import { attempt, InputError } from "../core/errors";
import { type Cell, cellOf } from "./cells";

export type FormulaNode =
  | { readonly kind: "constant"; readonly cells: Cell[][] }
  | { readonly kind: "reference"; readonly text: string }
  | { readonly kind: "call"; readonly name: string; readonly args: (FormulaNode | undefined)[] }
  | { readonly kind: "operation"; readonly operator: string; readonly args: [FormulaNode, FormulaNode] };

const TEXT = /"(?:[^"]|"")*"/;
const ERROR = /#(?:N\/A|DIV\/0!|[A-Z]+[!?])/;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?(?![\d:])/;
const WORD = /(?:'(?:[^']|'')*'|\[(?:[^[\]]|\[[^\]]*\])*\]|[\p{L}\p{N}_.$:!\\])+#?/u;
const TOKEN = new RegExp([TEXT, ERROR, NUMBER, WORD, /<[>=]|>=|\S/].map(({ source }) => source).join("|"), "giu");

/** From the loosest to the tightest. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** The tree of a formula, or `undefined` for one that is beyond the grammar above. */
export function parseFormula(formula: string): FormulaNode | undefined {
  const tokens = formula.replace(/^=/, "").match(TOKEN)?.reverse() ?? [];
  const tree = attempt(() => readFormula(tokens));
  return tree instanceof InputError || tokens.length > 0 ? undefined : tree;
}

/** The tokens are a stack, with the next one on top. */
function take(tokens: string[], ...wanted: string[]): string | undefined {
  return wanted.includes(tokens.at(-1) ?? "") ? tokens.pop() : undefined;
}

function close(tokens: string[], bracket: string): void {
  if (!take(tokens, bracket)) throw new InputError(`The formula lacks a ${bracket}.`);
}

function readFormula(tokens: string[], level: number = 0): FormulaNode {
  if (level === OPERATORS.length) return readOperand(tokens);
  let left = readFormula(tokens, level + 1);
  for (let operator; (operator = take(tokens, ...OPERATORS[level]));) {
    left = { kind: "operation", operator, args: [left, readFormula(tokens, level + 1)] };
  }
  return left;
}

function readOperand(tokens: string[]): FormulaNode {
  const withNumber = (operator: string, node: FormulaNode, number: number): FormulaNode => ({
    kind: "operation",
    operator,
    args: [node, { kind: "constant", cells: [[number]] }],
  });
  if (take(tokens, "+", "@")) return readOperand(tokens);
  if (take(tokens, "-")) return withNumber("*", readOperand(tokens), -1);
  let node = readPrimary(tokens);
  while (take(tokens, "%")) node = withNumber("/", node, 100);
  return node;
}

function readPrimary(tokens: string[]): FormulaNode {
  if (take(tokens, "{")) return { kind: "constant", cells: readArray(tokens) };
  if (take(tokens, "(")) {
    const inner = readFormula(tokens);
    close(tokens, ")");
    return inner;
  }
  const word = tokens.pop() ?? "";
  if (take(tokens, "(")) {
    const args = [];
    do args.push([",", ")"].includes(tokens.at(-1) ?? "") ? undefined : readFormula(tokens));
    while (take(tokens, ","));
    close(tokens, ")");
    return { kind: "call", name: word.toUpperCase(), args };
  }
  const constant = constantOf(word);
  return constant === undefined ? { kind: "reference", text: word } : { kind: "constant", cells: [[constant]] };
}

function readArray(tokens: string[]): Cell[][] {
  const rows: Cell[][] = [];
  do {
    const row: Cell[] = [];
    do {
      const cell = constantOf((take(tokens, "-", "+") ?? "") + tokens.pop());
      if (cell === undefined) throw new InputError("An array holds only constants.");
      row.push(cell);
    } while (take(tokens, ","));
    rows.push(row);
  } while (take(tokens, ";"));
  close(tokens, "}");
  return rows;
}

function constantOf(token: string): Cell | undefined {
  if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
  if (token.startsWith("#")) return cellOf(token);
  if (/^(true|false)$/i.test(token)) return token.toUpperCase() === "TRUE";
  return /^[+-]?[\d.]/.test(token) && Number.isFinite(Number(token)) ? Number(token) : undefined;
}
