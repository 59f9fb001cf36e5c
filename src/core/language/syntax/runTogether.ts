/** Nobody runs more names together, and the search grows with the square of the length. */
const LONGEST_WORD = 64;

/**
 * The ways to cut a word into two or more names, of which the last may also be anything that `isLast` allows. It
 * stops at two ways, which is enough to know that the word is doubtful.
 */
export function splitRunTogether(
  word: string,
  isName: (piece: string) => boolean,
  isLast: (piece: string) => boolean,
): string[][] {
  if (word.length < 2 || word.length > LONGEST_WORD) return [];
  const ways: string[][][] = [[[]]];
  for (let start = 0; start < word.length; start++) {
    if (!ways[start]) continue;
    for (let end = start + 1; end <= word.length - Number(start === 0); end++) {
      const piece = word.slice(start, end);
      if (!isName(piece) && !(end === word.length && isLast(piece))) continue;
      ways[end] = [...(ways[end] ?? []), ...ways[start].map((pieces) => [...pieces, piece])].slice(0, 2);
    }
  }
  return ways[word.length] ?? [];
}
