//! CX and CX2, of NDEx and Cytoscape: an array of aspects, each of which may come in fragments.

use super::fields;
use super::value::{Object, Value};
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::{Builder, Result, fail, quoted};
use std::collections::HashMap;

pub(super) fn recognises(fragments: &[Value]) -> bool {
    let first = fragments.first().and_then(|first| first.object()).unwrap_or_default();
    let is_aspect = |key| first.0.len() == 1 && first.get(&[key]).is_some_and(Value::is_array);
    first.get(&["CXVersion", "numberVerification"]).is_some()
        || ["metaData", "nodes", "edges", "networkAttributes"].into_iter().any(is_aspect)
}

pub(super) fn read<'a>(fragments: &[Value<'a>], graph: &mut Builder) -> Result<()> {
    let fragments: Vec<_> = fragments.iter().filter_map(|fragment| fragment.object()).collect();
    let aspect = |name: &'static str| {
        let elements = fragments.iter().filter_map(move |fragment| fragment.get(&[name])?.array());
        elements.flatten().map(|element| (element, element.object().unwrap_or_default()))
    };
    for (_, status) in aspect("status") {
        if status.name(&["success"]).is_some_and(|success| success == "false") {
            let cause = quoted(&status.name(&["error"]).unwrap_or_default());
            fail!("the program that wrote it failed, so the network is not whole: {cause}");
        }
    }
    let declared = |kind| -> Vec<_> {
        let all = aspect("attributeDeclarations").filter_map(|(_, kinds)| inner(&kinds, kind));
        let about = |(name, about): (String, Value<'a>)| Some((name, about.object()?));
        all.flat_map(|all| all.0).filter_map(about).take(MOST_ATTRIBUTES).collect()
    };
    let (of_nodes, of_edges) = (declared("nodes"), declared("edges"));
    for (element, node) in aspect("nodes") {
        let id = node.name(&["@id", "id"]).ok_or_else(|| element.fault("a node has no id"))?;
        let v = graph.declare(&id)?;
        let mut values = values(&node, &of_nodes);
        let label = node.name(&["n"]).or_else(|| values.name(&["name"]));
        graph.label(v, &label.unwrap_or_default());
        values.0.extend(node.0.into_iter().filter(|(name, _)| name == "x" || name == "y"));
        fields::describe(v, &values, graph);
    }
    let mut edges = HashMap::new();
    for (element, edge) in aspect("edges") {
        let source = edge.name(&["s"]).ok_or_else(|| element.fault("an edge has no source"))?;
        let target = edge.name(&["t"]).ok_or_else(|| element.fault("an edge has no target"))?;
        graph.edge(&source, &target)?;
        edges.extend(edge.name(&["@id"]).map(|id| (id, graph.last_edge())));
        for (name, value) in values(&edge, &of_edges).0 {
            graph.offer(&name, &value.name().unwrap_or_default());
        }
    }
    // The first CX lists the attributes apart: the owner, the name, the value and its type.
    for (_, fact) in aspect("edgeAttributes") {
        if let [Some(owner), Some(name), Some(value)] =
            ["po", "n", "v"].map(|key| fact.name(&[key]))
            && let Some(edge) = edges.get(&owner)
        {
            graph.weights.offer(edge.clone(), &name, &value);
        }
    }
    let vertex = |fact: &Object, key, graph: &Builder| graph.find(&fact.name(&[key])?);
    for (_, fact) in aspect("nodeAttributes") {
        if let (Some(v), Some(name)) = (vertex(&fact, "po", graph), fact.name(&["n"]))
            && let Some(value) = fact.get(&["v"])
        {
            fields::give(
                v,
                &name,
                value,
                fact.name(&["d"]).is_some_and(|kind| kind != "string"),
                graph,
            );
        }
    }
    for (_, mut place) in aspect("cartesianLayout") {
        if let Some(v) = vertex(&place, "node", graph) {
            place.0.retain(|(name, _)| name == "x" || name == "y");
            fields::describe(v, &place, graph);
        }
    }
    Ok(())
}

/// A CX2 element's attributes. A declaration may give one a shorter key `a`, and a default `v`.
fn values<'a>(element: &Object<'a>, declared: &[(String, Object<'a>)]) -> Object<'a> {
    let mut values = inner(element, "v").unwrap_or_default();
    for (name, about) in declared {
        let key = about.name(&["a"]).unwrap_or(name.into());
        match values.0.iter_mut().find(|(given, _)| *given == key || given == name) {
            Some((given, _)) => given.clone_from(name),
            None => values.0.extend(about.get(&["v"]).map(|default| (name.clone(), default))),
        }
    }
    values
}

fn inner<'a>(object: &Object<'a>, key: &str) -> Option<Object<'a>> {
    object.get(&[key])?.object()
}
