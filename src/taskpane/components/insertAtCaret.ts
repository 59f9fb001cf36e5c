/** Puts a word into a field where the caret is, set off from a word or number before it. Returns the field's text. */
export function insertAtCaret(field: HTMLTextAreaElement | null, word: string): string {
  if (!field) return word;
  const { value, selectionStart, selectionEnd } = field;
  const space = /[\p{L}\p{N}_]$/u.test(value.slice(0, selectionStart)) ? " " : "";
  field.setRangeText(space + word, selectionStart, selectionEnd, "end");
  field.focus();
  return field.value;
}
