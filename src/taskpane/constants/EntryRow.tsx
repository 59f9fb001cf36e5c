import type { JSX } from "preact";
import { IconButton } from "../components/Button";
import type { Entry } from "./definitionList";
import { headText, nameText, valueText } from "./wording";

interface EntryRowProps {
  readonly entry: Entry;
  readonly onEdit: () => void;
  readonly onDelete: () => void;
}

export function EntryRow({ entry, onEdit, onDelete }: EntryRowProps): JSX.Element {
  const name = nameText(entry);

  // The second click of a double click would land on the row that has moved up.
  function deleteOnce({ detail: clicks }: MouseEvent): void {
    if (clicks <= 1) onDelete();
  }

  return (
    <li class="entry">
      <div class="grow" onDblClick={onEdit}>
        <EntryText entry={entry} />
        {entry.quantity && !entry.isLiteral && <div class="hint code">{entry.source}</div>}
        {entry.description && <div class="hint">{entry.description}</div>}
        {entry.error && <div class="hint error-text">{entry.error.message}</div>}
      </div>
      <IconButton icon="edit" label={`Edit ${name}`} onClick={onEdit} />
      <IconButton icon="delete" label={`Delete ${name}`} onClick={deleteOnce} />
    </li>
  );
}

/** `m = 0.5 kg`, `f(x) = x^2` or `smoot = 1.7018 m`, the last marked as a unit. */
export function EntryText({ entry }: { readonly entry: Entry }): JSX.Element {
  if (entry.name === "") return <div class="entry-text code">{entry.line}</div>;
  const value = valueText(entry);
  return (
    <div class="entry-text">
      <b>{headText(entry)}</b>
      {entry.source === "" ? ": " : " = "}
      {value} {entry.kind === "unit" && <span class="badge">unit</span>}
    </div>
  );
}
