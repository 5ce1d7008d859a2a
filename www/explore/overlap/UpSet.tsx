import "./upset.css";
import { Fragment } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import { groupsInWords } from "../../draw/words";
import type { Group } from "../../graph/group";
import { memberships } from "../../graph/group";
import { percent } from "../../solver/axis";
import { useOpenGraph } from "../../state/app";
import { groupColour } from "../../ui/colours";
import { counted, vertexCount, whole } from "../../ui/format";
import { useLight } from "../useLight";
import { Members } from "../vertices/Members";
import { atLeastIn, combinationsOf } from "./combinations";

const ROWS_AT_A_TIME = 20;
const MOST_ROWS = 200;
/** Up to this k each column has a badge; up to the next, a dot; past it, rows are in words. */
const MOST_BADGES = 8;
const MOST_COLUMNS = 30;
const MEASURES = [
  ["only", "Only in these"],
  ["atLeast", "At least in these"],
] as const;

/** Colours follow the groups as a slider moves, and so a choice of bar does too. They may repeat. */
function keysOf(groups: readonly Group[]) {
  const uses = new Map<number, number>();
  return groups.map(({ colour }) => {
    uses.set(colour, (uses.get(colour) ?? 0) + 1);
    return `${colour}.${uses.get(colour)}`;
  });
}

/** A row's groups as dots in their columns, joined by a line. */
function Dots({ held }: { held: readonly number[] }) {
  const { groups } = useOpenGraph().answer;
  return (
    <span class="upset-dots" style={{ "--first": held[0], "--last": held.at(-1) }}>
      {groups.value.map(({ name, colour }, at) =>
        held.includes(at) ? (
          <b key={name} style={{ background: groupColour(colour) }} />
        ) : (
          <i key={name} />
        ),
      )}
    </span>
  );
}

function ColumnHeads() {
  const { groups } = useOpenGraph().answer;
  const all = groups.value;
  if (all.length > MOST_COLUMNS) return <>Groups</>;
  return (
    <>
      <span class="unseen">Groups</span>
      <span class="upset-heads" aria-hidden="true">
        {all.map((group, at) =>
          all.length <= MOST_BADGES ? (
            <Badge key={group.name} group={group} />
          ) : (
            <span key={group.name}>{(all.length <= 12 || !at || at % 5 === 4) && group.name}</span>
          ),
        )}
      </span>
    </>
  );
}

/** Who shares what: a row for each combination of groups, and a bar for each way to count it. */
export function UpSet() {
  const { groups } = useOpenGraph().answer;
  const size = groups.value.length;
  const all = useMemo(() => combinationsOf(memberships(groups.value)), [groups.value]);
  const keys = keysOf(groups.value);
  const [wanted, setWanted] = useState(ROWS_AT_A_TIME);
  const rows = useMemo(
    () =>
      all.slice(0, wanted).map((row) => ({
        ...row,
        atLeast: atLeastIn(row.groups, all),
        words: groupsInWords({ groups: groups.value }, row.groups),
        key: String(row.groups.map((at) => keys[at]).sort()),
      })),
    [all, wanted],
  );

  type Bar = { key: string; measure: (typeof MEASURES)[number][0] };
  const [pointed, setPointed] = useState<Bar>();
  const [chosen, setChosen] = useState<Bar>();
  const verticesOf = (bar?: Bar) => bar && rows.find(({ key }) => key === bar.key)?.[bar.measure];
  useLight(verticesOf(pointed) ?? verticesOf(chosen));
  if (size === 0) return null;

  const longest = Math.max(...rows.map(({ atLeast }) => atLeast.length));
  const rest = all.slice(rows.length);
  const layout = size <= MOST_BADGES ? "few" : size <= MOST_COLUMNS ? "many" : "words";
  return (
    <>
      <table
        class={`upset ${layout}`}
        style={{ "--size": size }}
        aria-label="Vertices in each combination of groups"
        onKeyDown={({ key }) => key === "Escape" && setChosen(undefined)}
      >
        <thead>
          <tr>
            <th scope="col">
              <ColumnHeads />
            </th>
            {MEASURES.map(([measure, name]) => (
              <th key={measure} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, words, ...row }) => (
            <Fragment key={key}>
              <tr class={chosen?.key === key ? "open" : undefined}>
                <th scope="row" title={words}>
                  {layout !== "words" && <Dots held={row.groups} />}
                  <span class={layout === "words" ? "upset-words clipped" : "unseen"}>
                    {words.replace(/^in (groups? )?/, "")}
                  </span>
                </th>
                {MEASURES.map(([measure]) => {
                  const pressed = chosen?.key === key && chosen.measure === measure;
                  return (
                    <td key={measure}>
                      <button
                        type="button"
                        class={measure === "only" ? "only" : undefined}
                        aria-pressed={pressed}
                        style={{ "--length": percent(row[measure].length / longest) }}
                        onClick={() => setChosen(pressed ? undefined : { key, measure })}
                        onPointerMove={({ pointerType }) => {
                          if (pointerType === "touch" || verticesOf(pointed) === row[measure])
                            return;
                          setPointed({ key, measure });
                        }}
                        onPointerLeave={() => setPointed(undefined)}
                      >
                        {whole(row[measure].length)}
                      </button>
                    </td>
                  );
                })}
              </tr>
              {chosen?.key === key && (
                <tr class="open upset-chosen">
                  <td colSpan={3}>
                    <p>
                      {vertexCount(row[chosen.measure].length)} {words}
                      {row.groups.length === size
                        ? ""
                        : chosen.measure === "only"
                          ? ", and in no other"
                          : ", and perhaps in others"}
                      :
                    </p>
                    <Members vertices={row[chosen.measure]} />
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
      <p class="list-hint fine">
        {rest.length > 0 &&
          `Left out: ${counted(rest.length, "combination")}, with ${vertexCount(
            rest.reduce((sum, { only }) => sum + only.length, 0),
          )}. `}
        {rest.length > 0 && rows.length < MOST_ROWS && (
          <>
            <button type="button" class="link" onClick={() => setWanted(wanted + ROWS_AT_A_TIME)}>
              Show more
            </button>{" "}
          </>
        )}
        Pick a bar to see who is in it. Combinations with 0 “only in these” are not listed.
      </p>
    </>
  );
}
