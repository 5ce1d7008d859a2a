import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { readParameter } from "../../state/parameters";
import { dismiss, showProblem } from "../../ui/messages";

interface Props {
  name: "k" | "lambda" | "seed" | "atLeast";
  label: string;
  value: number | undefined;
  /** A further check on a value that the parameter's own rule allows. */
  whyNot?(value: number): string | undefined;
  onChange(value: number): void;
  /** Without this, an empty field is a mistake. */
  onEmpty?(): void;
  placeholder?: string;
}

/** Takes a number on Enter or on leaving. A bad one gets a message, and the old one comes back. */
export function NumberField({ name, label, value, whyNot, onChange, onEmpty, placeholder }: Props) {
  // Held while typing, so that an answer arriving meanwhile does not overwrite it.
  const [draft, setDraft] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  // A value that arrives under the cursor is selected, so that typing replaces it.
  useLayoutEffect(() => {
    if (draft === undefined && input.current?.matches(":focus")) input.current.select();
  }, [value]);

  function commit(field: HTMLInputElement) {
    const reading = readParameter(name, field.value);
    const given = Number(field.value);
    const problem = "problem" in reading ? reading.problem : whyNot?.(given);
    setDraft(undefined);
    if (onEmpty && field.value === "" && field.validity.valid) onEmpty();
    else if (problem) {
      showProblem(name, problem);
      field.value = String(value ?? "");
    } else {
      dismiss(name);
      onChange(given);
    }
  }

  return (
    <input
      ref={input}
      type="number"
      class={`number-field ${name}`}
      aria-label={label}
      step={name === "k" || name === "seed" ? 1 : "any"}
      placeholder={placeholder}
      value={draft ?? value ?? ""}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onChange={(event) => commit(event.currentTarget)}
      onBlur={() => setDraft(undefined)}
    />
  );
}
