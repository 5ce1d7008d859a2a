//! A second file, attributes and known groups, for the npm package's `Graph`.

use super::convert::{self, JsResult, mismatch, to_js};
use super::files::{file, file_name, object};
use super::package::{Fields, Graph, entry};
use crate::{Annotations, Attribute, AttributeValue, Error, KnownGroup};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** What a second file says about a graph's vertices. It holds attributes or groups, never both. */
export interface Annotations {
    /** The columns of a table of vertices, for `withAttributes`. */
    attributes: Record<string, (string | number | null)[]>;
    /** The groups of a list, for `withKnown`, without the names that match no vertex. */
    groups: KnownGroup[];
    /** How many different names of vertices the file has. */
    names: number;
    /** How many of them the graph has. */
    matched: number;
    /** The names of a table's columns. Empty for a list of groups. */
    columns: string[];
    /** The one of them that names the vertices. */
    key?: string;
    /** Whether the file surely describes this graph, and is no graph of its own. */
    isClear: boolean;
    /** How many names matched, and what was left out, in words. */
    notes: string[];
}"#;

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
    ) -> Result<Object, JsValue> {
        if !key.is_undefined() && !key.is_string() {
            return Err(mismatch("key", "a column's name", key).into());
        }
        let (bytes, name) = (file(bytes)?, file_name(name)?);
        let found = self.graph.read_annotations_by(&bytes, &name, key.as_string().as_deref());
        let Annotations { attributes, groups, names, matched, columns, key, is_clear, notes } =
            found.map_err(JsError::from)?;
        let attributes = Object::from_entries(&attributes.iter().map(entry).collect::<Array>())?;
        object(&[
            ("attributes", attributes.into()),
            ("groups", to_js(&groups)?),
            ("names", names.into()),
            ("matched", matched.into()),
            ("columns", to_js(&columns)?),
            ("key", key.into()),
            ("isClear", is_clear.into()),
            ("notes", to_js(&notes)?),
        ])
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
