// Finds a Rust that can compile for wasm32.
import { existsSync } from "node:fs";
import { output } from "./run.mjs";
import { installSystemPackages } from "./setup.mjs";

export const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, flags: string[], env: Record<string, string>, sysroot: string }} Toolchain */

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "lld-22"];

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return folder !== undefined && existsSync(folder);
}

/** @param {string} name */
function isInstalled(name) {
  return output("dpkg-query", ["--status", name])?.includes("install ok installed") ?? false;
}

/**
 * The default Rust with the target from rustup; where rustup cannot download, Debian's Rust, which
 * ships the standard library's sources and builds it for the target.
 * @returns {Toolchain}
 */
export function wasmToolchain() {
  const debianReady = DEBIAN_PACKAGES.every(isInstalled);
  if (!hasTarget() && !debianReady) output("rustup", ["target", "add", TARGET]);
  if (hasTarget()) {
    const sysroot = output("rustc", ["--print", "sysroot"]) ?? "";
    return { cargo: "cargo", flags: [], env: {}, sysroot };
  }
  if (!debianReady) {
    installSystemPackages(`Rust's wasm target (rustup target add ${TARGET})`, DEBIAN_PACKAGES);
  }
  return {
    cargo: "/usr/bin/cargo",
    flags: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: "/usr/bin/rustc", RUSTC_BOOTSTRAP: "1" },
    sysroot: output("/usr/bin/rustc", ["--print", "sysroot"]) ?? "",
  };
}
