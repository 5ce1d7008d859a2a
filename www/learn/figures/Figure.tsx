import type { ComponentChildren } from "preact";
import { Tex } from "../prose";

/** The width that every drawing is laid out for. It scales with the panel. */
export const WIDTH = 456;

export function Figure({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <figure>
      <h3>{title}</h3>
      {children}
    </figure>
  );
}

/** A drawing. Its numbers are also in the explanation, so its title is all that is read out. */
export function Drawing(props: {
  title: string;
  height: number;
  children: ComponentChildren;
  /** A colour and what it means. */
  legend?: readonly (readonly [string, string])[];
}) {
  return (
    <Figure title={props.title}>
      <svg viewBox={`0 0 ${WIDTH} ${props.height}`} role="img" aria-label={props.title}>
        {props.children}
      </svg>
      {props.legend && (
        <p class="learn-key">
          {props.legend.map(([colour, meaning]) => (
            <span key={meaning}>
              <i class="learn-swatch" style={{ background: colour }} /> {meaning}
            </span>
          ))}
        </p>
      )}
    </Figure>
  );
}

/** Formulas on lines of their own, each as TeX with an optional remark. */
export function Formulas(props: { title: string; rows: readonly (readonly [string, string?])[] }) {
  return (
    <Figure title={props.title}>
      <div class="learn-formulas">
        {props.rows.map(([tex, remark]) => (
          <p key={tex}>
            <Tex large>{tex}</Tex>
            {remark && <small>{remark}</small>}
          </p>
        ))}
      </div>
    </Figure>
  );
}
