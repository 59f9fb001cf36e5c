// What people type, and its edge cases.
import fc from "fast-check";
import { joined, listOf, optional, words } from "./text";

const small = words("1 2 3 0.5 10 9.81 0 100");

export const number = fc.oneof(
  { arbitrary: small, weight: 4 },
  words(`
    -1 -0 1e308 1e-308 5e-324 1e400 1e-400 1e15 1e21 .5 5. 1e 1.5e3 1.5×10^3 1×10⁻⁹ 11_200_000 1/2 1/0 ½ 1½ 1,234.5
    1.234,5 1,5 1,500 1.500 0,250 −3 4k7 4.7k 10M 2.00(5) 1.0(99999) 0.1e+0003 123456789012345678901234567890 170 171
  `),
  fc.constantFrom("1 000", "1 1/2", "1-1/2", "0 0/0"),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);

const unitWord = fc.oneof(
  { arbitrary: words("m s kg N V A K h km ms mm g"), weight: 2 },
  words(`
    °C °F degC Δ°C delta_degF psig barg psia rpm Hz rad rev ° deg sr % ppm dB dBm dBV Np $ USD EUR € mpg L ft in lb oz
    Ω ohm µF kWh eV B KiB bit lm cd Gy Sv Bq pc yr mil C F c e p PS Nm KG mhz MM MBtu kilometers Qm qg widget __proto__
  `),
  fc.constantFrom("deg C", "fl oz", "mm Hg", "sq ft", "nautical miles", "L/100km", "W/mK", "ms-1", "dBm/Hz", "1", "-"),
);
const exponent = words("^2 ^-1 ² ⁻¹ 2 -3 ^0.5 ^(1/3) ^0 ^100 ^-100 ^101 ^1e9 ^0.3333 ^(1/0) **2");
const unitFactor = fc.oneof({ arbitrary: unitWord, weight: 3 }, joined`${unitWord}${exponent}`);
const unitProduct = listOf(unitFactor, [" ", "*", "/", "·", "-", ".", " per ", ""], 3);

export const unit = fc.oneof(
  { arbitrary: unitWord, weight: 4 },
  unitProduct,
  joined`${unitProduct}/(${unitProduct})${optional(exponent)}`,
);

export const quantity = fc.oneof(
  { arbitrary: joined`${number} ${unit}`, weight: 3 },
  number,
  joined`${number}${unitWord}`,
  joined`${number} ${words("± +/-")} ${number} ${unit}`,
  joined`(${number} ± ${number}) ${unit}`,
  joined`${number} ${unit} ± ${number} %`,
  joined`${number} ${unitWord} ${number} ${unitWord}`,
  joined`${number}${words("' ° '-")}${number}${words(`" ' ″`)}`,
  joined`${words("$ -$ € £")}${number}${optional(words("k M bn /h"))}`,
);

export const name = words("a b x t m h k T v omega ω f0 f₀ ma pi e constructor __proto__ x' unit to");
const constant = words("pi e _c _k _g _R _hbar _Bohr_magneton _nothing");
const functionName = words(`
  sin cos tan asin acosh atanh tanh atan2 exp ln log log2 sqrt cbrt abs sign floor round mod hypot min max sum mean
  median erf gamma if and not rad deg si add_rel sub_rel corr f SIN
`);
const operator = fc.constantFrom(" + ", " - ", "*", "/", "^", " ", "", "·", " / ", "**", " < ", " == ", " >= ");

/** Well-formed, with operators and functions that take what they are given, so that it gets past the parser. */
function arithmeticOf(leaf: fc.Arbitrary<string>) {
  return fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      { arbitrary: leaf, weight: 2 },
      { arbitrary: joined`${tie("term")} ${words("+ - * * / / ^")} ${tie("term")}`, weight: 3 },
      joined`${words("sin tan asin atanh exp ln sqrt abs floor round erf gamma - si")}(${tie("term")})`,
      joined`${words("min hypot mod atan2 mean log")}(${tie("term")}, ${tie("term")})`,
      joined`if(${tie("term")} > ${tie("term")}, ${tie("term")}, ${tie("term")})`,
    ),
  })).term;
}

