// What the page and the files' worker say to each other.
import type { Answer, Interval, ReadOptions, Settings, TablePreview } from "../../pkg/topdense";
import type { GraphData } from "../graph/data";

/** A file, and the user's choices of how to read it. */
export interface Upload {
  readonly file: File;
  readonly options: ReadOptions;
}

export type Content =
  | { readonly format: "memberships" | "graphml"; readonly subgraphs: Answer["subgraphs"] }
  | { readonly format: "answer"; readonly settings: Settings; readonly answer: Answer }
  | { readonly format: "sweep"; readonly intervals: Interval[] };

export interface Tasks {
  read: Upload;
  /** Reads, but spares the cost of passing the graph back. */
  count: Upload;
  write: { readonly graph: Pick<GraphData, "ids" | "labels" | "edges">; readonly content: Content };
}

export interface Results {
  read: GraphData;
  count: { readonly vertices: number; readonly edges: number; readonly notes: readonly string[] };
  write: Blob;
}

export type Request = { [Kind in keyof Tasks]: { kind: Kind; task: Tasks[Kind] } }[keyof Tasks];

/** A table's first rows come ahead of the result or the problem. */
export type Reply<Result> = { table: TablePreview } | { result: Result } | { problem: string };
