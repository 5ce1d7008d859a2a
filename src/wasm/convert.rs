//! JavaScript values to checked Rust values, and back.
//!
//! Arguments arrive as plain values and are checked here, because the generated glue would
//! silently turn 2.5 into 2, or "abc" into 0.

use crate::{Error, MAX_K, Settings, WeightScale};
use js_sys::{Array, ArrayBuffer, Float64Array, Object, Reflect, Symbol, Uint32Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::console::warn_1;

pub(super) type JsResult<T> = Result<T, JsError>;

// Names for TypeScript only: any value may arrive as one of these.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Settings")]
    pub type JsSettings;
    #[wasm_bindgen(typescript_type = "readonly (readonly number[])[]")]
    pub type JsSets;
    #[wasm_bindgen(typescript_type = "readonly Subgraph[]")]
    pub type JsSubgraphs;
    #[wasm_bindgen(typescript_type = "readonly { readonly vertices: readonly number[] }[]")]
    pub type JsMembers;
}

pub(super) fn to_js(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// The error for a value that is not what its place needs.
pub(super) fn mismatch(name: &str, expected: &str, value: &JsValue) -> JsError {
    let found = match (value.as_f64(), value.as_string()) {
        (Some(number), _) => number.to_string(),
        (_, Some(text)) => format!("the text {text:?}"),
        _ if value.is_undefined() => {
            return JsError::new(&format!("{name} is missing: give {expected}"));
        }
        _ if value.is_null() => "null".into(),
        _ => format!("a value of type {}", value.js_typeof().as_string().unwrap_or_default()),
    };
    JsError::new(&format!("{name} must be {expected}, not {found}"))
}

/// A typed array of this kind. Unlike `instanceof`, this knows one from another frame or realm.
pub(super) fn typed<'v, T: JsCast>(value: &'v JsValue, kind: &str) -> Option<&'v T> {
    let tag = Reflect::get(value, &Symbol::to_string_tag()).ok()?;
    (ArrayBuffer::is_view(value) && tag == kind).then(|| value.unchecked_ref())
}

pub(super) fn number(name: &str, value: &JsValue) -> JsResult<f64> {
    value.as_f64().ok_or_else(|| mismatch(name, "a number", value))
}

pub(super) fn text(name: &str, expected: &str, value: &JsValue) -> JsResult<String> {
    value.as_string().ok_or_else(|| mismatch(name, expected, value))
}

pub(super) fn whole(name: &str, value: &JsValue) -> JsResult<u32> {
    let whole = value.as_f64().filter(|&number| f64::from(number as u32) == number);
    let expected = || mismatch(name, &format!("a whole number from 0 to {}", u32::MAX), value);
    whole.map(|number| number as u32).ok_or_else(expected)
}

pub(super) fn list<T>(
    name: &str,
    value: &JsValue,
    item: fn(&JsValue) -> JsResult<T>,
) -> JsResult<Vec<T>> {
    let array = value.dyn_ref::<Array>().ok_or_else(|| mismatch(name, "an array", value))?;
    // Not collected, since a sparse array may claim any length.
    let mut items = Vec::new();
    for value in array.iter() {
        items.push(item(&value)?);
    }
    Ok(items)
}

pub(super) fn k(value: &JsValue) -> JsResult<usize> {
    let k = number("k", value)?;
    if f64::from(k as u32) != k {
        return Err(Error::InvalidK { k, limit: MAX_K }.into());
    }
    Ok(k as usize)
}

/// A property of an object of settings.
pub(super) fn field(settings: &JsValue, name: &str) -> JsResult<JsValue> {
    let not_an_object =
        || mismatch("the settings", "an object such as { k: 5, lambda: 1.3 }", settings);
    Reflect::get(settings, &name.into()).map_err(|_| not_an_object())
}

/// What a sweep and an answer both take from the settings. An unknown setting gets only a warning,
/// since a caller may pass an object that holds other things too.
pub(super) fn k_and_seed(settings: &JsValue) -> JsResult<(usize, u32)> {
    let object = Object::try_from(settings).filter(|_| !Array::is_array(settings));
    for key in object.into_iter().flat_map(Object::keys).filter_map(|key| key.as_string()) {
        if !["k", "lambda", "algorithm", "seed"].contains(&key.as_str()) {
            let known = "there are k, lambda, algorithm and seed";
            warn_1(&format!("topdense ignores the setting {key:?}; {known}").into());
        }
    }
    let (k, seed) = (k(&field(settings, "k")?)?, field(settings, "seed")?);
    Ok((k, if seed.is_undefined() { 0 } else { whole("seed", &seed)? }))
}

pub(super) fn settings(value: &JsValue) -> JsResult<Settings> {
    let (k, seed) = k_and_seed(value)?;
    let settings = Settings::new(k, number("lambda", &field(value, "lambda")?)?).with_seed(seed);
    let algorithm = field(value, "algorithm")?;
    if algorithm.is_undefined() {
        return Ok(settings);
    }
    Ok(settings.with_algorithm(text("algorithm", "a name", &algorithm)?.parse()?))
}

/// Edges given as `[u0, v0, u1, v1, …]`.
pub(super) fn edges(value: &JsValue) -> JsResult<Vec<(u32, u32)>> {
    let ends = vertices("edges", value)?;
    let (pairs, []) = ends.as_chunks::<2>() else {
        return Err(JsError::new(
            "edges must hold two positions for each edge, but its length is odd",
        ));
    };
    Ok(pairs.iter().map(|&[u, v]| (u, v)).collect())
}

/// Positions in a graph's ids.
pub(super) fn vertices(name: &str, value: &JsValue) -> JsResult<Vec<u32>> {
    match typed::<Uint32Array>(value, "Uint32Array") {
        Some(vertices) => Ok(vertices.to_vec()),
        None => list(name, value, |v| whole("a vertex", v)),
    }
}

/// Each edge with its weight. One that is `null` or `undefined` is missing, as NaN is.
pub(super) fn weigh_edges<'e>(
    edges: &'e [(u32, u32)],
    weights: &JsValue,
) -> JsResult<impl Iterator<Item = (u32, u32, f64)> + use<'e>> {
    let weight = |value: &JsValue| match value.is_null() || value.is_undefined() {
        true => Ok(f64::NAN),
        false => number("a weight", value),
    };
    let weights = match (typed::<Float64Array>(weights, "Float64Array"), weights.dyn_ref::<Array>())
    {
        (Some(typed), _) if typed.length() as usize == edges.len() => typed.to_vec(),
        (_, Some(plain)) if plain.length() as usize == edges.len() => {
            list("weights", weights, weight)?
        }
        (None, None) => return Err(mismatch("weights", "an array or a Float64Array", weights)),
        _ => return Err(JsError::new("weights must have one number for each edge")),
    };
    Ok(edges.iter().zip(weights).map(|(&(u, v), weight)| (u, v, weight)))
}

pub(super) fn scale(value: &JsValue) -> JsResult<WeightScale> {
    Ok(text("scale", "linear, log or none", value)?.parse()?)
}
