import "./expression.css";
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InputError, Span } from "../../core/errors";
import { useEnvironment } from "../hooks/useEnvironment";
import { indexAfterKey } from "./arrowKeys";
import { complete, type Completion, type Suggestion } from "./completion";
import { Field } from "./fields";

interface ExpressionFieldProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: string;
  readonly onInput: (value: string) => void;
  /** Called on Enter. Shift+Enter starts a new line. */
  readonly onSubmit?: () => void;
  /** Gets the keys that the list of suggestions has no use for. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  /** Shown under the field, with its span underlined. */
  readonly error?: InputError;
  readonly placeholder?: string;
  /** Names to suggest beside the workbook's. */
  readonly names?: readonly string[];
  readonly inputRef?: RefObject<HTMLTextAreaElement | null>;
  /** A button at the field's right. */
  readonly action?: ComponentChildren;
  /** Shown under the field while there is no error. */
  readonly children?: ComponentChildren;
}

/** A field for text in the expression language. It grows with its text, completes words and marks an error's place. */
export function ExpressionField(props: ExpressionFieldProps): JSX.Element {
  const { value, onInput, error } = props;
  const id = useId();
  const environment = useEnvironment();
  const ownRef = useRef<HTMLTextAreaElement>(null);
  const input = props.inputRef ?? ownRef;
  const [offer, setOffer] = useState<Completion>();
  const [chosen, setChosen] = useState(-1);
  const nextCaret = useRef<number | undefined>(undefined);
  const completion = offer?.text === value ? offer : undefined;

  useLayoutEffect(() => {
    if (nextCaret.current !== undefined) input.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
  });

  function onType({ value: text, selectionStart }: HTMLTextAreaElement): void {
    setOffer(complete(text, selectionStart, environment, props.names));
    setChosen(-1);
    onInput(text);
  }

  function accept({ span }: Completion, { insert }: Suggestion): void {
    nextCaret.current = span.start + insert.length;
    setOffer(undefined);
    onInput(value.slice(0, span.start) + insert + value.slice(span.end));
  }

  /** Whether the list of suggestions used the key. Enter and Tab take a suggestion only once one is chosen. */
  function steerList(list: Completion, key: string): boolean {
    if (key === "ArrowDown" || key === "ArrowUp") {
      setChosen(indexAfterKey(key, chosen, list.suggestions.length, "vertical") ?? -1);
    } else if (chosen >= 0 && (key === "Enter" || key === "Tab")) {
      accept(list, list.suggestions[chosen]);
    } else {
      if (["Escape", "Enter", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) setOffer(undefined);
      return key === "Escape";
    }
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (completion && steerList(completion, event.key)) {
      event.preventDefault();
    } else if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      props.onSubmit?.();
    } else {
      props.onKeyDown?.(event);
    }
  }

  return (
    <div class="expression-field">
      <Field id={id} label={props.label} hideLabel={props.hideLabel} error={error?.message} hint={props.children}>
        <div class="expression-row">
          <div class="expression-box code">
            <textarea
              id={id}
              ref={input}
              class="control"
              rows={1}
              value={value}
              placeholder={props.placeholder}
              spellcheck={false}
              autocapitalize="off"
              aria-invalid={error !== undefined}
              aria-describedby={`${id}-note`}
              aria-autocomplete="list"
              aria-controls={completion && `${id}-list`}
              aria-activedescendant={completion && chosen >= 0 ? `${id}-list-${chosen}` : undefined}
              onInput={(event) => onType(event.currentTarget)}
              onKeyDown={onKeyDown}
              onBlur={() => setOffer(undefined)}
            />
            <Mirror text={value} span={error?.span} />
          </div>
          {props.action}
        </div>
      </Field>
      {completion && (
        <Suggestions
          id={`${id}-list`}
          suggestions={completion.suggestions}
          chosen={chosen}
          onPick={(suggestion) => accept(completion, suggestion)}
        />
      )}
    </div>
  );
}

/** An unseen copy of the text over the field. It gives the field its height, and carries the error's mark. */
function Mirror({ text, span }: { readonly text: string; readonly span: Span | undefined }): JSX.Element {
  // The space gives a last empty line its height, and an error at the very end something to mark.
  const padded = `${text} `;
  const start = Math.min(span?.start ?? 0, text.length);
  const end = span ? Math.max(span.end, start + 1) : start;
  return (
    <div class="expression-mirror" aria-hidden="true">
      <span data-text={padded.slice(0, start)} />
      {span && <mark data-text={padded.slice(start, end)} />}
      <span data-text={padded.slice(end)} />
    </div>
  );
}

interface SuggestionsProps {
  readonly id: string;
  readonly suggestions: readonly Suggestion[];
  readonly chosen: number;
  readonly onPick: (suggestion: Suggestion) => void;
}

function Suggestions({ id, suggestions, chosen, onPick }: SuggestionsProps): JSX.Element {
  const keepFocus = (event: MouseEvent): void => event.preventDefault();
  return (
    <ul id={id} class="popup suggestions" role="listbox" aria-label="Suggestions" onMouseDown={keepFocus}>
      {suggestions.map((suggestion, i) => (
        <li key={i} id={`${id}-${i}`} role="option" aria-selected={i === chosen} onClick={() => onPick(suggestion)}>
          <span class="code">{suggestion.label}</span> <span class="hint">{suggestion.detail}</span>
        </li>
      ))}
    </ul>
  );
}
