//! JavaScript values to checked Rust values, and back.
//!
//! Arguments arrive as plain values and are checked here, because the generated glue would
//! silently turn 2.5 into 2, or "abc" into 0.

use crate::{Error, MAX_K, Settings};
use js_sys::{Array, Reflect, Uint32Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub(super) type JsResult<T> = Result<T, JsError>;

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

pub(super) fn number(name: &str, value: &JsValue) -> JsResult<f64> {
    value.as_f64().ok_or_else(|| mismatch(name, "a number", value))
}

pub(super) fn whole(name: &str, value: &JsValue) -> JsResult<u32> {
    let whole = value.as_f64().filter(|&number| f64::from(number as u32) == number);
    let expected = || mismatch(name, &format!("a whole number from 0 to {}", u32::MAX), value);
    whole.map(|number| number as u32).ok_or_else(expected)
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

pub(super) fn seed(settings: &JsValue) -> JsResult<u32> {
    let seed = field(settings, "seed")?;
    if seed.is_undefined() { Ok(0) } else { whole("seed", &seed) }
}

pub(super) fn settings(value: &JsValue) -> JsResult<Settings> {
    let k = k(&field(value, "k")?)?;
    let settings =
        Settings::new(k, number("lambda", &field(value, "lambda")?)?).with_seed(seed(value)?);
    let algorithm = field(value, "algorithm")?;
    if algorithm.is_undefined() {
        return Ok(settings);
    }
    let name = algorithm.as_string().ok_or_else(|| mismatch("algorithm", "a name", &algorithm))?;
    Ok(settings.with_algorithm(name.parse()?))
}

/// Edges given as `[u0, v0, u1, v1, …]`.
pub(super) fn edges(value: &JsValue) -> JsResult<Vec<(u32, u32)>> {
    let ends = if let Some(ends) = value.dyn_ref::<Uint32Array>() {
        ends.to_vec()
    } else if let Some(ends) = value.dyn_ref::<Array>() {
        ends.iter().map(|end| whole("an edge's end", &end)).collect::<JsResult<_>>()?
    } else {
        return Err(mismatch("edges", "an array of vertex positions", value));
    };
    let (pairs, []) = ends.as_chunks::<2>() else {
        return Err(JsError::new(
            "edges must hold two positions for each edge, but its length is odd",
        ));
    };
    Ok(pairs.iter().map(|&[u, v]| (u, v)).collect())
}
