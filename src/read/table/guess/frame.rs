//! A sample with its title and header fixed, and what is known of its columns.

use super::column::Column;
use super::vocabulary::{MAX_COLUMNS, named_pairs};
use crate::read::table::{Reading, Row, Sample, cell, column, usual_width, values, width};
use crate::read::text::{Head, is_whole};

pub(crate) struct Frame<'a> {
    pub sample: &'a Sample<'a>,
    /// The reading that every shape starts from.
    pub base: Reading,
    pub header: Option<&'a Row<'a>>,
    /// The names of the columns: the header's, or those of a comment that serves as one.
    pub heads: Row<'a>,
    pub body: &'a [Row<'a>],
    /// At least two.
    pub(super) columns: Vec<Column<'a>>,
    /// The pairs of columns that `heads` name as ends, the likeliest first.
    pub named_pairs: Vec<[usize; 2]>,
}

impl<'a> Frame<'a> {
    pub fn new(sample: &'a Sample<'a>, skip: usize, has_header: bool) -> Self {
        let base = Reading::new(sample.dialect, skip, has_header);
        let body = sample.from(base.first_row());
        let header = sample.rows.get(skip).filter(|_| has_header);
        let mut heads = header.cloned().or_else(|| last_comment(sample, body)).unwrap_or_default();
        if has_header && has_row_names(&heads, body) {
            heads.insert(0, "".into());
        }
        let widest = body.iter().chain([&heads]).map(|row| width(row)).max().unwrap_or(0);
        let column_at = |at| Column::new(body, at, cell(&heads, at));
        let columns: Vec<_> = (0..widest.clamp(2, MAX_COLUMNS)).map(column_at).collect();
        let mut named_pairs = named_pairs(&heads);
        // Above `node3` and `node4`, `node1` and `node2` are vertices themselves.
        named_pairs.retain(|&[end, _]| {
            let is_alike = |name| Head::of(name).0.first() == columns[end].head.0.first();
            columns[end].head.0.len() == 1 || !column(body, end).take(20).any(is_alike)
        });
        Self { sample, base, header, heads, body, columns, named_pairs }
    }

    /// The base reading with some changes.
    pub fn reading(&self, change: impl FnOnce(&mut Reading)) -> Reading {
        let mut reading = self.base.clone();
        change(&mut reading);
        reading
    }

    /// The rows of the body that follow each other in the file.
    pub fn unbroken(&self) -> &'a [Row<'a>] {
        &self.body[..self.sample.unbroken.saturating_sub(self.base.first_row())]
    }
}

/// The comment just above the table, if it is as wide and names the ends.
fn last_comment<'a>(sample: &Sample<'a>, body: &[Row]) -> Option<Row<'a>> {
    let names = Sample::of(sample.comments().last()?, sample.dialect).rows.pop()?;
    (width(&names) == usual_width(body) && !named_pairs(&names).is_empty()).then_some(names)
}

/// R writes a column of row names without a cell for it in the header.
fn has_row_names(heads: &Row, body: &[Row]) -> bool {
    let is_one_wider = |row: &Row| width(row) == heads.len() + 1 && is_whole(&row[0]);
    body.iter().all(is_one_wider)
        && values(body, &[0]).len() == body.len()
        && (body.len() > 5 || !values(body, &[1]).is_disjoint(&values(body, &[2])))
}
