import type { JSX, RefObject } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt, InputError } from "../../core/errors";
import { Button } from "../components/Button";
import { ExpressionField } from "../components/ExpressionField";
import { useEnvironment } from "../hooks/useEnvironment";
import { useHasSettled } from "../hooks/useHasSettled";
import { quantityPreview } from "../quantityPreview";
import { calculate, type Calculation } from "./calculation";

interface CalculatorFieldProps {
  readonly text: string;
  readonly history: readonly Calculation[];
  readonly inputRef: RefObject<HTMLTextAreaElement | null>;
  readonly onInput: (text: string) => void;
  readonly onCalculate: (calculation: Calculation) => void;
}

/** Shows the result while the user types. The arrow keys bring back earlier expressions. */
export function CalculatorField({ text, history, inputRef, onInput, onCalculate }: CalculatorFieldProps): JSX.Element {
  const environment = useEnvironment();
  const [refusedText, setRefusedText] = useState<string>();
  const showsError = useHasSettled(text) || refusedText === text;
  const outcome = useMemo(
    () => (text.trim() ? attempt(() => calculate(text.trimEnd(), environment)) : undefined),
    [text, environment],
  );
  const error = outcome instanceof InputError ? outcome : undefined;
  const calculation = outcome instanceof InputError ? undefined : outcome;

  function submit(): void {
    if (calculation) onCalculate(calculation);
    else setRefusedText(text);
    inputRef.current?.focus();
  }

  function recall(event: KeyboardEvent): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    const expressions = ["", ...new Set(history.map(({ expression }) => expression))];
    // Text of the user's own is never overwritten: there the arrows move the caret.
    const index = expressions.indexOf(text);
    const next = index + (event.key === "ArrowUp" ? 1 : -1);
    if (index < 0 || next < 0 || next >= expressions.length) return;
    event.preventDefault();
    onInput(expressions[next]);
  }

  return (
    <ExpressionField
      label="Expression"
      placeholder={history.length === 0 ? "12 V / 4.7 kΩ" : undefined}
      value={text}
      error={showsError ? error : undefined}
      inputRef={inputRef}
      onInput={onInput}
      onSubmit={submit}
      onKeyDown={recall}
      action={
        <Button appearance="primary" aria-label="Calculate" title="Calculate (Enter)" onClick={submit}>
          =
        </Button>
      }
    >
      {calculation && <span class="live-result">= {quantityPreview(calculation.result)}</span>}
    </ExpressionField>
  );
}
