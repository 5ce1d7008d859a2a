// Running other programs from the project's root.
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Public graphs with known answers. They are other people's, so they lie outside the project. */
export const sharedFolder = path.resolve(root, process.env.TOPDENSE_SHARED ?? "../shared");

/** @typedef {{ env?: Record<string, string>, cwd?: string }} Options */

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Options} options
 * @param {"inherit" | "pipe"} stdio
 */
function spawn(command, args, { env, cwd = root }, stdio) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  return spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio,
    shell,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
}

/**
 * Ends the script with a message.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in view, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options = {}) {
  const { status, error } = spawn(command, args, options, "inherit");
  if (status !== 0) fail(`Failed: ${[command, ...args].join(" ")}${error ? ` (${error})` : ""}`);
}

/**
 * What a command prints, or nothing if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, options, "pipe");
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs one of the commands in node_modules.
 * @param {string} tool
 * @param {string[]} args
 */
export function runTool(tool, args) {
  run("npm", ["exec", "--no", "--", tool, ...args]);
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  return candidates.find((file) => {
    try {
      accessSync(file, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
