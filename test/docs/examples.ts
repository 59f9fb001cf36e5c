// Finds the formulas in a page of the manual, each with the result that is printed for it. The forms are:
//   - a table cell that is only a formula in backticks, with its result in backticks at the start of the next cell;
//   - a fenced `excel` block with one formula, and the next table as its result;
//   - a formula in backticks anywhere else, with no result.
// A fenced `constants` block gives the workbook's constants from there to the next heading.
import { Marked, type Token, type Tokens } from "marked";
import { printedResult, printedTable, type Printed } from "./printed";

export interface Example {
  formula: string;
  constants: string[];
  /** Where a result belongs but none is printed, this is null. */
  printed?: Printed | null;
}

const CALLS_OURS = /^=.*\b(UNIT\.|ODE\.|DATA\.|FIT\.|DMM\.|TRAPINT)/s;

function leadingCode(cell?: Tokens.TableCell) {
  const first = cell?.tokens[0];
  return first?.type === "codespan" ? (first.text as string) : undefined;
}

function tableAfter(tokens: Token[], index: number) {
  const next = tokens.slice(index + 1).find(({ type }) => ["table", "code", "heading"].includes(type));
  if (next?.type !== "table") return null;
  const { header, rows } = next as Tokens.Table;
  return printedTable([header, ...rows].map((row) => row.map((cell) => leadingCode(cell) ?? cell.text)));
}

export function readExamples(markdown: string): Example[] {
  const marked = new Marked();
  const tokens = marked.lexer(markdown);
  const examples: Example[] = [];
  let constants: string[] = [];

  function readProse(prose: Token[]) {
    marked.walkTokens(prose, (token) => {
      const isFormula = token.type === "codespan" && CALLS_OURS.test(token.text) && !token.text.includes("…");
      if (isFormula) examples.push({ formula: token.text, constants });
    });
  }

  function readRow(row: Tokens.TableCell[]) {
    row.forEach((cell, i) => {
      const formula = cell.tokens.length === 1 ? leadingCode(cell) : undefined;
      if (!formula || !CALLS_OURS.test(formula)) return readProse(cell.tokens);
      const result = leadingCode(row[i + 1]);
      examples.push({ formula, constants, printed: result === undefined ? null : printedResult(result) });
    });
  }

  tokens.forEach((token, i) => {
    if (token.type === "heading") constants = [];
    else if (token.type === "table") token.rows.forEach(readRow);
    else if (token.type !== "code") readProse([token]);
    else if (token.lang === "constants") constants = [...constants, ...token.text.split("\n").filter(Boolean)];
    else if (token.lang === "excel" || CALLS_OURS.test(token.text)) {
      examples.push({ formula: token.text, constants, printed: tableAfter(tokens, i) });
    }
  });
  return examples;
}
