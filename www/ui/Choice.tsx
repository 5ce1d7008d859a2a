export type Entries<Value> = readonly (readonly [value: Value, name: string])[];

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  entries: Entries<Value>;
  onChoose(value: Value): void;
}

export function Choice<Value>({ label, value, entries, onChoose }: ChoiceProps<Value>) {
  const all: Entries<Value> = entries.some(([known]) => known === value)
    ? entries
    : [...entries, [value, String(value)]];
  return (
    <label>
      <small>{label}</small>
      <select
        onChange={({ currentTarget }) => onChoose((all[currentTarget.selectedIndex] ?? [value])[0])}
      >
        {all.map(([own, name]) => (
          <option key={name} selected={own === value}>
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
    <label class="table-check">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onCheck(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
