import type { ComponentChildren } from "preact";
import { num } from "../prose";
import { Figure } from "./Figure";

export interface Bar {
  readonly name: ComponentChildren;
  /** None while it is not known. */
  readonly value: number | undefined;
  readonly isCurrent?: boolean;
}

interface Props {
  title: string;
  bars: readonly Bar[];
  /** The value of an empty bar. */
  from?: number;
}

export function Bars({ title, bars, from = 0 }: Props) {
  const span = Math.max(...bars.map(({ value = from }) => value - from)) || 1;
  return (
    <Figure title={title}>
      <table class="learn-bars" aria-label={title}>
        <tbody>
          {bars.map(({ name, value, isCurrent }, at) => (
            <tr key={at} aria-current={isCurrent}>
              <th scope="row">{name}</th>
              <td>
                {value !== undefined && (
                  <i style={{ width: `${Math.max(0, (100 * (value - from)) / span)}%` }} />
                )}
              </td>
              <td>{value === undefined ? "–" : num(value)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Figure>
  );
}
