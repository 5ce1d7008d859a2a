import { Source, say } from "../parts/prose";
import type { Code } from "../parts/step";

export function Pseudocode({ code, lines }: { code: Code; lines?: readonly number[] }) {
  return (
    <section class="learn-code" aria-label={lines ? "Pseudocode" : code.title}>
      <h3>{code.title}</h3>
      <ol>
        {code.lines.map((line, at) => (
          <li key={line} aria-current={lines?.includes(at) ? "step" : undefined}>
            <span style={{ marginLeft: `${line.search(/\S/) / 2}em` }}>{say({ raw: [line] })}</span>
          </li>
        ))}
      </ol>
      <p class="learn-reference">
        {code.time && <span>Time: {say({ raw: [code.time] })}</span>} <Source of={code.source} />
      </p>
    </section>
  );
}
