// Reads or writes one file, off the main thread.
import init, {
  type Answer,
  Graph,
  type Interval,
  type KnownGroup,
  type ReadOptions,
  type Settings,
  type TablePreview,
} from "../../pkg/topdense";
import wasm from "../../pkg/topdense_bg.wasm?url";
import type { Attribute, GraphData, KnownList } from "../graph/data";
import { serve } from "../workers/serve";

/** A file, and the user's choices of how to read it. */
export interface Upload {
  readonly file: File;
  readonly options: ReadOptions;
}

/** A file as the worker gets it: itself, or its bytes. */
export type Handed = File | { readonly name: string; readonly bytes: ArrayBuffer };
type Request = Omit<Upload, "file"> & { readonly file: Handed };

export interface Size {
  readonly vertices: number;
  readonly edges: number;
  readonly notes: readonly string[];
  /** The labels at the ends of a few edges. */
  readonly firstEdges: readonly (readonly string[])[];
}

export type Content =
  | {
      readonly format: "vertices" | "memberships" | "graphml";
      readonly subgraphs: Answer["subgraphs"];
    }
  | { readonly format: "answer"; readonly settings: Settings; readonly answer: Answer }
  | { readonly format: "sweep"; readonly intervals: Interval[] };

type Names = Pick<GraphData, "ids" | "labels">;

/** What a second file says about a graph's vertices. */
export interface Addition {
  readonly attributes: readonly Attribute[];
  readonly groups: readonly KnownGroup[];
  readonly notes: readonly string[];
  readonly isClear: boolean;
  /** A table's columns, and the one that names the vertices. */
  readonly columns: readonly string[];
  readonly key?: string;
}

/** A graph as the settings show it, with what its exports must tell of them. */
export interface Shown
  extends Names,
    Pick<GraphData, "edges" | "weights" | "scale" | "attributes"> {
  readonly atLeast?: number;
  readonly known?: KnownList["groups"];
}

const FIRST_EDGES = 4;

/** Hears of a file that is a table, even if it cannot be read. */
type OnTable = (table: TablePreview) => void;

async function bytesOf(file: Handed) {
  if (!(file instanceof File)) return new Uint8Array(file.bytes);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("it is a folder, or was moved or changed after it was chosen");
  });
  return new Uint8Array(buffer);
}

async function open({ file, options }: Request, onTable: OnTable) {
  const opened = Graph.open(await bytesOf(file), file.name, options);
  if (opened.table) onTable(opened.table);
  if ("error" in opened) throw new Error(opened.error);
  return opened;
}

const listed = (attributes: ReturnType<Graph["attributes"]>): Attribute[] =>
  Object.entries(attributes).map(([name, values]) => ({ name, values }));

async function describe(given: { file: Handed; beside: Names; key?: string }): Promise<Addition> {
  const { file, beside, key } = given;
  const graph = Graph.fromEdges(beside.ids, [], beside.labels);
  const found = graph.readAnnotations(await bytesOf(file), file.name, key);
  return { ...found, attributes: listed(found.attributes) };
}

function build({ ids, labels, edges, weights, scale, atLeast, attributes, known }: Shown) {
  let graph = Graph.fromEdges(ids, edges, labels, weights);
  function become(next: Graph) {
    graph.free();
    graph = next;
  }
  if (weights && (scale || atLeast !== undefined)) {
    become(graph.withWeights({ scale: scale ?? "none", atLeast }));
  }
  if (attributes) {
    become(
      graph.withAttributes(
        Object.fromEntries(attributes.map(({ name, values }) => [name, values])),
      ),
    );
  }
  if (known?.length) become(graph.withKnown(known));
  return graph;
}

const tasks = {
  describe,

  /** A graph, unless the file clearly describes the one `beside` it. */
  async read(
    upload: Request & { beside?: Names },
    onTable: OnTable,
  ): Promise<{ graph: GraphData; numbers: readonly string[] } | Addition> {
    const { file, beside } = upload;
    // Whatever is wrong with the file, reading it as a graph will tell.
    const addition = beside && (await describe({ file, beside }).catch(() => undefined));
    if (addition?.isClear) return addition;
    const { graph, numbers } = await open(upload, onTable);
    const [ids, labels, edges] = [graph.ids(), graph.labels(), graph.edges()];
    const [weights, attributes] = [graph.weights(), listed(graph.attributes())];
    const extras = { ...(weights && { weights }), ...(attributes.length > 0 && { attributes }) };
    // One list for both is copied to the page, and kept there, only once.
    const shown = labels.every((label, vertex) => label === ids[vertex]) ? ids : labels;
    const data = { name: file.name, ids, labels: shown, edges, notes: graph.notes(), ...extras };
    return { graph: data, numbers };
  },

  /** Reads, but spares the cost of passing the graph back. */
  async count(upload: Request, onTable: OnTable): Promise<Size> {
    const { graph } = await open(upload, onTable);
    const labels = graph.labels();
    const ends = Array.from(graph.edges().subarray(0, 2 * FIRST_EDGES), (v) => labels[v] ?? "");
    const firstEdges = Array.from({ length: ends.length / 2 }, (_, at) =>
      ends.slice(2 * at, 2 * at + 2),
    );
    const size = { vertices: graph.vertexCount, edges: graph.edgeCount, notes: graph.notes() };
    graph.free();
    return { ...size, firstEdges };
  },

  write({ content, ...shown }: Shown & { content: Content }): Blob {
    const graph = build(shown);
    const file = (text: string, type: string) => new Blob([text], { type });
    switch (content.format) {
      case "vertices":
        return file(graph.toVerticesCsv(content.subgraphs), "text/csv");
      case "memberships":
        return file(graph.toMembershipsCsv(content.subgraphs), "text/csv");
      case "graphml":
        return file(graph.toGraphml(content.subgraphs), "application/graphml+xml");
      case "answer":
        return file(graph.toAnswerJson(content.settings, content.answer), "application/json");
      case "sweep":
        return file(graph.toSweepCsv(content.intervals), "text/csv");
    }
  },
};

export type FileTasks = typeof tasks;

serve(tasks, init({ module_or_path: wasm }));
