/** Remembers answers, and forgets them all when full: a workbook repeats few units, so nothing finer pays. */
export class Cache<Key, Value> {
  private readonly values = new Map<Key, Value>();

  constructor(private readonly capacity: number = 2000) {}

  get(key: Key): Value | undefined {
    return this.values.get(key);
  }

  keep(key: Key, value: Value): Value {
    if (this.values.size >= this.capacity) this.values.clear();
    this.values.set(key, value);
    return value;
  }
}

/** A cache with a key in two parts, which need not be joined into one string for each look-up. */
export class PairCache<First, Second, Value> {
  private readonly rows = new Map<First, Map<Second, Value>>();
  private size = 0;

  constructor(private readonly capacity: number = 2000) {}

  get(first: First, second: Second): Value | undefined {
    return this.rows.get(first)?.get(second);
  }

  keep(first: First, second: Second, value: Value): Value {
    if (++this.size > this.capacity) {
      this.rows.clear();
      this.size = 1;
    }
    const row = this.rows.get(first) ?? new Map<Second, Value>();
    this.rows.set(first, row.set(second, value));
    return value;
  }
}
