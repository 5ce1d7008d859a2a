import { type Input, type Report, WorkerClient } from "../workers/client";
import type { FileTasks, Handed } from "./files.worker";
import FilesWorker from "./files.worker?worker";

/** WebKit lets no worker of a page on disk read a file, so there the page reads it. */
async function handed(file: Handed): Promise<Handed> {
  if (location.protocol !== "file:" || !(file instanceof File)) return file;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? { name: file.name, bytes } : file;
}

/** Does one task in a worker of its own, which gives all its memory back afterwards. */
export async function inWorker<Name extends keyof FileTasks>(
  name: Name,
  input: Input<FileTasks[Name]> & object,
  onReport?: (report: Report<FileTasks[Name]>) => void,
  signal?: AbortSignal,
) {
  const given = "file" in input ? { ...input, file: await handed(input.file as Handed) } : input;
  signal?.throwIfAborted();
  const files = new WorkerClient<FileTasks>(FilesWorker);
  signal?.addEventListener("abort", () => files.stop());
  return files.call(name, given, onReport).finally(() => files.stop());
}
