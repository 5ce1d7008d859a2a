//! The attributes of a node and the weight of an edge, among an item's fields.

use super::value::{Object, Value};
use crate::graph::{CLASS_SEPARATOR, Vertex};
use crate::read::Builder;
use crate::read::text::is_whole;

pub(super) const SOURCES: &[&str] =
    &["source", "from", "src", "source_id", "sourceId", "start", "_from", "v"];
pub(super) const TARGETS: &[&str] =
    &["target", "to", "dst", "target_id", "targetId", "end", "_to", "w"];

/// An item's fields, with those that Cytoscape, graphology or JGF wrap in an inner object.
pub(super) fn fields(item: Value<'_>) -> Option<Object<'_>> {
    let mut fields = item.object()?;
    let inner =
        fields.get(&["data", "attributes", "metadata", "properties"]).and_then(Value::object);
    fields.0.extend(inner.unwrap_or_default().0);
    Some(fields)
}

pub(super) fn describe(v: Vertex, fields: &Object, graph: &mut Builder) {
    // A place, and VOSviewer's named numbers.
    let inner = ["position", "weights", "scores"].map(|key| fields.get(&[key])?.object());
    for (name, value) in fields.0.iter().chain(inner.iter().flatten().flat_map(|all| &all.0)) {
        give(v, name, *value, false, graph);
    }
}

/// A list of texts or whole numbers is several classes. A text may be declared a `number`.
pub(super) fn give(v: Vertex, name: &str, value: Value, is_number: bool, graph: &mut Builder) {
    let class = |item: &Value<'_>| {
        item.scalar()
            .filter(|(text, is_text)| *is_text || is_whole(text))
            .map(|item| item.0.into_owned())
    };
    if let Some((text, is_text)) = value.scalar() {
        graph.attributes.set(v, name, &text, is_text && !is_number);
    } else if let Some(all) =
        value.array().and_then(|all| all.iter().map(class).collect::<Option<Vec<_>>>())
    {
        graph.attributes.set(v, name, &all.join(CLASS_SEPARATOR), true);
    }
}

/// Weighs the last edge by a number, or by the fields of an object.
pub(super) fn weigh(data: Value, graph: &mut Builder) {
    graph.offer("weight", &data.scalar().unwrap_or_default().0);
    for (name, value) in without_ends(fields(data).unwrap_or_default()).0 {
        graph.offer(&name, &value.scalar().unwrap_or_default().0);
    }
}

/// The ends of an edge may be numbers too.
pub(super) fn without_ends(mut fields: Object<'_>) -> Object<'_> {
    let ends = [SOURCES, TARGETS].map(|keys| keys.iter().find(|key| fields.get(&[key]).is_some()));
    if let [Some(source), Some(target)] = ends {
        fields
            .0
            .retain(|(name, _)| ![source, target].iter().any(|end| end.eq_ignore_ascii_case(name)));
    }
    fields
}
