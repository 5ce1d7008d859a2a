//! Matrix Market, in coordinate and array form. Each entry that is not zero is an edge.

use crate::read::builder::Numbered;
use crate::read::text::{begins, parse};
use crate::read::{Builder, ReadError, Result, fail, grouped, limits};
use std::borrow::Cow;

pub(super) fn recognises(text: &str) -> bool {
    let banner = text.trim_start().strip_prefix('%');
    banner.is_some_and(|rest| begins(rest.trim_start_matches(['%', ' ']), "MatrixMarket"))
}

struct Matrix {
    rows: Numbered,
    columns: Numbered,
    /// Whether entries give their own row and column.
    is_sparse: bool,
    /// In an array, how far below the diagonal each column starts; `None` if at the top.
    triangle: Option<u32>,
    /// The row and column of an array's next entry.
    next: (u32, u32),
    promised: u64,
    entries: u64,
    zeros: usize,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let banner = text.trim_start().lines().next().unwrap_or_default().to_ascii_lowercase();
    graph.is_matrix = true;
    let mut matrix: Option<Matrix> = None;
    parse::each_line(text, &['%'], |line| {
        match &mut matrix {
            Some(matrix) => matrix.entry(line, graph)?,
            None => matrix = Some(Matrix::new(&banner, line, graph)?),
        }
        Ok(())
    })?;
    let cut_short = |cause: String| Err(ReadError::new(cause).at(text, text.len()));
    let Some(Matrix { entries, promised, zeros, .. }) = matrix else {
        return cut_short("the file ends before the line that gives the matrix's size".into());
    };
    let Some(extra) = entries.checked_sub(promised) else {
        let [found, all] = [entries, promised].map(grouped);
        return cut_short(format!(
            "the file ends after {found} of its {all} entries; it is cut short"
        ));
    };
    graph.note_count("Kept", extra as usize, "line", " past the stated number of entries");
    graph.note_count("Dropped", zeros, "edge", " whose value is 0");
    Ok(())
}

impl Matrix {
    fn new(banner: &str, size: &str, graph: &mut Builder) -> Result<Self> {
        let is_sparse = !banner.contains("array");
        let is_mirrored = banner.contains("symmetric") || banner.contains("hermitian");
        let triangle = is_mirrored.then_some(u32::from(banner.contains("skew")));
        let mut words = size.split_whitespace();
        let height = parse::count(words.next(), "rows")?;
        let width = parse::count(words.next(), "columns")?;
        limits::vertices(if height == width { height } else { height.saturating_add(width) })?;
        let promised = match triangle {
            _ if is_sparse => limits::edges(parse::count(words.next(), "entries")?)? as u64,
            Some(_) if height != width => fail!("a symmetric matrix must be square"),
            Some(offset) => height * (height + 1) / 2 - height * u64::from(offset),
            None => height * width,
        };
        let (rows, columns) = if height == width {
            graph.directed = !is_mirrored;
            let all = graph.numbered("", height)?;
            (all, all)
        } else {
            graph.note("The matrix is not square, so its rows and columns are separate vertices.");
            (graph.numbered("row ", height)?, graph.numbered("column ", width)?)
        };
        let next = (triangle.unwrap_or(0), 0);
        Ok(Self { rows, columns, is_sparse, triangle, next, promised, entries: 0, zeros: 0 })
    }

    fn entry(&mut self, line: &str, graph: &mut Builder) -> Result<()> {
        let mut words = line.split_whitespace();
        let (u, v) = if self.is_sparse {
            (self.rows.parse(words.next())?, self.columns.parse(words.next())?)
        } else if self.entries == self.promised {
            fail!("the matrix has more than its {} entries", grouped(self.promised));
        } else {
            let (row, column) = self.next;
            let top = self.triangle.map_or(0, |offset| column + 1 + offset);
            self.next =
                if row + 1 < self.rows.count { (row + 1, column) } else { (top, column + 1) };
            (self.rows.first + row, self.columns.first + column)
        };
        self.entries += 1;
        // A pattern has no value, and a complex number weighs its modulus.
        let value = match (words.next(), words.next()) {
            (Some(real), Some(imaginary)) => {
                libm::hypot(parse::any_number(real)?, parse::any_number(imaginary)?)
                    .to_string()
                    .into()
            }
            (real, _) => Cow::from(real.unwrap_or("1")),
        };
        if parse::any_number(&value)? == 0.0 {
            self.zeros += usize::from(self.is_sparse);
            return Ok(());
        }
        graph.join_with(u, v, &value)
    }
}
