// A place outside the checkout from which to try the packages as their users would.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { root } from "../../scripts/lib/run.mjs";

/** What a program prints. If it fails, the error holds all that it said. */
export function run(command: string, args: string[], { cwd = root, env = {}, input = "" } = {}) {
  // `npm test` passes on its own settings, which would tie another npm to this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)|^NODE_ENV$/.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    input,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

const BLOCKS = ["docs/interfaces.md", "tests/fixtures/programs-v1.md"].flatMap((file) =>
  [...readFileSync(path.join(root, file), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ([, name, code]) => ({ name, code, isReleased: file.startsWith("tests") }),
  ),
);

/** The examples of the manual and of the first release in a language, each with the text that it is said to print. */
export const examples = (language: string) =>
  BLOCKS.flatMap(({ name, code, isReleased }, at) =>
    name === language ? [{ code, isReleased, printed: BLOCKS[at + 1].code }] : [],
  );

/** A temporary folder with the manual's example graph. It goes when the file's tests end. */
export function outsideFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "topdense-"));
  writeFileSync(path.join(folder, "bowtie.txt"), BLOCKS[0].code);
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Commits the working tree to a new repository in `folder`, and gives its file: URL. */
export function repositoryIn(folder: string) {
  const listed = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(Boolean)) {
    const source = path.join(root, file);
    if (existsSync(source)) cpSync(source, path.join(folder, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  run("git", ["init", "--quiet"], { cwd: folder });
  run("git", ["add", "--all"], { cwd: folder });
  run("git", [...author, "commit", "--no-gpg-sign", "--no-verify", "-m", "Copy"], { cwd: folder });
  return pathToFileURL(folder).href;
}
