import { useMemo } from "preact/hooks";
import { coordinatesOf, positionsAt } from "../../editor/coordinates";
import { useEditing } from "../../editor/editing";
import { useOpener } from "../../files/open/opener";
import { useApp, useOpenGraph } from "../../state/app";
import { Choice } from "../../ui/Choice";
import { closed } from "../../ui/format";
import { useFileInput } from "../../ui/useFileInput";
import { Matches } from "./Known";
import { Weights } from "./Weights";

interface ChoiceProps {
  label: string;
  setting: "known" | "label";
  none: string;
  among: readonly { name: string }[];
}

function NameChoice({ label, setting, none, among }: ChoiceProps) {
  const { settings } = useOpenGraph();
  if (among.length === 0) return null;
  const entries = [[undefined, none] as const, ...among.map(({ name }) => [name, name] as const)];
  const onChoose = (name?: string) => settings.set({ [setting]: name });
  return <Choice {...{ label, entries, onChoose }} value={settings[setting].value} />;
}

/** Where the graph came from, and what reading it changed. */
function Origin() {
  const [{ graph, entry }, opener] = [useOpenGraph(), useOpener()];
  const [{ notes }, choices] = [graph.value, opener.choices.value];
  return (
    <>
      <h3>{entry.value ? "The graph" : "The file"}</h3>
      {entry.value && <p>{entry.value.about}</p>}
      {notes.length > 0 && (
        <ul class="notes" aria-label="Notes on the file">
          {notes.map((note) => (
            <li key={note}>{closed(note)}</li>
          ))}
        </ul>
      )}
      {!entry.value && notes.length === 0 && <p class="soft">Reading it changed nothing.</p>}
      {choices && (
        <p>
          <button type="button" onClick={() => opener.ask(choices)}>
            {"table" in choices ? "Columns…" : "Choose the weights…"}
          </button>
        </p>
      )}
    </>
  );
}

export function DataTab() {
  const [app, editing, opener] = [useApp(), useEditing(), useOpener()];
  const { graph, surroundings } = app.open.value;
  const [{ attributes = [] }, known] = [graph.value, surroundings.known.value];
  const [input, browse] = useFileInput((file) => opener.add(file));
  const points = useMemo(() => coordinatesOf(graph.value), [graph.value.attributes]);
  function place() {
    if (points) editing.move(positionsAt(points));
    requestAnimationFrame(() => editing.picture.current?.fit());
  }
  return (
    <div class="parts">
      <Origin />
      <Weights />
      {attributes.length > 0 && (
        <>
          <h3>Vertices</h3>
          <div class="row line">
            <NameChoice label="Label by" setting="label" none="name" among={attributes} />
            {points && (
              <button type="button" onClick={place}>
                Place by coordinates
              </button>
            )}
          </div>
        </>
      )}
      <h3>Known groups</h3>
      <div class="row line">
        <NameChoice
          label="Compare with"
          setting="known"
          none="nothing"
          among={surroundings.knownLists.value}
        />
        <button type="button" onClick={browse}>
          Add a file…
        </button>
        {input}
      </div>
      {known ? (
        <Matches list={known} />
      ) : (
        <p class="soft">
          To compare the groups with classes that you know, add a table of the vertices, or a list
          with one group on each line.
        </p>
      )}
    </div>
  );
}
