//! The page's private interface to the lessons.

use super::convert::{self, JsResult, to_js};
use crate::graph::Adjacency;
use crate::lessons::{self, LessonName};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

/// Throws the reason if the lesson does not take a graph of this size.
#[wasm_bindgen(js_name = checkLesson)]
pub fn check_lesson(
    #[wasm_bindgen(unchecked_param_type = "LessonName")] name: JsValue,
    vertices: usize,
    edges: usize,
) -> JsResult<()> {
    Ok(from_value::<LessonName>(name)?.check(vertices, edges)?)
}

/// A graph to give lessons on.
#[wasm_bindgen]
pub struct Classroom(lessons::Classroom);

#[wasm_bindgen]
impl Classroom {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(js_name = vertexCount)] vertex_count: usize,
        #[wasm_bindgen(unchecked_param_type = "Uint32Array")] edges: &JsValue,
    ) -> JsResult<Classroom> {
        let graph = Adjacency::checked(vertex_count, &convert::edges(edges)?)?;
        Ok(Self(lessons::Classroom::new(graph)))
    }

    #[wasm_bindgen(unchecked_return_type = "ObjectiveTrace")]
    pub fn objective(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.objective()?)
    }

    #[wasm_bindgen(unchecked_return_type = "Tally")]
    pub fn tally(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly (readonly number[])[]")] sets: JsValue,
        lambda: f64,
    ) -> JsResult<JsValue> {
        to_js(&self.0.tally(from_value(sets)?, lambda)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Rival[]")]
    pub fn rivals(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.rivals()?)
    }

    #[wasm_bindgen(unchecked_return_type = "PeelingTrace")]
    pub fn peeling(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.peeling()?)
    }

    #[wasm_bindgen(unchecked_return_type = "GoldbergTrace")]
    pub fn goldberg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] forced: JsValue,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] banned: JsValue,
    ) -> JsResult<JsValue> {
        to_js(&self.0.goldberg(from_value(forced)?, from_value(banned)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "DistinctTrace")]
    pub fn distinct(&self) -> JsResult<JsValue> {
        to_js(&self.0.distinct()?)
    }

    #[wasm_bindgen(js_name = twoThirds, unchecked_return_type = "TwoThirdsTrace")]
    pub fn two_thirds(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.two_thirds()?)
    }

    #[wasm_bindgen(unchecked_return_type = "HalfTrace")]
    pub fn half(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.half()?)
    }

    #[wasm_bindgen(unchecked_return_type = "LambdaTrace")]
    pub fn lambda(&mut self) -> JsResult<JsValue> {
        to_js(&self.0.lambda()?)
    }

    #[wasm_bindgen(unchecked_return_type = "HardnessTrace")]
    pub fn hardness(&self) -> JsResult<JsValue> {
        to_js(&self.0.hardness()?)
    }
}
