import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { mostCentralFirst } from "../../graph/data";
import { useOpenGraph } from "../../state/app";
import { whole } from "../../ui/format";
import { NameIndex } from "./search";
import { Vertex } from "./Vertex";

/** The half row shows that there is more, where scroll bars are hidden. */
const ROWS_IN_VIEW = 7.5;
/** Browsers cap an element's height, so a longer list passes faster than it is scrolled. */
const MOST_ROWS_OF_HEIGHT = 200_000;

/** A list of any length that can be searched. Only the rows in view exist. */
export function LongList({ vertices }: { vertices: readonly number[] }) {
  const { graph } = useOpenGraph();
  const { labels, ids } = graph.value;
  const [query, setQuery] = useState("");
  const searching = /\S/.test(query);
  const all = useMemo(() => mostCentralFirst(graph.value, vertices), [vertices]);
  const index = useMemo(() => {
    const own = (names: readonly string[]) => all.map((vertex) => names[vertex] ?? "");
    return searching ? new NameIndex(own(labels), own(ids)) : undefined;
  }, [all, labels, ids, searching]);
  const listed = useMemo(
    () => index?.find(query).map((at) => all[at] ?? 0) ?? all,
    [all, index, query],
  );

  const scroller = useRef<HTMLElement>(null);
  const [scrolled, setScrolled] = useState(0);
  useLayoutEffect(() => scroller.current?.scrollTo(0, 0), [query]);
  const position = scrolled * Math.max(0, listed.length - ROWS_IN_VIEW);
  const first = Math.floor(position);

  return (
    <div class="long-list" style={{ "--in-view": ROWS_IN_VIEW }}>
      <div class="long-list-search line">
        <input
          type="search"
          aria-label="Search these vertices"
          placeholder={`Search these ${whole(all.length)}`}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={(event) => query && event.stopPropagation()}
        />
        <span role="status">{searching && `${whole(listed.length)} found`}</span>
      </div>
      <section
        ref={scroller}
        aria-label="Vertices"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
          setScrolled(Math.max(0, Math.min(1, scrollTop / (scrollHeight - clientHeight || 1))))
        }
      >
        <div style={{ "--rows": Math.min(listed.length, MOST_ROWS_OF_HEIGHT) }}>
          <ul class="rows" style={{ "--shift": first - position }}>
            {listed.slice(first, Math.ceil(position + ROWS_IN_VIEW)).map((vertex, at) => (
              <li
                key={vertex}
                class="line"
                aria-posinset={first + at + 1}
                aria-setsize={listed.length}
              >
                <Vertex vertex={vertex} />
              </li>
            ))}
          </ul>
        </div>
      </section>
    </div>
  );
}
