//! The shapes that graphs take in JSON: d3 and NetworkX node-link, graphology, Cytoscape, vis.js,
//! JSON Graph Format, CX, VOSviewer, and plain arrays and objects.

mod cx;
mod fields;
mod lenient;
mod node_link;
mod value;

use crate::graph::Vertex;
use crate::read::{Builder, Result, fail};
use node_link::Lists;
use std::collections::HashSet;
use value::{Object, Value};

const NODES: &[&str] = &["nodes", "vertices"];
const EDGES: &[&str] = &["links", "edges", "relationships", "arcs"];
const WRAPPERS: &[&str] = &["elements", "graph", "graphs", "network", "data"];

/// A name such as `[a]` may start an edge list, so the bracket alone is not enough.
pub(super) fn recognises(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some(end) = [("//", "\n"), ("/*", "*/")].iter().find(|c| rest.starts_with(c.0)) {
        rest = rest.split_once(end.1).map_or("", |(_, after)| after.trim_start());
    }
    rest.strip_prefix(['{', '[']).is_some_and(|inside| {
        let first_line = inside.lines().next().unwrap_or_default().trim();
        first_line.is_empty()
            || first_line.starts_with(['"', '\'', '{', '[', '(', '}', ']', '/'])
            || first_line.contains(": [")
    })
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let text = lenient::standardise(text)?;
    let read = match &value::parse(&text)?[..] {
        &[whole] => document(whole, graph, 0),
        lines => items(lines, graph),
    };
    read.map_err(|error| error.within(&text))
}

fn document(value: Value, graph: &mut Builder, wrappers: usize) -> Result<()> {
    if let Some(list) = value.array() {
        if cx::recognises(&list) {
            return cx::read(&list, graph);
        }
        let holds_graph =
            |item: &Value| item.object().is_some_and(|o| o.get(NODES).and(o.get(EDGES)).is_some());
        let Some(&first) = list.first().filter(|first| holds_graph(first)) else {
            return items(&list, graph);
        };
        graph.note_count("Ignored", list.len() - 1, "graph", " after the first");
        return document(first, graph, wrappers);
    }
    let object = value.object().unwrap_or_default();
    let kind =
        object.get(&["options"]).and_then(|options| options.object()?.get(&["type"])?.name());
    graph.directed |= object.get(&["directed"]).is_some_and(Value::is_true)
        || kind.is_some_and(|kind| kind != "undirected");
    if has_keyword_for_vertex(&object) {
        neighbours_by_name(&object, graph)
    } else if object.get(NODES).or(object.get(EDGES)).is_some() {
        nodes_and_edges(&object, graph)
    } else if let Some(inner) = object.get(WRAPPERS).filter(|_| wrappers < 3) {
        document(inner, graph, wrappers + 1)
    } else if let Some((sources, targets)) =
        object.get(&["source", "from"]).zip(object.get(&["target", "to"]))
    {
        columns(object, [sources, targets], graph)
    } else if !object.0.is_empty() && object.0.iter().all(|row| node_link::has_ends(row.1)) {
        // A data frame by rows.
        items(&object.0.iter().map(|row| row.1).collect::<Vec<_>>(), graph)
    } else {
        neighbours_by_name(&object, graph)
    }
}

/// In a graph of words, `network` or `links` may be a vertex. Its value then lists other keys.
fn has_keyword_for_vertex(object: &Object) -> bool {
    let keys: HashSet<_> = object.0.iter().map(|member| &*member.0).collect();
    let lists_keys = |list: Value| {
        let names = list.object().map(|names| names.0.into_iter().map(|name| name.0).collect());
        let names: Vec<String> = names.or_else(|| list.strings()).unwrap_or_default();
        !names.is_empty() && names.iter().all(|name| keys.contains(&**name))
    };
    let keywords = [NODES, EDGES, WRAPPERS, &["source", "from"]];
    object.0.iter().all(|member| member.1.is_list())
        && keywords.iter().filter_map(|keys| object.get(keys)).any(lists_keys)
}

fn nodes_and_edges(object: &Object, graph: &mut Builder) -> Result<()> {
    let mut lists = Lists::default();
    for (key, node) in members(object.get(NODES).or(object.get(&["items"])), "nodes")? {
        lists.node(key, node)?;
    }
    for (_, edge) in members(object.get(EDGES), "edges")? {
        lists.edge(edge)?;
    }
    let vertices = lists.build(graph)?;
    if let Some(rows) = object.get(&["adjacency"]).and_then(Value::array) {
        vertices.iter().zip(rows).try_for_each(|(&u, row)| neighbours(u, row, graph))?;
    } else if object.get(EDGES).is_none() {
        graph.note("Found no list named “edges” or “links”, so the graph has no edges.");
    }
    Ok(())
}

