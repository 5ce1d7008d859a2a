import "./known.css";
import { useMemo, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import type { KnownList } from "../../graph/data";
import { commonCount, type Group, without } from "../../graph/group";
import type { Comparison } from "../../solver/protocol";
import { lambdaInside } from "../../solver/sweep";
import { useOpenGraph } from "../../state/app";
import { whole } from "../../ui/format";
import { useLight } from "../useLight";
import { namesOf } from "../vertices/names";

const MOST_ROWS = 100;
const MOST_CLASSES = 3;
/** A group may take the name of a known one above this F1. */
const CLOSE_MATCH = 0.5;

type Match = Comparison["matches"][number];

function Row({ group, match, list }: { group: Group; match: Match | undefined; list: KnownList }) {
  const { graph } = useOpenGraph();
  const [isPointed, setPointed] = useState(false);
  const best = list.groups[match?.known ?? -1];
  useLight(isPointed ? best?.vertices : undefined);
  const counts = useMemo(
    () =>
      list.groups
        .map((one) => ({ one, count: commonCount(one.vertices, group.vertices) }))
        .filter(({ count }) => count > 0),
    [list, group],
  );
  const hits = counts.find(({ one }) => one === best)?.count;
  if (!best || !match || !hits) {
    return (
      <li>
        <Badge group={group} />{" "}
        <p>None of its {whole(group.vertices.length)} is in a known group.</p>
      </li>
    );
  }
  const others = counts.filter(({ one }) => one !== best).sort((a, b) => b.count - a.count);
  const makeUp = others
    .slice(0, MOST_CLASSES)
    .map(({ one, count }) => `${whole(count)} from ${one.name}`);
  if (others.length > MOST_CLASSES) makeUp.push("others");
  const missed = without(best.vertices, group.vertices);
  return (
    <li onPointerEnter={() => setPointed(true)} onPointerLeave={() => setPointed(false)}>
      <Badge group={group} />
      <p>
        {whole(hits)} of {whole(group.vertices.length)} are <strong>{best.name}</strong>
        <br />
        <span class="fine">
          {makeUp.length > 0 && `Also ${makeUp.join(", ")}. `}
          {missed.length > 0
            ? `It misses ${whole(missed.length)}: ${namesOf(graph.value, missed, 3)}.`
            : "It misses none."}
        </span>
      </p>
      <span>F1 {match.f1.toFixed(2)}</span>
    </li>
  );
}

/** The λ at which the sweep recovers the known groups best. */
function Peak() {
  const { settings, answer, surroundings, player } = useOpenGraph();
  const sweep = settings.algorithm.value === "search" ? answer.sweep.value : undefined;
  const scores =
    sweep?.pieces.map((piece) => surroundings.all.value.get(piece.subgraphs)?.recovery?.f1 ?? 0) ??
    [];
  const best = Math.max(0, ...scores);
  const piece = sweep?.pieces[scores.indexOf(best)];
  if (!sweep?.done || !piece || best === 0) return null;
  const lambda = lambdaInside(piece, sweep.story.scale);
  return (
    <button type="button" class="link" onClick={() => player.set(lambda)}>
      Best {best.toFixed(2)}, at λ = {lambda}
    </button>
  );
}

/** The groups against the classes of an attribute or a list. */
export function Matches({ list }: { list: KnownList }) {
  const { answer, names, surroundings } = useOpenGraph();
  const { groups } = answer;
  const { recovery: comparison, f1WithHalos } = surroundings.current.value ?? {};
  const matched = new Set(comparison?.matches.flatMap(({ known, f1 }) => (f1 > 0 ? known : [])));
  const unmatched = list.groups.filter((_, at) => !matched.has(at)).map(({ name }) => name);
  const rest = groups.value.length - MOST_ROWS;
  const namesakes = groups.value.flatMap(({ vertices }, at) => {
    const match = comparison?.matches[at];
    const title = list.groups[match?.known ?? -1]?.name;
    return match && title && match.f1 > CLOSE_MATCH ? { vertices, title } : [];
  });
  function nameGroups() {
    for (const { vertices, title } of namesakes) names.rename(vertices, title);
  }
  return (
    <div class="known" aria-busy={!comparison}>
      <p class="known-total">
        <span title="The mean of each group's best F1 with a known one, and each known one's with a group">
          Overall F1 <strong>{comparison?.f1.toFixed(2) ?? "…"}</strong>
          {f1WithHalos !== undefined && `, or ${f1WithHalos.toFixed(2)} with halos`}
        </span>{" "}
        <Peak />
      </p>
      {comparison && (
        <>
          <p class="soft">
            F1 runs from 0, for nothing in common, to 1, for the same members.{" "}
            {namesakes.length > 0 && (
              <button type="button" class="link" onClick={nameGroups}>
                Name groups after their matches
              </button>
            )}
          </p>
          <ol class="rows" aria-label="Matches">
            {groups.value.slice(0, MOST_ROWS).map((group, at) => (
              <Row key={group.name} group={group} match={comparison.matches[at]} list={list} />
            ))}
          </ol>
          <p class="soft">
            {rest > 0 && `The other ${whole(rest)} groups are in the exports. `}
            {unmatched.length > 0 &&
              `These known groups are no group’s best match: ${unmatched.slice(0, 12).join(", ")}${unmatched.length > 12 ? ` and ${whole(unmatched.length - 12)} more` : ""}.`}
          </p>
        </>
      )}
    </div>
  );
}
