// Text that is nearly right gets further into a parser than noise does.
import fc from "fast-check";

const MARKS = [
  ..."+-*/^!=<>()[]{},;.:'\"#%$€°±×·÷~_|\\&?@ \n\t²³⁻½µΩ′″−—éπ0159eEkm",
  ...["\u0000", "\u00a0", "\u200b", "\u0301", "\u202e", "\ud83d", "😀", "٣", "**", "->", "+/-", "\r\n"],
];

/** One of these words, which are written with a space between them. */
export function words(list: string) {
  return fc.constantFrom(...list.trim().split(/\s+/));
}

/** Text joined from parts, as in joined`${number} ${unit}`. */
export function joined(between: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) {
  return fc.tuple(...parts).map((texts) => String.raw({ raw: between }, ...texts));
}

export function listOf(item: fc.Arbitrary<string>, separators: string[], maxLength = 4) {
  return fc
    .tuple(fc.array(item, { minLength: 1, maxLength }), fc.constantFrom(...separators))
    .map(([items, separator]) => items.join(separator));
}

export function optional(text: fc.Arbitrary<string>) {
  return fc.oneof(fc.constant(""), text);
}

const edit = fc.record({
  at: fc.nat(9999),
  length: fc.nat(4),
  insert: optional(fc.constantFrom(...MARKS)),
  copies: fc.oneof({ arbitrary: fc.nat(2), weight: 20 }, fc.constantFrom(30, 300, 8000)),
});

/** The text as it is, more often than not, and otherwise with pieces dropped, put in, or repeated up to thousands of times. */
export function damaged(text: fc.Arbitrary<string>) {
  const edited = fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((current, { at, length, insert, copies }) => {
      const start = at % (current.length + 1);
      const piece = current.slice(start, start + length);
      return current.slice(0, start) + (piece + insert).repeat(copies) + current.slice(start + length);
    }, original),
  );
  const noise = listOf(fc.constantFrom(...MARKS), [""], 12);
  return fc.oneof({ arbitrary: text, weight: 12 }, { arbitrary: edited, weight: 7 }, noise);
}