function expressionOf(leaf: fc.Arbitrary<string>) {
  return fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4, depthSize: "small" },
      { arbitrary: leaf, weight: 4 },
      { arbitrary: joined`${tie("term")}${operator}${tie("term")}`, weight: 5 },
      { arbitrary: joined`${functionName}(${tie("term")})`, weight: 2 },
      joined`${functionName}(${listOf(tie("term"), [", ", ";", ","], 3)})`,
      joined`${optional(words("- +"))}(${tie("term")})${optional(words("! ² ^-1 % ° ^0.5"))}`,
      joined`(${tie("term")} ${words("to -> ~")} ${unit})`,
    ),
  })).term;
}

export const expression = fc.oneof(
  arithmeticOf(fc.oneof(words("a b k pi"), number)),
  listOf(
    joined`(${fc.oneof(joined`${small} ${unitWord}`, quantity, name)})${optional(words("^2 ^-1 ^0.5"))}`,
    ["*", "/", "+"],
    3,
  ),
  expressionOf(fc.oneof(small, quantity, name, constant, joined`${name} [${unit}]`)),
);

export const definition = fc.oneof(
  { arbitrary: joined`${name} = ${quantity}`, weight: 2 },
  {
    arbitrary: joined`${name} = ${expression}${optional(fc.constantFrom(" # a note", ' "V"', ' "Vt V a label"'))}`,
    weight: 2,
  },
  joined`${words("f g sin")}(${listOf(name, [", "], 2)}) = ${expression}`,
  joined`unit ${words("widget smoot EUR m a")}${optional(joined` = ${fc.oneof(quantity, expression)}`)}`,
  joined`corr(${name}, ${name}) = ${number}`,
);

const afterDefinitions = joined`${listOf(definition, ["; ", "\n"], 3)}; ${expression}`;

export const statements = fc.oneof({ arbitrary: expression, weight: 3 }, afterDefinitions);

const layout = joined`${optional(words("< ^ > # <#"))}${optional(words("8 12 40 0 999999999"))}`;
const precision = optional(words(", .0 .3 ,.2 .14 .17 .400"));
const spec = joined`${layout}${precision}${words("q s r p b e f g u n d Q P F")}`;
const formatWord = words("eng words full ascii latex concise label ftin comma");

export const formatSpec = fc.oneof(
  spec,
  joined`${spec}${unitWord}`,
  joined`${spec} ${formatWord}`,
  listOf(formatWord, [" ", ", "], 2),
);

const columnName = fc.oneof(name, fc.constantFrom("Temp", "Shaft speed", "± v", "x/L", "I(C1)", "<b>", "=1+1", ""));

export const header = fc.oneof(
  joined`${columnName} (${unit})`,
  joined`${columnName} [${unit}]`,
  joined`${columnName} / ${unit}`,
  joined`${columnName}(${unit})`,
  columnName,
);

const plainExpression = arithmeticOf(fc.oneof(small, words("x x t k a")));

export const equations = listOf(
  fc.oneof(
    { arbitrary: joined`${words("dx/dt dy/dt x' x'' y' dy/dx d²x/dt² a")} = ${plainExpression}`, weight: 4 },
    joined`${words("dx/dt x''")} = ${expression}`,
    plainExpression,
    definition,
  ),
  ["; ", "\n"],
  2,
);

export const model = fc.oneof(
  { arbitrary: joined`a*${arithmeticOf(fc.oneof(small, words("x x b")))}${optional(words("+c +a"))}`, weight: 4 },
  words("exponential decay power gaussian sine y=a*x A*exp(-E/(_R*x))"),
  statements,
);

export const plotLabel = listOf(
  fc.oneof(words("$ ^ _ { } ^{ _{ \\alpha \\cdot \\frac \\sqrt \\mathrm \\ {0} {a} {±1} <img>"), name, number),
  ["", " "],
  10,
);
