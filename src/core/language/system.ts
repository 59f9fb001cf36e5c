// Differential equations: which states they have, and each state's rate as a program.
import { attempt, count, InputError, quote, shorten } from "../errors";
import { LIMITS } from "../limits";
import { scaling } from "../units/conversion";
import { describeWithArticle } from "../units/describe";
import { printUnit } from "../units/print";
import { simplify } from "../units/simplify";
import { standardUnit } from "../units/standard";
import { Unit } from "../units/unit";
import { matchAt } from "../units/word";
import { withNotes } from "./check/blame";
import { Checker } from "./check/checker";
import { simplestOf } from "./check/convert";
import { Unknowns } from "./check/inference";
import { free } from "./check/readings";
import { refuseTurnsCountedTwice, turnsFactor } from "./check/rotation";
import { DimensionError, gainPower, isBareZero, stated, type Value } from "./check/value";
import type { NamedUnit } from "./compile";
import { type Environment, refuseLocalUnit } from "./environment";
import { canonicalName, NAME_PATTERN } from "./names";
import { Program } from "./program";
import type { Node } from "./run/graph";
import type { Definition, Input } from "./scope";
import { scanDerivative } from "./syntax/derivatives";
import { checkLength, splitStatements, type Statement } from "./syntax/statements";

export interface System {
  readonly independent: string;
  /** An equation of higher order has a state for each lower one: x, x'. */
  readonly states: readonly string[];
  /** Each equation as the definition of its highest derivative, and the helper definitions. */
  readonly statements: readonly Statement[];
}

