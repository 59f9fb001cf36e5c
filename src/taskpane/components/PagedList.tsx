import "./surfaces.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";

const PAGE_SIZE = 50;

interface PagedListProps<T> {
  readonly label: string;
  readonly items: readonly T[];
  /** Shown where there are no items. */
  readonly emptyText: string;
  /** Gives an `<li>` with a key. */
  readonly children: (item: T, index: number) => ComponentChildren;
}

/** A list that may be long, drawn a page at a time. */
export function PagedList<T>({ label, items, emptyText, children }: PagedListProps<T>): JSX.Element {
  const [shown, setShown] = useState(PAGE_SIZE);
  if (items.length === 0) {
    return (
      <p class="hint" role="status">
        {emptyText}
      </p>
    );
  }
  return (
    <div class="stack tight">
      <ul class="list" aria-label={label}>
        {items.slice(0, shown).map(children)}
      </ul>
      {items.length > shown && (
        <Button appearance="subtle" size="small" onClick={() => setShown(2 * shown)}>
          Show more ({(items.length - shown).toLocaleString("en-US")} left)
        </Button>
      )}
    </div>
  );
}
