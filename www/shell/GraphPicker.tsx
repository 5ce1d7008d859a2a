import { useEditing } from "../editor/editing";
import { FETCHED, GALLERY, isFetched } from "../gallery/gallery";
import { useLinks } from "../links/links";
import { type Entry, load } from "../links/storage";
import { useApp } from "../state/app";
import { OWN_GRAPH } from "../state/parameters";
import { counted, vertexCount } from "../ui/format";
import { showProblem } from "../ui/messages";

const EMPTY = "empty";
const STORED = "stored:";
const LESSONS_OWN = "lesson";

/** The gallery, the user's latest graph, and the others that the browser keeps. */
export function GraphPicker() {
  const [app, editing, { address, stored }] = [useApp(), useEditing(), useLinks()];
  const [{ lesson, runOn }, { entries }, { graph, entry }] = [app.settings, stored, app.open.value];

  /** The option for what is on screen, which in the Learn view need not be Explore's graph. */
  const shown = () =>
    lesson.value === undefined || runOn.value === "graph" ? address.graphId.value : LESSONS_OWN;

  function choose(value: string) {
    if (value === address.graphId.peek() && shown() === LESSONS_OWN) {
      app.settings.set({ runOn: "graph" });
    }
    if (value === EMPTY) return editing.startEmpty();
    if (!value.startsWith(STORED)) return address.showGraph(value);
    const kept = load(value.slice(STORED.length));
    if (kept) app.show(kept);
    else showProblem("file", "That graph is no longer kept in this browser.");
  }

  // A generated graph stands in for the gallery's entry of the same name.
  const current = entry.value;
  const gallery = GALLERY.map((entry) =>
    entry.graph.name === current?.graph.name ? current : entry,
  );
  const own = app.ownGraph.value;
  const others = entries.value.filter(({ key }) => key !== own?.draft.key);
  const hasNamesake = (entry: Entry) =>
    entries.value.some(({ key, name }) => key !== entry.key && name === entry.name);
  return (
    <select
      aria-label="Graph"
      value={shown()}
      onChange={({ currentTarget }) => {
        choose(currentTarget.value);
        // The user's graph on screen is always the option "own", whichever one led to it.
        if (!isFetched(currentTarget.value)) currentTarget.value = shown();
      }}
    >
      {shown() === LESSONS_OWN && (
        <option value={LESSONS_OWN} disabled>
          {runOn.value === "part" ? `What fits of ${graph.value.name}` : "The lesson's graph"}
        </option>
      )}
      {gallery.map(({ id, graph }) => (
        <option key={graph.name} value={id}>
          {graph.name}
        </option>
      ))}
      {FETCHED.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
      <optgroup label="Your graphs">
        {own && <option value={OWN_GRAPH}>{own.graph.name}</option>}
        {others.map((entry) => (
          <option key={entry.key} value={STORED + entry.key}>
            {entry.name}, {vertexCount(entry.vertexCount)}
            {hasNamesake(entry) && `, ${counted(entry.edgeCount, "edge")}`}
          </option>
        ))}
        <option value={EMPTY}>Start an empty graph</option>
      </optgroup>
    </select>
  );
}
