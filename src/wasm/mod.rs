//! The only code that knows JavaScript. It converts values and errors, and decides nothing.
//!
//! There are three builds. The npm package exports `Graph`, with every file format. The page exports
//! its own `Engine` instead, which is free to change and loads without the readers. The
//! third adds the lessons to that.

#[cfg(not(feature = "page"))]
mod annotations;
#[cfg(feature = "page")]
mod context;
mod convert;
#[cfg(feature = "page")]
mod engine;
#[cfg(not(feature = "page"))]
mod files;
#[cfg(feature = "page")]
mod layout;
#[cfg(feature = "lessons")]
mod lessons;
#[cfg(not(feature = "page"))]
mod package;

/// A panic is a bug of ours. If one ever happens, the console should say where.
#[wasm_bindgen::prelude::wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