const EQUALS = /\s*=(?!=)\s*/y;
const HOLDS_DERIVATIVE = /^[^=]*(?:['′″]|\bd\S*\s*\/\s*d)[^=]*=(?!=)/;

export function readSystem(text: string, environment: Environment): System {
  checkLength(text);
  const letters = new Set<string>();
  const statements = splitStatements(text).map((statement) => asDefinition(statement, letters));
  const bare = statements.filter(({ kind }) => kind === "expression");
  const equations = statements.filter(isEquation);
  if (bare.length + Number(equations.length > 0) !== 1) {
    const found = bare.length > 0 ? `${quote(bare[bare.length - 1].line)} is no equation` : "There is no equation";
    throw new InputError(`${found}. Write each as a derivative, = and its rate: dx/dt = -k*x.`);
  }
  if (letters.size > 1)
    throw new InputError(`The equations differentiate by both ${[...letters].join(" and ")}. Use one variable.`);
  const all = statements.map((statement): Statement =>
    statement === bare[0] ? { ...statement, kind: "constant", name: "x'", written: "dx/dt" } : statement,
  );
  const states = all.filter(isEquation).flatMap(statesOf);
  const independent = [...letters][0] ?? impliedIndependent(all, states, environment);
  checkStates(states, independent, all);
  return { independent, states, statements: all };
}

function isEquation({ kind, name }: Statement): boolean {
  return kind === "constant" && name.endsWith("'");
}

function statesOf({ name }: Statement): string[] {
  const stem = name.replace(/'+$/, "");
  return Array.from({ length: name.length - stem.length }, (_, order) => stem + "'".repeat(order));
}

/** `dx/dt = …` and `x'(t) = …` as definitions of x'. The letter that they differentiate by goes into `letters`. */
function asDefinition(statement: Statement, letters: Set<string>): Statement {
  refuseLocalUnit(statement);
  const { kind, name, parameters, body, bodyStart } = statement;
  if (kind === "function" && name.endsWith("'") && parameters.length === 1) {
    letters.add(parameters[0]);
    return { ...statement, kind: "constant", parameters: [] };
  }
  if (kind !== "expression") return statement;
  const derivative = scanDerivative(body, 0);
  const equals = derivative && matchAt(EQUALS, body, derivative.end)?.[0];
  if (!derivative || !equals) {
    if (!HOLDS_DERIVATIVE.test(body)) return statement;
    throw new InputError(
      `In ${quote(body)}, the highest derivative must stand alone before the =, as in x'' = -k/m*x.`,
    );
  }
  letters.add(derivative.independent);
  const start = derivative.end + equals.length;
  return {
    ...statement,
    kind: "constant",
    name: derivative.name,
    written: body.slice(0, derivative.end),
    body: body.slice(start),
    bodyStart: bodyStart + start,
  };
}

/** With primes alone it is t, unless the equations have no t and an x that is nothing else: y' = x*y. */
function impliedIndependent(
  statements: readonly Statement[],
  states: readonly string[],
  environment: Environment,
): string {
  const words = new Set(
    statements.flatMap(({ body }) => body.match(new RegExp(NAME_PATTERN, "g")) ?? []).map(canonicalName),
  );
  const isFree = !states.includes("x") && !environment.has("x") && !statements.some(({ name }) => name === "x");
  return words.has("x") && isFree && !words.has("t") ? "x" : "t";
}

function checkStates(states: readonly string[], independent: string, statements: readonly Statement[]): void {
  if (states.length > LIMITS.odeStates) {
    throw new InputError(`The equations have ${count(states.length, "state")}, past the limit of ${LIMITS.odeStates}.`);
  }
  const twice = states.find((state, i) => states.indexOf(state) !== i);
  if (twice !== undefined) throw new InputError(`There are two equations for ${twice}. Remove one.`);
  if (states.includes(independent))
    throw new InputError(`${independent} is both a state and the independent variable. Rename one.`);
  const clash = statements.find(({ name }) => name === independent || states.includes(name));
  if (clash)
    throw new InputError(
      `${quote(clash.line)} defines ${clash.name}, which varies. Give a starting value under initial.`,
    );
}

export interface SystemUnits {
  readonly environment: Environment;
  /** Left out, a unit is the one that the equations imply. */
  readonly timeUnit: Unit | undefined;
  readonly stateUnits: readonly (Unit | undefined)[];
  /** The variables that differ from run to run. */
  readonly parameters: readonly NamedUnit[];
}

export interface CompiledSystem {
  /** Its inputs are time, the states and the parameters. Its outputs are the rates, in state unit per time unit. */
  readonly program: Program;
  readonly timeUnit: Unit;
  readonly stateUnits: Unit[];
}

export function compileSystem(system: System, given: SystemUnits): CompiledSystem {
  const { independent, states } = system;
  const inputs = [independent, ...states, ...given.parameters.map(({ name }) => canonicalName(name))].map(
    (name): Input => ({ kind: "input", name }),
  );
  const scope = given.environment.scope(inputs).child({ independent });
  // Among the variables, 2 t may still be two tonnes.
  const time = scope.bind<Input>({ ...inputs[0], isNeverUnit: true });
  const definitions = system.statements.map((statement) => scope.add(statement));

  const check = (units: readonly Unit[], infer?: (one: Unit) => void): Program => {
    const checker = new Checker({ isCell: false, infer });
    const values = inputs.map(({ name }, i) => stated(checker, checker.graph.input(), units[i], name));
    inputs.forEach((input, i) => checker.supply(input, values[i]));
    checker.supply(time, values[0]);
    const rates = states.map((state, i) => {
      const binding = scope.find(`${state}'`);
      const rate = binding && { ...checker.named(binding), text: `${state}'` };
      const equation = definitions.find((definition) => definition === binding);
      return rateIn(checker, rate ?? values[i + 1], units[i + 1], units[0], state, equation);
    });
    for (const definition of definitions)
      if (checker.outcomeOf(definition) instanceof InputError) checker.named(definition);
    return new Program(
      checker.graph,
      values.map(({ node }) => node),
      rates,
    );
  };

  const solved = attempt(() => withUnitsFound(given, check, (unit) => unit));
  if (!(solved instanceof InputError)) return solved;
  // A state that is set against 20 °C has the unit of that reading's differences, but is a reading itself.
  const asReadings = attempt(() => withUnitsFound(given, check, readingOf));
  if (asReadings instanceof InputError) throw solved;
  return asReadings;
}

function withUnitsFound(
  { timeUnit, stateUnits, parameters }: SystemUnits,
  check: (units: readonly Unit[], infer?: (one: Unit) => void) => Program,
  adjust: (found: Unit) => Unit,
): CompiledSystem {
  const unknowns = new Unknowns();
  const open = [timeUnit, ...stateUnits].map((unit) => unit ?? unknowns.add());
  const current = (finish: (found: Unit) => Unit): Unit[] => [
    ...open.map((unit) => (unknowns.current(unit) === unit ? unit : finish(unknowns.current(unit)))),
    ...parameters.map(({ unit }) => unit),
  ];
  const hasTime = (): boolean => current(adjust).some(({ dimension }) => dimension.powerOf("time") !== 0);
  unknowns.solve(
    (infer) => check(current(adjust), infer),
    (unknown) => (unknown === open[0] && hasTime() ? standardUnit("s") : Unit.NONE),
  );
  const units = current((found) => adjust(simplestOf(found)));
  return { program: check(units), timeUnit: units[0], stateUnits: units.slice(1, open.length) };
}

function readingOf(unit: Unit): Unit {
  return ["°C", "°F"].map(standardUnit).find((scale) => scale.difference().key === unit.key) ?? unit;
}

function rateIn(
  checker: Checker,
  given: Value,
  stateUnit: Unit,
  timeUnit: Unit,
  state: string,
  equation?: Definition,
): Node {
  const needed = stateUnit.difference().over(timeUnit.difference());
  const rate = free(checker, given, equation?.statement.body ?? given.text);
  if (isBareZero(rate)) return rate.node;
  if (rate.unit.dimension.equals(needed.dimension) && gainPower(rate.unit) === gainPower(needed)) {
    refuseTurnsCountedTwice(rate);
    // A state in rpm stands as it is. Only Hz leaves it open what an angle's rate counts.
    const turns = rate.spin.hertz === 0 ? 1 : turnsFactor(rate, needed);
    return checker.graph.multiply(rate.node, scaling(rate.unit, needed) * turns);
  }
  checker.infer?.(rate.unit.over(needed));
  const describe = (unit: Unit): string =>
    unit.isNone ? "a plain number" : `${describeWithArticle(unit)} (${printUnit(unit)})`;
  const found = equation ? shorten(equation.statement.body) : given.text;
  const error = new DimensionError(
    `The rate of ${state} must be ${describe(needed)}, but ${found} is ${describe(simplify(rate.unit))}. ` +
      "Give each constant, the time and the initial values their units.",
  );
  const parsed = equation?.parsed;
  throw parsed && !(parsed instanceof InputError) ? withNotes(error, parsed, "") : error;
}
