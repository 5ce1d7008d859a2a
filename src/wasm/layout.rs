//! The page's private interface to the map's layout.

use super::convert::{self, JsResult};
use crate::graph::Adjacency;
use crate::layout::{self, Layout};
use wasm_bindgen::prelude::*;

/// A layout in progress. The same edges always give the same map.
#[wasm_bindgen]
pub struct MapLayout(Layout);

#[wasm_bindgen]
impl MapLayout {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(js_name = vertexCount)] vertex_count: usize,
        #[wasm_bindgen(unchecked_param_type = "Uint32Array")] edges: &JsValue,
    ) -> JsResult<MapLayout> {
        Ok(Self(Layout::new(Adjacency::checked(vertex_count, &convert::edges(edges)?)?)))
    }

    /// Works for some tens of milliseconds, and returns the share that is done: 1 only at the end.
    pub fn step(&mut self) -> f64 {
        self.0.step()
    }

    /// The map as it stands, as `[x0, y0, x1, y1, …]`, centred on the origin.
    pub fn positions(&self) -> Vec<f32> {
        self.0.positions()
    }

    /// The radius of each vertex's dot, in the units of the positions. The smallest is 1.
    pub fn radii(&self) -> Vec<f32> {
        self.0.radii().to_vec()
    }
}

/// For each vertex, the highest c such that it lies in a set whose members all have c neighbours in it.
#[wasm_bindgen(js_name = coreNumbers)]
pub fn core_numbers(
    #[wasm_bindgen(js_name = vertexCount)] vertex_count: usize,
    #[wasm_bindgen(unchecked_param_type = "Uint32Array")] edges: &JsValue,
) -> JsResult<Vec<u32>> {
    Ok(layout::core_numbers(&Adjacency::checked(vertex_count, &convert::edges(edges)?)?))
}
