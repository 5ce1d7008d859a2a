import "./dialog.css";

export type Entries<Value> = readonly (readonly [value: Value, name: string])[];

interface ChoiceProps<Value> {
  label: string;
  /** The style of the label's text. */
  nameClass?: string;
  value: Value;
  entries: Entries<Value>;
  onChoose(value: Value): void;
}

export function Choice<Value>({ label, nameClass, value, entries, onChoose }: ChoiceProps<Value>) {
  const all: Entries<Value> = entries.some(([known]) => known === value)
    ? entries
    : [...entries, [value, String(value)]];
  return (
    <label>
      <span class={nameClass}>{label}</span>{" "}
      <select
        onChange={({ currentTarget }) => onChoose((all[currentTarget.selectedIndex] ?? [value])[0])}
      >
        {all.map(([own, name], at) => (
          <option key={at} value={String(own ?? "none")} selected={own === value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

interface CheckProps {
  label: string;
  checked: boolean;
  onCheck(checked: boolean): void;
}

export function Check({ label, checked, onCheck }: CheckProps) {
  return (
    <label class="table-check line">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onCheck(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** Controls that each show one field of `values`, and report all of them with that one changed. */
export function controlsFor<Values>(values: Values, onChange: (values: Values) => void) {
  const setter = (key: keyof Values) => (value: unknown) => onChange({ ...values, [key]: value });
  return {
    choice: <Key extends keyof Values>(key: Key, label: string, entries: Entries<Values[Key]>) => (
      <Choice label={label} value={values[key]} entries={entries} onChoose={setter(key)} />
    ),
    check: (key: keyof Values, label: string) => (
      <Check label={label} checked={Boolean(values[key])} onCheck={setter(key)} />
    ),
  };
}
