/** "a, b and c" */
export function listText(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}