/// The items of an array, or the members of an object with their keys.
fn members<'a>(list: Option<Value<'a>>, things: &str) -> Result<Vec<(Option<String>, Value<'a>)>> {
    let Some(list) = list else { return Ok(Vec::new()) };
    match (list.array(), list.object()) {
        (Some(items), _) => Ok(items.into_iter().map(|item| (None, item)).collect()),
        (_, Some(object)) => {
            Ok(object.0.into_iter().map(|(key, item)| (Some(key), item)).collect())
        }
        _ => Err(list.fault(&format!("the {things} are not a list"))),
    }
}

/// A data frame by columns, or a single edge.
fn columns(frame: Object, ends: [Value; 2], graph: &mut Builder) -> Result<()> {
    let cells = |end| members(Some(end), "ends").unwrap_or_else(|_| vec![(None, end)]);
    let [sources, targets] = ends.map(cells);
    if sources.len() != targets.len() {
        fail!("the sources and the targets differ in number");
    }
    sources.iter().zip(&targets).try_for_each(|((_, source), (_, target))| {
        match source.name().zip(target.name()) {
            Some((source, target)) => graph.edge(&source, &target),
            None => Err(source.fault("an edge lacks an end")),
        }
    })?;
    for (name, column) in &fields::without_ends(frame).0 {
        for (edge, (_, cell)) in cells(*column).iter().enumerate().take(sources.len()) {
            graph.weights.offer(edge..edge + 1, name, &cell.name().unwrap_or_default());
        }
    }
    Ok(())
}

/// An array of edges, of Cytoscape's elements, or of a matrix's rows.
fn items(items: &[Value], graph: &mut Builder) -> Result<()> {
    if is_matrix(items) {
        return matrix(items, graph);
    }
    let (mut lists, mut has_edges) = (Lists::default(), false);
    for &item in items {
        if node_link::is_edge(item) {
            has_edges = true;
            lists.edge(item)?;
        } else {
            lists.node(None, item)?;
        }
    }
    if !has_edges {
        fail!("found no edges: no item of the array has a “source” and a “target”");
    }
    lists.build(graph).map(drop)
}

/// As in a table, `null` or `NaN` in a matrix is no edge.
fn entry(cell: Value) -> Option<f64> {
    cell.number().or(cell.is_nothing().then_some(0.0))
}

/// Three weighted edges are square too, so three rows must hold only zeros and ones.
fn is_matrix(rows: &[Value]) -> bool {
    let fits = |cell: &Value| entry(*cell).is_some_and(|n| rows.len() > 3 || n == 0.0 || n == 1.0);
    let is_row =
        |row: &Value| row.array().is_some_and(|r| r.len() == rows.len() && r.iter().all(fits));
    rows.len() >= 3 && rows.iter().all(is_row)
}

fn matrix(rows: &[Value], graph: &mut Builder) -> Result<()> {
    graph.note("Read the array as an adjacency matrix.");
    graph.is_matrix = true;
    graph.numbered("", rows.len() as u64)?;
    for (u, row) in (0..).zip(rows) {
        for (v, cell) in (0..).zip(row.array().unwrap_or_default()) {
            if entry(cell) != Some(0.0) {
                graph.join(u, v)?;
                fields::weigh(cell, graph);
            }
        }
    }
    Ok(())
}

/// `{"a": ["b", "c"]}` or `{"a": {"b": {}, "c": 2}}`.
fn neighbours_by_name(object: &Object, graph: &mut Builder) -> Result<()> {
    if object.0.is_empty() || !object.0.iter().all(|member| member.1.is_list()) {
        fail!("found no graph: expected “nodes” with “edges” or “links”, or “elements”");
    }
    graph.note("Read each key as a vertex, and its value as that vertex's neighbours.");
    object.0.iter().try_for_each(|(name, list)| {
        let u = graph.vertex(name)?;
        neighbours(u, *list, graph)
    })
}

fn neighbours(u: Vertex, list: Value, graph: &mut Builder) -> Result<()> {
    for (key, item) in members(Some(list), "neighbours")? {
        let has_data = key.is_some() || item.is_list();
        let name = key.map(Into::into).or_else(|| node_link::end(item));
        let v = graph.vertex(&name.ok_or_else(|| item.fault("a neighbour has no name"))?)?;
        graph.join(u, v)?;
        if has_data {
            fields::weigh(item, graph);
        }
    }
    Ok(())
}
