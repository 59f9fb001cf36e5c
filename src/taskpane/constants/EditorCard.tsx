import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../components/Button";
import { useBorrowedFocus } from "../hooks/useBorrowedFocus";
import { defining } from "./changes";
import { DefinitionEditor } from "./DefinitionEditor";
import type { DefinitionList, Entry } from "./definitionList";
import type { Saving } from "./useSaving";
import { nameList } from "./wording";

interface EditorCardProps {
  readonly label: string;
  readonly initialText: string;
  readonly list: DefinitionList;
  /** The definition that the text stands for. Without one, the text is to be added. */
  readonly edited?: Entry;
  readonly saving: Saving;
  readonly onClose: () => void;
}

/** An editor that opens for one job: to change a definition, or to look over those from cells or a file. */
export function EditorCard({ label, initialText, list, edited, saving, onClose }: EditorCardProps): JSX.Element {
  const [text, setText] = useState(initialText);
  const input = useRef<HTMLTextAreaElement>(null);
  const card = useRef<HTMLDivElement>(null);
  const users = edited ? list.usersOf(edited) : [];
  useBorrowedFocus(card);

  async function save(): Promise<void> {
    if (text === edited?.line || (await saving.apply(defining(text, edited)))) onClose();
  }

  return (
    <div ref={card} class="card editor-card">
      <DefinitionEditor
        label={label}
        submitLabel={edited ? "Save" : "Add all"}
        list={list}
        edited={edited}
        text={text}
        inputRef={input}
        onInput={setText}
        onSave={save}
        onCancel={onClose}
      >
        <span class="hint grow">{users.length > 0 && `Used by ${nameList(users)}.`}</span>
        <Button size="small" onClick={onClose}>
          Cancel
        </Button>
      </DefinitionEditor>
    </div>
  );
}
