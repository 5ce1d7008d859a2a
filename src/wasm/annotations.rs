//! A second file, attributes and known groups, for the npm package's `Graph`.

use super::convert::{self, JsResult, mismatch, to_js};
use super::files::{file, file_name};
use super::package::{Fields, Graph, by_name};
use crate::{Attribute, AttributeValue, Error, KnownGroup};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Graph {
    /// Reads a second file about this graph's vertices: a table with a row for each, or a list with
    /// one known group a line. Names are matched by id, and else by label; at least one must match.
    /// `key` chooses the column that names the vertices.
    #[wasm_bindgen(js_name = readAnnotations, unchecked_return_type = "Annotations")]
    pub fn read_annotations(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "string")] key: &JsValue,
    ) -> Result<JsValue, JsValue> {
        if !key.is_undefined() && !key.is_string() {
            return Err(mismatch("key", "a column's name", key).into());
        }
        let (bytes, name) = (file(bytes)?, file_name(name)?);
        let found = self.graph.read_annotations_by(&bytes, &name, key.as_string().as_deref());
        let mut found = found.map_err(JsError::from)?;
        let attributes = by_name(&std::mem::take(&mut found.attributes))?;
        let found = to_js(&found)?;
        Reflect::set(&found, &"attributes".into(), &attributes).map(|_| found)
    }

    /// A new graph with more attributes, in place of any of the same names.
    #[wasm_bindgen(js_name = withAttributes)]
    pub fn with_attributes(
        &self,
        #[wasm_bindgen(
            unchecked_param_type = "Readonly<Record<string, readonly (string | number | null)[]>>"
        )]
        attributes: &JsValue,
    ) -> JsResult<Graph> {
        let object = Object::try_from(attributes).filter(|_| !Array::is_array(attributes));
        let object =
            object.ok_or_else(|| mismatch("attributes", "an object of arrays", attributes))?;
        let attribute = |key: JsValue| {
            let name = key.as_string().unwrap_or_default();
            let values = Reflect::get(attributes, &key).unwrap_or_default();
            // A sparse array may claim any length, and its holes are valid values.
            let vertices = self.graph.vertex_count();
            if values.dyn_ref::<Array>().is_some_and(|all| all.length() as usize != vertices) {
                return Err(Error::InvalidAttribute { name, vertices }.into());
            }
            let values = convert::list(&format!("the attribute {name:?}"), &values, value)?;
            Ok(Attribute::new(name, values))
        };
        let all = Object::keys(object).iter().map(attribute).collect::<JsResult<_>>()?;
        Ok(self.graph.with_attributes(all)?.into())
    }

    /// A new graph whose exports give each subgraph's best match among these groups, and the F1.
    #[wasm_bindgen(js_name = withKnown)]
    pub fn with_known(
        &self,
        #[wasm_bindgen(
            unchecked_param_type = "readonly { readonly name: string; readonly vertices: readonly number[] }[]"
        )]
        groups: &JsValue,
    ) -> JsResult<Graph> {
        Ok(self.graph.with_known(convert::list("groups", groups, group)?)?.into())
    }

    /// A group for each value of an attribute, largest first.
    #[wasm_bindgen(unchecked_return_type = "KnownGroup[]")]
    pub fn classes(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] attribute: &JsValue,
    ) -> JsResult<JsValue> {
        let name = attribute.as_string();
        let found = self.graph.attributes().iter().find(|one| Some(&one.name) == name.as_ref());
        let unknown = || mismatch("attribute", "the name of one of attributes()", attribute);
        to_js(&found.ok_or_else(unknown)?.classes())
    }
}

fn value(value: &JsValue) -> JsResult<Option<AttributeValue>> {
    let given = value.as_string().map(AttributeValue::Text);
    match given.or(value.as_f64().map(AttributeValue::Number)) {
        None if !value.is_null() && !value.is_undefined() => {
            Err(mismatch("an attribute's value", "a string, a number or null", value))
        }
        given => Ok(given),
    }
}

fn group(group: &JsValue) -> JsResult<KnownGroup> {
    let fields = Fields::of("a known group", group)?;
    Ok(KnownGroup {
        name: convert::text("a known group's name", "a string", &fields.get("name"))?,
        vertices: convert::vertices("a known group's vertices", &fields.get("vertices"))?,
    })
}
