/** The options of a `Select`, from their labels by value. */
export function choices<T extends string>(labels: Record<T, string>): { value: T; label: string }[] {
  return (Object.keys(labels) as T[]).map((value) => ({ value, label: labels[value] }));
}

/** The same for values that are their own labels. */
export function capitalisedChoices<T extends string>(values: readonly T[]): { value: T; label: string }[] {
  return values.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));
}
