//! METIS: the line `n m [fmt [ncon]]`, then the neighbours of each vertex in turn, numbered from 1.

use crate::graph::Vertex;
use crate::read::builder::Numbered;
use crate::read::builder::repeats::signed_hash;
use crate::read::text::{is_whole, parse};
use crate::read::{Builder, ReadError, Result, counted, fail, grouped, limits, quoted};
use std::collections::HashSet;

/// Nothing marks the format but that it adds up: n lines, with each of m edges at both its ends.
pub(super) fn recognises(text: &str) -> bool {
    let mut balance = 0_u64;
    let walked = walk(text, |u, v, _| {
        if u == v {
            fail!("a self-loop");
        }
        balance = balance.wrapping_add(signed_hash(u, v));
        Ok(())
    });
    walked.is_ok_and(|header| header.edges > 1) && balance == 0
}

/// Whether a file has the look of the format, even if it does not add up.
pub(super) fn resembles(text: &str) -> bool {
    let mut lines = lines(text);
    let header: Vec<_> = lines.next().unwrap_or_default().split_whitespace().collect();
    let has_header = (2..=4).contains(&header.len()) && header.iter().all(|word| is_whole(word));
    let rows: Vec<Vec<_>> = lines.take(100).map(|row| row.split_whitespace().collect()).collect();
    let widths: HashSet<_> = rows.iter().map(Vec::len).filter(|&width| width > 0).collect();
    has_header
        && rows.iter().flatten().all(|word| is_whole(word) && *word != "0")
        && (widths.len() != 1 || !widths.contains(&header.len()) && !widths.contains(&2))
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    (graph.is_matrix, graph.directed) = (true, true);
    let header = walk(text, |u, v, weight| graph.join_with(u, v, weight))?;
    graph.numbered("", header.vertices.count.into())?;
    let names: Vec<_> = (1..=header.vertex_values).map(|at| format!("value {at}")).collect();
    for (line, v) in lines(text).skip(1).zip(0..header.vertices.count) {
        for (name, value) in names.iter().zip(line.split_whitespace()) {
            graph.attributes.set(v, name, value, false);
        }
    }
    Ok(())
}

struct Header {
    vertices: Numbered,
    edges: usize,
    /// How many numbers come before a vertex's neighbours.
    vertex_values: usize,
    has_edge_weights: bool,
}

impl Header {
    fn parse(line: &str) -> Result<Self> {
        let mut words = line.split_whitespace();
        let count = limits::vertices(parse::count(words.next(), "vertices")?)? as Vertex;
        let edges = limits::edges(parse::count(words.next(), "edges")?)?;
        let code = words.next().unwrap_or("0");
        let Ok(flags @ 0..8) = usize::from_str_radix(code, 2) else {
            fail!("expected a format code such as 011, but found {}", quoted(code));
        };
        let weights = parse::count(words.next().or(Some("1")), "vertex weights")?.min(1000);
        let vertex_values = (flags >> 2) + (flags >> 1 & 1) * weights as usize;
        let vertices = Numbered { first: 0, count };
        Ok(Self { vertices, edges, vertex_values, has_edge_weights: flags & 1 == 1 })
    }
}

/// The lines from the header on. A blank one is a vertex without neighbours.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.starts_with('%')).skip_while(|l| l.is_empty())
}

/// Calls `visit` on each vertex, neighbour and weight, and checks their numbers against the header.
fn walk(text: &str, mut visit: impl FnMut(Vertex, Vertex, &str) -> Result<()>) -> Result<Header> {
    let mut lines = lines(text);
    let first = lines.next().unwrap_or(text);
    let header = Header::parse(first).map_err(|error| error.about(first))?;
    let mut left = 2 * header.edges;
    for (line, u) in lines.zip(0..) {
        let mut words = line.split_whitespace().skip(header.vertex_values);
        while let Some(word) = words.next() {
            if u >= header.vertices.count || left == 0 {
                let cause = "there are more vertices or edges than the first line promises";
                return Err(ReadError::new(cause).about(line));
            }
            left -= 1;
            let weight = if header.has_edge_weights { words.next().unwrap_or("") } else { "" };
            let neighbour = header.vertices.parse(Some(word));
            neighbour.and_then(|v| visit(u, v, weight)).map_err(|error| error.about(line))?;
        }
    }
    if left > 0 {
        let (missing, edges) = (counted(left, "neighbour"), grouped(header.edges));
        let cause = format!("the file lacks {missing} for its {edges} edges; it is cut short");
        return Err(ReadError::new(cause).at(text, text.len()));
    }
    Ok(header)
}
