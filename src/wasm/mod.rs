//! The only code that knows JavaScript. It converts values and errors, and decides nothing.
//!
//! There are three builds. The npm package exports `Graph`, with every file format. The page exports
//! its own `Engine` instead, which is free to change and loads without the readers. The
//! third holds only the lessons, and is fetched when the Learn view opens.

#[cfg(not(any(feature = "page", feature = "lessons")))]
mod annotations;
#[cfg(feature = "page")]
mod context;
#[cfg(not(feature = "lessons"))]
mod convert;
#[cfg(feature = "page")]
mod engine;
#[cfg(not(any(feature = "page", feature = "lessons")))]
mod files;
#[cfg(feature = "page")]
mod layout;
#[cfg(feature = "lessons")]
mod lessons;
#[cfg(not(any(feature = "page", feature = "lessons")))]
mod package;

/// A panic is a bug of ours. If one ever happens, the console should say where.
#[wasm_bindgen::prelude::wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}
