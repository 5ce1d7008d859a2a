//! GDF, of GUESS and Gephi: a table under `nodedef>`, and another under `edgedef>`.

use super::keys::Owner;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::text::{begins, is_among, parse};
use crate::read::{Builder, Result, fail};

pub(super) fn recognises(text: &str) -> bool {
    let first = parse::lines(text, &['#']).next();
    first.is_some_and(opens_table)
}

fn opens_table(line: &str) -> bool {
    begins(line, "nodedef>") || begins(line, "edgedef>")
}

struct Head {
    name: String,
    is_text: bool,
    /// What an empty cell stands for.
    default: String,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    // The open table's columns: all, those that name a vertex or two ends, and `label` or `directed`.
    let (mut heads, mut keys, mut special) = (Vec::new(), Vec::new(), None);
    parse::each_line(text, &[], |line| {
        if opens_table(line) {
            heads = cells(&line["nodedef>".len()..]).into_iter().map(head).collect();
            let find = |name| heads.iter().position(|head: &Head| is_among(&head.name, name));
            let ends = vec![find("node1").unwrap_or(0), find("node2").unwrap_or(1)];
            (keys, special) = match begins(line, "node") {
                true => (vec![find("name").unwrap_or(0)], find("label")),
                false => (ends, find("directed")),
            };
            return Ok(());
        } else if keys.is_empty() || line.starts_with("# ") {
            return Ok(());
        }
        let cells = cells(line);
        let cell = |column: usize| cells.get(column).copied().filter(|cell| !cell.is_empty());
        let special = special.and_then(cell).unwrap_or_default();
        let owner = match (cell(keys[0]), keys.get(1).map(|&key| cell(key))) {
            (Some(name), None) => {
                let v = graph.declare(name)?;
                graph.label(v, special);
                Owner::Vertex(v)
            }
            (Some(source), Some(Some(target))) => {
                graph.directed |= is_among(special, "true");
                graph.edge(source, target).map(|()| Owner::LastEdge)?
            }
            (None, None) => fail!("a vertex has no name"),
            _ => fail!("an edge needs two vertices, and one is missing"),
        };
        for at in (0..heads.len().min(MOST_ATTRIBUTES + 3)).filter(|at| !keys.contains(at)) {
            let Head { name, is_text, default } = &heads[at];
            owner.give(name, cell(at).unwrap_or(default), *is_text, graph);
        }
        Ok(())
    })
}

/// Reads a column such as `home town VARCHAR` or `floor INT default 7`.
fn head(column: &str) -> Head {
    let at = column.to_ascii_lowercase().find(" default ").unwrap_or(column.len());
    let (column, default) = (column[..at].trim_end(), column.get(at + " default ".len()..));
    let (name, kind) = column.rsplit_once(' ').unwrap_or((column, ""));
    let [name, default] =
        [name, default.unwrap_or("")].map(|text| text.trim_matches([' ', '"', '\'']).into());
    Head { name, is_text: begins(kind, "varchar"), default }
}

/// Either kind of quote protects commas, and ends only before a comma, as in `'O'Neil, Jo',1`.
fn cells(line: &str) -> Vec<&str> {
    let (mut cells, mut rest) = (Vec::new(), Some(line));
    // A quote that found no end is not looked for again, or a line could take quadratic time.
    let mut quotes = vec!['"', '\''];
    while let Some(text) = rest.map(str::trim_start) {
        let quote = text.chars().next().filter(|first| quotes.contains(first));
        let quoted = quote.and_then(|quote| {
            text.match_indices(quote).skip(1).find_map(|(end, _)| {
                let after = text[end + 1..].trim_start();
                let next = after.strip_prefix(',');
                (after.is_empty() || next.is_some()).then(|| (&text[1..end], next))
            })
        });
        quotes.retain(|&other| quoted.is_some() || Some(other) != quote);
        let bare = || text.split_once(',').map_or((text, None), |(cell, next)| (cell, Some(next)));
        let (cell, next) = quoted.unwrap_or_else(bare);
        cells.push(cell.trim());
        rest = next;
    }
    cells
}
