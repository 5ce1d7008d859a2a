//! Reading and writing files, for the npm package's `Graph`.

use super::convert::{JsResult, mismatch};
use super::package::Graph;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Graph {
    /// Reads a graph from a file's bytes. The content decides the format; the name is a hint.
    pub fn read(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
    ) -> JsResult<Graph> {
        let bytes = bytes
            .dyn_ref::<Uint8Array>()
            .ok_or_else(|| mismatch("bytes", "a Uint8Array", bytes))?;
        Ok(crate::Graph::read(&bytes.to_vec(), &name.as_string().unwrap_or_default())?.into())
    }
}
