//! A table of vertices that lies beside the edges, and supplies labels, attributes and lone vertices.

use crate::read::builder::Builder;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::error::Result;
use crate::read::table::parsed::Table;
use crate::read::table::rows::{Row, Rows, cell, width};
use crate::read::table::sample::{usual_width, values};
use crate::read::text::parse::{is_among, number};
use hashbrown::HashSet;

/// The key is looked for among so many columns.
pub(super) const KEY_COLUMNS: usize = 4;

/// Adds the table's vertices to the graph. False, with nothing changed, unless a column of it
/// names most of the graph's vertices, each once.
pub(crate) fn name_vertices(table: &Table, graph: &mut Builder) -> Result<bool> {
    let (mut rows, mut first) = (Rows::new(table.sample.text, table.reading.dialect), Row::new());
    for _ in 0..table.reading.skip {
        rows.next_into(&mut first)?;
    }
    let mut below = rows.clone();
    let Some(key) =
        key_column(rows.clone(), graph).filter(|_| below.next_into(&mut first) == Ok(true))
    else {
        return Ok(false);
    };
    let is_head = table.reading.header || is_among(cell(&first, key), "id name label node vertex");
    let has_header = is_head && graph.find(cell(&first, key)).is_none();
    let body = table.sample.from(table.reading.skip + 1);
    let label = if has_header {
        let named = |word| (0..first.len()).find(|&at| at != key && is_among(&first[at], word));
        ["label", "name", "title"].into_iter().find_map(named)
    } else {
        None
    };
    // Else the one other column, if it gives each vertex a word of its own.
    let is_names = |&at: &usize| {
        let names = values(body, &[at]);
        names.len() == body.len() && names.iter().all(|name| number(name).is_none())
    };
    let label = label.or((usual_width(body) == 2 && key < 2).then(|| 1 - key).filter(is_names));
    let columns = first.len().max(usual_width(body));
    let mut names = attribute_names(has_header.then_some(&first), key, columns);
    names.retain(|&(at, _)| Some(at) != label);
    graph.attributes.has_decimal_commas = table.reading.dialect.delimiter != b',';
    let before = graph.vertex_count();
    (if has_header { below } else { rows }).each(|row, _| {
        if !cell(row, key).is_empty() {
            let v = graph.vertex(cell(row, key))?;
            graph.label(v, label.map_or("", |label| cell(row, label)));
            names
                .iter()
                .for_each(|(at, name)| graph.attributes.set(v, name, cell(row, *at), false));
        }
        Ok(())
    })?;
    graph.note_count("Added", graph.vertex_count() - before, "vertex", " that no edge names");
    Ok(true)
}

/// The columns beside the key, each with a name of its own.
pub(super) fn attribute_names(
    header: Option<&Row>,
    key: usize,
    width: usize,
) -> Vec<(usize, String)> {
    let mut seen = HashSet::new();
    let name = |at: usize| match header.map(|heads| cell(heads, at)) {
        // The row numbers of pandas and R.
        Some("") if at == 0 => None,
        None if width == 2 => Some((at, "class".into())),
        None | Some("") => Some((at, format!("column {}", at + 1))),
        Some(head) if seen.insert(head) => Some((at, head.into())),
        Some(head) => Some((at, format!("{head} (column {})", at + 1))),
    };
    // One more than fit, so that the loss is noted.
    (0..width).filter(|&at| at != key).filter_map(name).take(MOST_ATTRIBUTES + 1).collect()
}

fn key_column(mut rows: Rows, graph: &Builder) -> Option<usize> {
    let mut found: [(HashSet<_>, usize); KEY_COLUMNS] = Default::default();
    let counted = rows.each(|row, _| {
        for (name, (vertices, mentions)) in row[..width(row)].iter().zip(&mut found) {
            vertices.extend(graph.find(name).inspect(|_| *mentions += 1));
        }
        Ok(())
    });
    let is_key =
        |&at: &usize| found[at].0.len() == found[at].1 && found[at].1 * 2 > graph.vertex_count();
    counted.ok().and((0..KEY_COLUMNS).rev().filter(is_key).max_by_key(|&at| found[at].1))
}
