import { computed } from "@preact/signals";
import { useId, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { ARROWS } from "../../draw/interact/input";
import { useOpenGraph } from "../../state/app";
import { IconButton } from "../../ui/IconButton";
import { NameIndex } from "./search";
import { Vertex } from "./Vertex";

const MOST_MATCHES = 8;

/** Finds any vertex by its label or id. */
export function Finder() {
  const { graph, selection } = useOpenGraph();
  const { labels, ids } = graph.value;
  // Built at the first search of a graph.
  const index = useMemo(() => computed(() => new NameIndex(labels, ids)), [labels, ids]);
  const id = useId();
  const [query, setQuery] = useState("");
  const [listing, setListing] = useState(false);
  const [active, setActive] = useState(0);
  const found = selection.vertex.value !== undefined;
  const clear = () => {
    setQuery("");
    selection.chooseVertex(undefined);
  };
  // The field follows the chosen vertex, unless something else is being typed.
  useLayoutEffect(() => {
    if (!listing) setQuery(labels[selection.vertex.value ?? -1] ?? "");
  }, [selection.vertex.value, ids, labels]);

  const open = listing && /\S/.test(query);
  const names = open ? index.value : undefined;
  const matches = useMemo(() => names?.find(query, MOST_MATCHES + 1) ?? [], [names, query]);
  const shown = matches.slice(0, MOST_MATCHES);

  function choose(vertex: number | undefined) {
    if (vertex === undefined) return;
    selection.chooseVertex(vertex);
    setQuery(labels[vertex] ?? "");
    setListing(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = ARROWS[event.key]?.y;
    if (event.isComposing) return;
    if (event.key === "Enter") choose(shown[active]);
    else if (event.key === "Escape") clear();
    else if (step) {
      event.preventDefault();
      setActive(shown.length && (active + step + shown.length) % shown.length);
      setListing(true);
    }
  }

  return (
    <search class="finder">
      <div class="finder-field">
        <input
          type="text"
          enterkeyhint="search"
          role="combobox"
          aria-label="Find a vertex"
          placeholder="Find a vertex"
          autocomplete="off"
          spellcheck={false}
          aria-autocomplete="list"
          aria-expanded={shown.length > 0}
          aria-controls={id}
          aria-activedescendant={active < shown.length ? `${id}-${active}` : undefined}
          value={query}
          onInput={({ currentTarget }) => {
            setQuery(currentTarget.value);
            selection.chooseVertex(undefined);
            setActive(0);
            setListing(true);
          }}
          onKeyDown={onKeyDown}
          onFocus={() => setListing(!found)}
          onBlur={() => setListing(false)}
        />
        {query && <IconButton icon="close" label="Clear the search" onClick={clear} />}
        <div class="finder-results card small">
          <div id={id} role="listbox" aria-label="Matching vertices" hidden={shown.length === 0}>
            {shown.map((vertex, at) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus and takes the keys
              <div
                key={vertex}
                id={`${id}-${at}`}
                class="line"
                role="option"
                tabIndex={-1}
                aria-selected={at === active}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => choose(vertex)}
              >
                <Vertex vertex={vertex} />
              </div>
            ))}
          </div>
          <div aria-live="polite">
            {open && matches.length === 0 && <p>No label or id has that in it.</p>}
            {matches.length > shown.length && <p class="soft">There are more: keep typing.</p>}
          </div>
        </div>
      </div>
    </search>
  );
}
