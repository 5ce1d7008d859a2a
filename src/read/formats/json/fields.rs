//! The attributes of a node and the weight of an edge, among an item's fields.

use super::value::{Object, Value};
use crate::graph::Vertex;
use crate::read::builder::Builder;
use crate::read::builder::weights;

/// An item's fields, with those that Cytoscape, graphology or JGF wrap in an inner object.
pub(super) fn fields(item: Value<'_>) -> Option<Object<'_>> {
    let mut fields = item.object()?;
    let inner =
        fields.get(&["data", "attributes", "metadata", "properties"]).and_then(Value::object);
    fields.0.extend(inner.unwrap_or_default().0);
    Some(fields)
}

pub(super) fn describe(v: Vertex, fields: &Object, graph: &mut Builder) {
    let place = fields.get(&["position"]).and_then(Value::object).unwrap_or_default();
    for (name, value) in fields.0.iter().chain(&place.0) {
        if let Some((text, is_text)) = value.scalar() {
            graph.attributes.set(v, name, &text, is_text);
        }
    }
}

/// Weighs the last edge by a number, or by the fields of an object.
pub(super) fn weigh(data: Value, graph: &mut Builder) {
    if let Some(weight) = data.scalar().map(|(text, _)| weights::parse(&text)) {
        graph.weigh(weight);
    }
    for (name, value) in fields(data).unwrap_or_default().0 {
        value.scalar().into_iter().for_each(|(text, _)| graph.offer(&name, &text));
    }
}
