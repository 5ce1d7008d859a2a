//! UCINET's DL: the first matrix of a file, whole, halved or as lists, of one mode or two.

mod header;

use crate::graph::Vertex;
use crate::read::builder::Numbered;
use crate::read::text::{is_among, parse};
use crate::read::{Builder, Result, counted, fail, quoted};
use header::{Header, Layout, Words};
use std::collections::HashMap;

pub(super) fn recognises(text: &str) -> bool {
    let mut words = Words(text);
    words.next().is_some_and(|first| is_among(first, "dl"))
        && words.next().is_some_and(header::is_phrase)
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut words = Words(text);
    parse(&mut words, graph).map_err(|error| error.about(words.0))
}

fn parse(words: &mut Words, graph: &mut Builder) -> Result<()> {
    let header = Header::parse(words)?;
    let mut data = Data::new(&header, graph)?;
    match header.layout {
        Layout::Full | Layout::UpperHalf | Layout::LowerHalf => data.matrix(words)?,
        _ => data.lists(words)?,
    }
    let (zeros, is_square) = (data.zeros, data.modes.len() == 1);
    (graph.is_matrix, graph.directed) = (true, is_square && header.layout == Layout::Full);
    graph.note_count("Dropped", zeros, "edge", " whose value is 0");
    if header.matrices > 1 {
        graph.note("Ignored the matrices after the first.");
    }
    Ok(())
}

/// One kind of vertices. UCINET compares their labels whatever the letter case.
struct Mode {
    vertices: Numbered,
    by_label: HashMap<String, Vertex>,
}

struct Data<'a> {
    header: &'a Header<'a>,
    graph: &'a mut Builder,
    /// That of the rows, and that of the columns if it is another.
    modes: Vec<Mode>,
    zeros: usize,
}

impl<'a> Data<'a> {
    fn new(header: &'a Header, graph: &'a mut Builder) -> Result<Self> {
        let [rows, columns] = &header.axes;
        let (Some(height), Some(width)) = (rows.count, columns.count) else {
            fail!("the number of vertices is missing; give “n”, or “nr” and “nc”");
        };
        let share_no_label = rows.labels.first().is_some_and(|label| {
            !columns.labels.is_empty()
                && !columns.labels.iter().any(|c| c.eq_ignore_ascii_case(label))
        });
        let sizes = if header.is_two_mode || height != width || share_no_label {
            graph.note("The matrix has two modes, so its rows and columns are separate vertices.");
            vec![("row ", height), ("column ", width)]
        } else {
            vec![("", height)]
        };
        let mode = |(prefix, count)| {
            Ok(Mode { vertices: graph.numbered(prefix, count)?, by_label: HashMap::new() })
        };
        let modes = sizes.into_iter().map(mode).collect::<Result<_>>()?;
        let mut data = Self { header, graph, modes, zeros: 0 };
        for (axis, labels) in [&rows.labels, &columns.labels].into_iter().enumerate() {
            let Numbered { first, count } = data.mode(axis).vertices;
            (first..first + count).zip(labels).for_each(|(v, label)| data.name(axis, v, label));
        }
        Ok(data)
    }

    fn mode(&mut self, axis: usize) -> &mut Mode {
        let last = self.modes.len() - 1;
        &mut self.modes[axis.min(last)]
    }

    fn name(&mut self, axis: usize, v: Vertex, label: &str) {
        self.mode(axis).by_label.insert(label.to_uppercase(), v);
        self.graph.label(v, label);
    }

    /// The vertex that a list refers to. A new label takes the next free number.
    fn vertex(&mut self, axis: usize, label: &str) -> Result<Vertex> {
        if !self.header.axes[axis].is_embedded {
            return self.mode(axis).vertices.parse(Some(label));
        }
        let Mode { vertices, by_label } = self.mode(axis);
        if let Some(&v) = by_label.get(&label.to_uppercase()) {
            return Ok(v);
        }
        if by_label.len() >= vertices.count as usize {
            fail!("{} is one more than the {}", quoted(label), counted(by_label.len(), "vertex"));
        }
        let v = vertices.first + by_label.len() as Vertex;
        self.name(axis, v, label);
        Ok(v)
    }

    /// Whether the value makes an edge.
    fn add(&mut self, u: Vertex, v: Vertex, value: &str) -> Result<bool> {
        let is_edge = !is_among(value, ". NA") && parse::value(value)? != 0.0;
        if is_edge {
            self.graph.join_with(u, v, value)?;
        }
        Ok(is_edge)
    }

    fn matrix(&mut self, words: &mut Words) -> Result<()> {
        let mut next = || match words.next() {
            Some(word) => Ok(word),
            None => fail!("the file ends inside the matrix; it is cut short"),
        };
        let [rows, columns] = [0, 1].map(|axis| self.mode(axis).vertices);
        let Header { layout, lacks_diagonal, axes, .. } = self.header;
        for column in (0..columns.count).take_while(|_| axes[1].is_embedded) {
            self.name(1, columns.first + column, next()?);
        }
        for row in 0..rows.count {
            if axes[0].is_embedded {
                self.name(0, rows.first + row, next()?);
            }
            let given = match layout {
                Layout::UpperHalf => row..columns.count,
                Layout::LowerHalf => 0..columns.count.min(row + 1),
                _ => 0..columns.count,
            };
            for column in given.filter(|&column| column != row || !lacks_diagonal) {
                self.add(rows.first + row, columns.first + column, next()?)?;
            }
        }
        if self.header.matrices < 2 && next().is_ok() {
            fail!("the matrix has more values than its size allows");
        }
        Ok(())
    }

    /// A line with `!` ends a matrix.
    fn lists(&mut self, words: &mut Words) -> Result<()> {
        let lines = words.0.split_inclusive('\n').take_while(|line| line.trim() != "!");
        let (layout, mut row) = (self.header.layout, 0);
        for line in lines {
            let mut cells = Words(line);
            if let Some(first) = cells.next() {
                row += 1;
                let u = match layout {
                    Layout::CountedList => self.mode(0).vertices.parse(Some(&row.to_string()))?,
                    _ => self.vertex(0, first)?,
                };
                while let Some(cell) = cells.next() {
                    let v = self.vertex(1, cell)?;
                    // An edge's line may go on to its value, and holds no further edge.
                    let rest = (layout == Layout::EdgeList).then(|| std::mem::take(&mut cells.0));
                    let value = Words(rest.unwrap_or("")).next().unwrap_or("1");
                    self.zeros += usize::from(!self.add(u, v, value)?);
                }
            }
            words.0 = &words.0[line.len()..];
        }
        Ok(())
    }
}
