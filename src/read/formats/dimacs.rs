//! DIMACS graphs (`p edge`, `p col`, `p sp`, `p max`), and PACE's form of them without the `e`.

use crate::read::text::{is_among, is_whole, parse};
use crate::read::{Builder, ReadError, Result, counted, fail, grouped, limits, quoted};

pub(super) fn recognises(text: &str) -> bool {
    let first = parse::lines(text, &['c', 'C', '%', '#']).next();
    let words: Vec<_> = first.unwrap_or_default().split_whitespace().take(3).collect();
    matches!(words[..], ["p" | "P", problem, count] if is_whole(count)
        && is_among(problem, "edge edges col clq sp max min asn mat tw td tdp ds cep graph"))
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let (mut vertices, mut promised, mut has_vertex_values) = (None, 0, false);
    parse::each_line(text, &['c', 'C', '%', '#'], |line| {
        let mut words = line.split_whitespace().peekable();
        let kind = words.next_if(|word| !is_whole(word)).unwrap_or("e");
        match (kind, vertices) {
            ("p" | "P", None) => {
                let count = parse::count(words.nth(1), "vertices")?;
                promised = limits::edges(parse::count(words.next(), "edges")?)?;
                vertices = Some(graph.numbered("", count)?);
            }
            ("p" | "P", Some(_)) => fail!("there is a second “p” line"),
            ("e" | "E" | "a", Some(vertices)) => {
                let (u, v) = (vertices.parse(words.next())?, vertices.parse(words.next())?);
                graph.join_with(u, v, words.next().unwrap_or_default())?;
                graph.directed |= kind == "a";
            }
            ("n", Some(vertices)) => match (vertices.parse(words.next()), words.next()) {
                (Ok(v), Some(value)) => graph.attributes.set(v, "value", value, false),
                _ => has_vertex_values = true,
            },
            ("v" | "d" | "x", Some(_)) => has_vertex_values = true,
            _ => fail!(
                "expected a line that starts with c, p, e, a or n, but found {}",
                quoted(line)
            ),
        }
        Ok(())
    })?;
    // Some published files count each edge from both ends.
    let found = graph.edge_count();
    let counts =
        format!("{}, and the “p” line promises {}", counted(found, "edge"), grouped(promised));
    if found < promised && found * 2 != promised {
        let cause = format!("the file ends after {counts}; it is cut short");
        return Err(ReadError::new(cause).at(text, text.len()));
    }
    if found != promised {
        graph.note(format!("The file lists {counts}."));
    }
    if has_vertex_values {
        graph.note("Ignored some lines about the vertices.");
    }
    Ok(())
}
