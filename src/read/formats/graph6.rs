//! Brendan McKay's graph6, sparse6 and digraph6: a graph a line, at six bits a character.

use crate::graph::Vertex;
use crate::read::text::parse;
use crate::read::{Builder, Result, counted, fail, grouped, limits};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// Without a header, the length of each line must be the one that its first character implies.
pub(super) fn recognises(text: &str) -> bool {
    let is_graph = |line| Code::parse(line).is_ok_and(|code| code.vertices > 3);
    HEADERS.iter().any(|header| text.trim_start().starts_with(header))
        || lines(text).take(10).all(is_graph)
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut lines = lines(text);
    let code = Code::parse(lines.next().unwrap_or_default())?;
    for v in 0..code.vertices {
        graph.vertex(&v.to_string())?;
    }
    graph.note_count("Ignored", lines.count(), "graph", " after the first");
    let (n, is_square) = (code.vertices, code.mark == "&");
    if code.mark == ":" {
        return code.read_sparse(graph);
    }
    graph.directed = is_square;
    let pairs = (0..n).flat_map(|u| (0..if is_square { n } else { u }).map(move |v| (u, v)));
    pairs.zip(code.bits()).filter(|&(_, bit)| bit == 1).try_for_each(|((u, v), _)| graph.join(u, v))
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    let text = text.trim_start();
    let text = HEADERS.iter().find_map(|header| text.strip_prefix(header)).unwrap_or(text);
    parse::lines(text, &[])
}

struct Code<'a> {
    /// `:` for sparse6 and `&` for digraph6.
    mark: &'a str,
    vertices: Vertex,
    data: &'a [u8],
}

impl<'a> Code<'a> {
    fn parse(line: &'a str) -> Result<Self> {
        let (mark, rest) = line.split_at(line.starts_with([':', '&']).into());
        let rest = rest.as_bytes();
        if !rest.iter().all(|byte| (b'?'..=b'~').contains(byte)) {
            fail!("the graph has a character outside “?” to “~”");
        }
        let parts = match rest {
            [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
            [b'~', rest @ ..] => rest.split_at_checked(3),
            _ => rest.split_at_checked(1),
        };
        let Some((size, data)) = parts else { fail!("the number of vertices is missing") };
        let n = size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - b'?'));
        let vertices = limits::vertices(n)? as Vertex;
        let length = match mark {
            ":" => data.len() as u64,
            "&" => (n * n).div_ceil(6),
            _ => (n * n.saturating_sub(1) / 2).div_ceil(6),
        };
        if length != data.len() as u64 {
            let (n, found) = (counted(n as usize, "vertex"), grouped(data.len()));
            fail!("the edges of {n} take {} characters, not {found}", grouped(length));
        }
        Ok(Self { mark, vertices, data })
    }

    fn bits(&self) -> impl Iterator<Item = Vertex> {
        let six = |&byte: &u8| (0..6).rev().map(move |at| Vertex::from((byte - b'?') >> at & 1));
        self.data.iter().flat_map(six)
    }

    /// Each step is a bit that moves on to the next vertex, and a number: a neighbour, or a later
    /// vertex to jump to.
    fn read_sparse(&self, graph: &mut Builder) -> Result<()> {
        let width = Vertex::BITS - (self.vertices.max(2) - 1).leading_zeros();
        let (mut bits, mut v) = (self.bits(), 0);
        while let Some(step) = bits.next()
            && let Some(u) = (0..width).try_fold(0, |u, _| Some(u << 1 | bits.next()?))
        {
            v += step;
            if u.max(v) >= self.vertices {
                break;
            } else if u > v {
                v = u;
            } else {
                graph.join(u, v)?;
            }
        }
        Ok(())
    }
}
