//! The Large Graph Layout format: `# vertex`, then a line for each neighbour, with its weight.

use crate::read::text::{number, parse};
use crate::read::{Builder, Result, fail, quoted};
use std::collections::HashSet;

/// Enough lines to tell the format.
const SAMPLE: usize = 5000;

enum Line<'a> {
    Vertex(&'a str),
    Neighbour { name: &'a str, weight: Option<&'a str> },
}

fn parse(line: &str) -> Option<Line<'_>> {
    let rest = line.strip_prefix('#');
    let mut words = rest.unwrap_or(line).split_whitespace();
    let (name, weight) = (words.next()?, words.next());
    let is_sound = words.next().is_none() && weight.is_none_or(|weight| number(weight).is_some());
    match rest {
        Some(_) => weight.is_none().then_some(Line::Vertex(name)),
        None => is_sound.then_some(Line::Neighbour { name, weight }),
    }
}

/// Numbered edges under one-word comments have this form too. There, no comment names a neighbour.
pub(super) fn recognises(text: &str) -> bool {
    let (mut vertex, mut vertices, mut neighbours) = (None, HashSet::new(), Vec::new());
    let mut could_be_edges = false;
    for line in parse::lines(text, &[]).take(SAMPLE) {
        match parse(line) {
            _ if line.contains([',', ';']) => return false,
            Some(Line::Vertex(name)) => vertex = Some(name),
            Some(Line::Neighbour { name, weight }) if vertex.is_some_and(|v| v != name) => {
                could_be_edges |= weight.is_some() && number(name).is_some();
                neighbours.push(name);
            }
            _ => return false,
        }
        vertices.extend(vertex);
    }
    !neighbours.is_empty() && !could_be_edges && vertices.len() > 1
        || neighbours.iter().any(|name| vertices.contains(name))
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut vertex = None;
    parse::each_line(text, &[], |line| {
        match (parse(line), vertex) {
            (Some(Line::Vertex(name)), _) => vertex = Some(graph.vertex(name)?),
            (Some(Line::Neighbour { name, weight }), Some(u)) => {
                let v = graph.vertex(name)?;
                graph.join_with(u, v, weight.unwrap_or_default())?;
            }
            _ => fail!("expected “# vertex”, or a neighbour below one, but found {}", quoted(line)),
        }
        Ok(())
    })
}
