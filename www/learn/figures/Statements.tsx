import { Source, say, Tex } from "../parts/prose";
import type { Statement } from "../parts/step";

/** Results in plain words, beside the paper's notation. */
export function Statements({ rows }: { rows: readonly Statement[] }) {
  return (
    <dl class="learn-statements">
      {rows.map(([source, words, tex]) => (
        <div key={words}>
          <dt>
            <Source of={source} /> {say({ raw: [words] })}
          </dt>
          <dd>
            <Tex>{tex}</Tex>
          </dd>
        </div>
      ))}
    </dl>
  );
}
