import "./fields.css";
import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { useReveal } from "../hooks/useReveal";
import { Icon } from "./Icon";

interface Labelled {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
}

interface FieldProps extends Labelled {
  readonly id: string;
  readonly hint?: ComponentChildren;
  readonly error?: string;
  readonly children: ComponentChildren;
}

/** A control with its label above, and below it a note, which the control names as `${id}-note`. */
export function Field({ id, label, hideLabel, hint, error, children }: FieldProps): JSX.Element {
  const note = useReveal<HTMLDivElement>(error !== undefined && document.activeElement?.id === id);
  return (
    <div class="field">
      <label for={id} class={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      {children}
      <div ref={note} id={`${id}-note`} class={error ? "field-note error-text" : "field-note"} aria-live="polite">
        {error ?? hint}
      </div>
    </div>
  );
}

interface TextFieldProps extends Labelled {
  readonly value: string;
  /** Called at each keystroke. */
  readonly onInput?: (value: string) => void;
  /** Called on Enter, or on leaving the field after a change. */
  readonly onCommit?: (value: string) => void;
  readonly placeholder?: string;
  readonly hint?: ComponentChildren;
  readonly error?: string;
}

export function TextField({ value, onInput, onCommit, placeholder, ...field }: TextFieldProps): JSX.Element {
  const id = useId();
  // What is typed but not yet committed must outlast a render of the parent.
  const [draft, setDraft] = useState<string>();
  return (
    <Field id={id} {...field}>
      <input
        id={id}
        class="control"
        type="text"
        value={draft ?? value}
        placeholder={placeholder}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={field.error !== undefined}
        aria-describedby={`${id}-note`}
        onInput={(event) => (onInput ?? setDraft)(event.currentTarget.value)}
        onChange={(event) => {
          setDraft(undefined);
          onCommit?.(event.currentTarget.value);
        }}
      />
    </Field>
  );
}

interface SearchFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
}

export function SearchField({ label, value, onInput }: SearchFieldProps): JSX.Element {
  return (
    <div class="search-field">
      <Icon name="search" />
      <input
        class="control"
        type="search"
        value={value}
        placeholder={label}
        aria-label={label}
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </div>
  );
}

interface SelectProps<T> extends Labelled {
  readonly value: T;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly onChange: (value: T) => void;
}

export function Select<T extends string>({ value, options, onChange, ...field }: SelectProps<T>): JSX.Element {
  const id = useId();
  return (
    <Field id={id} {...field}>
      <div class="select">
        <select
          id={id}
          class="control"
          value={value}
          onChange={(event) => onChange(options[event.currentTarget.selectedIndex].value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <Icon name="chevron" />
      </div>
    </Field>
  );
}

interface CheckboxProps extends Labelled {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
}

export function Checkbox({ label, hideLabel, checked, onChange, disabled }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span class={hideLabel ? "visually-hidden" : undefined}>{label}</span>
    </label>
  );
}
