import type { ComponentChildren } from "preact";
import { netOf } from "../../solver/score";
import { useOpenGraph } from "../../state/app";
import { decimal, overlapText, significant } from "../../ui/format";

const UNKNOWN = "?";

function Term({
  name,
  hint,
  children,
}: {
  name: string;
  hint: string;
  children: ComponentChildren;
}) {
  return (
    <span class={`term ${name}`} title={hint}>
      <small>{name}</small> <span>{children ?? UNKNOWN}</span>
    </span>
  );
}

/** What the groups are chosen to make as large as possible. */
export function Net() {
  const { graph, answer } = useOpenGraph();
  const now = answer.shown.value;
  const counted = graph.value.scale ? "Weight" : "Edges";
  return (
    <p class="formula perishable">
      <Term name="density" hint={`${counted} per vertex, added up over the groups`}>
        {now && decimal(now.family.density)}
      </Term>
      <span>−</span>
      <Term name="λ" hint="The price of overlap">
        {now && significant(now.lambda, 4)}
      </Term>
      <span>×</span>
      <Term
        name="overlap"
        hint="From 0 for two groups that share nothing to 1 for equal ones, added up over all pairs"
      >
        {now && overlapText(now.family.overlap)}
      </Term>
      <span>=</span>
      <Term name="net" hint="The groups are chosen to make this as large as possible">
        <output class="strong" aria-label="net" name="net" aria-live="off">
          {now ? decimal(netOf(now.family, now.lambda)) : UNKNOWN}
        </output>
      </Term>
    </p>
  );
}
