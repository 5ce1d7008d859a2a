import "./known.css";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { coordinatesOf, positionsAt } from "../../editor/coordinates";
import { useEditing } from "../../editor/editing";
import { addFile } from "../../files/open/reading";
import type { KnownList } from "../../graph/data";
import { commonCount, type Group } from "../../graph/group";
import type { Comparison } from "../../solver/protocol";
import { lambdaInside } from "../../solver/sweep";
import { useApp, useOpenGraph } from "../../state/app";
import { FileButton } from "../../ui/FileButton";
import { whole } from "../../ui/format";
import { Badge } from "../Badge";
import { useLight } from "../useLight";
import { namesOf } from "../vertices/names";

const MOST_ROWS = 100;
const MOST_CLASSES = 3;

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
  const inside = new Set(group.vertices);
  const missed = best.vertices.filter((vertex) => !inside.has(vertex));
  return (
    <li onPointerEnter={() => setPointed(true)} onPointerLeave={() => setPointed(false)}>
      <Badge group={group} />
      <p>
        {whole(hits)} of {whole(group.vertices.length)} are <strong>{best.name}</strong>
        <span class="soft">
          {makeUp.length > 0 && `Also ${makeUp.join(", ")}. `}
          {missed.length > 0
            ? `It misses ${whole(missed.length)}: ${namesOf(graph.value, missed, 3)}.`
            : "It misses none."}
        </span>
      </p>
      <span class="recovery">F1 {match.f1.toFixed(2)}</span>
    </li>
  );
}

/** The λ at which the sweep recovers the known groups best. */
function Peak() {
  const { settings, answer, known, player } = useOpenGraph();
  const sweep = settings.algorithm.value === "search" ? answer.sweep.value : undefined;
  const scores =
    sweep?.pieces.map((piece) => known.comparisons.value.get(piece.subgraphs)?.f1 ?? 0) ?? [];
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

function Matches({ list }: { list: KnownList }) {
  const { answer, known } = useOpenGraph();
  const { groups, subgraphs } = answer;
  const comparison = subgraphs.value && known.comparisons.value.get(subgraphs.value);
  const matched = new Set(comparison?.matches.flatMap(({ known, f1 }) => (f1 > 0 ? known : [])));
  const unmatched = list.groups.filter((_, at) => !matched.has(at)).map(({ name }) => name);
  const rest = groups.value.length - MOST_ROWS;
  return (
    <div aria-busy={!comparison}>
      <p class="known-total">
        <span
          class="recovery"
          title="The mean of each group's best F1 with a known one, and each known one's with a group. 1 is a perfect match."
        >
          Overall F1 <strong>{comparison?.f1.toFixed(2) ?? "…"}</strong>
        </span>{" "}
        <Peak />
      </p>
      {comparison && (
        <>
          <ol aria-label="Matches">
            {groups.value.slice(0, MOST_ROWS).map((group, at) => (
              <Row key={group.name} group={group} match={comparison.matches[at]} list={list} />
            ))}
          </ol>
          <p class="soft">
            {rest > 0 && `The other ${whole(rest)} groups are in the exports. `}
            {unmatched.length > 0 &&
              `No group’s best match: ${unmatched.slice(0, 12).join(", ")}${unmatched.length > 12 ? ` and ${whole(unmatched.length - 12)} more` : ""}.`}
          </p>
        </>
      )}
    </div>
  );
}

interface ChoiceProps {
  label: string;
  setting: "known" | "label";
  none: string;
  among: readonly { name: string }[];
}

function Choice({ label, setting, none, among }: ChoiceProps) {
  const { settings } = useOpenGraph();
  if (among.length === 0) return null;
  return (
    <label>
      {label}{" "}
      <select
        value={settings[setting].value ?? ""}
        onChange={({ currentTarget }) =>
          settings.set({ [setting]: currentTarget.value || undefined })
        }
      >
        <option value="">{none}</option>
        {among.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The groups against the classes of an attribute or a list, and the other uses of attributes. */
export function Known() {
  const [app, editing] = [useApp(), useEditing()];
  const { graph, known, settings } = app.open.value;
  const [lists, list, shown] = [known.lists.value, known.list.value, graph.value];
  useLayoutEffect(() => {
    if (!known.list.peek() && lists[0]) settings.set({ known: lists[0].name });
  }, [lists]);
  const points = useMemo(() => coordinatesOf(shown), [shown.attributes]);
  function place() {
    if (points) editing.move(positionsAt(points));
    requestAnimationFrame(() => editing.picture.current?.fit());
  }
  return (
    <div class="known">
      <Choice label="Compare with" setting="known" none="nothing" among={lists} />
      {list && <Matches list={list} />}
      <div class="known-uses">
        <Choice label="Label by" setting="label" none="name" among={shown.attributes ?? []} />
        {points && (
          <button type="button" onClick={place}>
            Place by coordinates
          </button>
        )}
        <FileButton label="Add a file…" onChoose={(file) => addFile(app, file)} />
      </div>
      <p class="soft">
        For classes, add or drop a table of vertices, or a list with one group a line.
      </p>
    </div>
  );
}
