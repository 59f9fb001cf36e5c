// formula = term { "&" term }
// term    = NAME "(" [ formula ] { "," [ formula ] } ")" | "{" cell { ( "," | ";" ) cell } "}" | cell | NAME
// cell    = number | "text" | TRUE | FALSE | #ERROR | _        (the underscore is a blank cell)
import { CellError } from "./office";

export type Formula =
  | { kind: "cells"; cells: unknown[][] }
  | { kind: "range"; name: string }
  | { kind: "call"; name: string; args: (Formula | undefined)[] };

const CELL = /"(?:[^"]|"")*"|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|#[A-Z/0]+[!?]?|(?:TRUE|FALSE|_)\b/iy;
const NAME = /[A-Z][\w.:$#]*/iy;

function cellOf(token: string) {
  if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
  if (token.startsWith("#")) return new CellError(token);
  if (/^(TRUE|FALSE)$/i.test(token)) return token.toUpperCase() === "TRUE";
  return token === "_" ? null : Number(token);
}

export function parseFormula(text: string): Formula {
  let at = text.startsWith("=") ? 1 : 0;

  function take(pattern: RegExp) {
    while (/\s/.test(text.charAt(at))) at++;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  }

  function need(pattern: RegExp, what: string) {
    const token = take(pattern);
    if (token === undefined) throw new Error(`Expected ${what} at character ${at + 1} of ${text}`);
    return token;
  }

  function arrayConstant(): Formula {
    const cells: unknown[][] = [];
    for (let separator = ";"; separator !== "}"; separator = need(/[,;}]/y, "a comma, a semicolon or }")) {
      if (separator === ";") cells.push([]);
      cells.at(-1)!.push(cellOf(need(CELL, "a cell")));
    }
    if (cells.some((row) => row.length !== cells[0].length)) throw new Error(`A ragged array constant in ${text}`);
    return { kind: "cells", cells };
  }

  function argumentList() {
    const args: (Formula | undefined)[] = [];
    if (take(/\)/y)) return args;
    do args.push(take(/(?=[,)])/y) === undefined ? formula() : undefined);
    while (need(/[,)]/y, "a comma or )") === ",");
    return args;
  }

  function term(): Formula {
    if (take(/\{/y)) return arrayConstant();
    const cell = take(CELL);
    if (cell) return { kind: "cells", cells: [[cellOf(cell)]] };
    const name = need(NAME, "a value");
    return take(/\(/y) ? { kind: "call", name: name.toUpperCase(), args: argumentList() } : { kind: "range", name };
  }

  function formula(): Formula {
    const args = [term()];
    while (take(/&/y)) args.push(term());
    return args.length > 1 ? { kind: "call", name: "CONCAT", args } : args[0];
  }

  const whole = formula();
  need(/$/y, "the end");
  return whole;
}
