const KEYS = {
  horizontal: { previous: "ArrowLeft", next: "ArrowRight" },
  vertical: { previous: "ArrowUp", next: "ArrowDown" },
};

/** Where a key leads in a list that wraps round, if it leads anywhere. `index` is -1 before the list is entered. */
export function indexAfterKey(
  key: string,
  index: number,
  length: number,
  direction: keyof typeof KEYS,
): number | undefined {
  switch (key) {
    case KEYS[direction].next:
      return (index + 1) % length;
    case KEYS[direction].previous:
      return index > 0 ? index - 1 : length - 1;
    case "Home":
      return 0;
    case "End":
      return length - 1;
    default:
      return undefined;
  }
}
