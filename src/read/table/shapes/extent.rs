//! Where a matrix's entries lie, between its names and any totals or remarks.

use crate::read::table::{Row, cell, entry, plain, width};
use crate::read::text::{is_among, is_whole};
use hashbrown::HashSet;
use std::borrow::Cow;

/// With fewer rows or columns, one may equal the sum of the others by chance.
const MIN_TERMS: usize = 3;

pub(crate) struct Extent {
    /// The column that holds the rows' names, or is left empty for them: the first or the last.
    pub names: Option<usize>,
    /// 1 if it is the first.
    pub skipped: usize,
    pub height: usize,
    /// How many columns hold entries, and how many of totals and of remarks follow.
    pub size: usize,
    pub totals: usize,
    pub remarks: usize,
}

/// What one pass over the rows tells.
#[derive(Default)]
pub(crate) struct FirstPass<'a> {
    /// The first cell of each row, and that in the last column.
    pub firsts: Vec<Cow<'a, str>>,
    pub lasts: Vec<Cow<'a, str>>,
    /// For each column, its sum, and by how many its words outnumber its entries.
    columns: Vec<(f64, isize)>,
    last_row: Vec<f64>,
    has_weights: bool,
}

impl<'a> FirstPass<'a> {
    pub fn add(&mut self, row: &Row<'a>) {
        self.firsts.push(row[0].clone());
        self.columns.resize(self.columns.len().max(width(row)), (0.0, 0));
        self.lasts.push(row.get(self.columns.len() - 1).cloned().unwrap_or_default());
        self.last_row.clear();
        for (cell, (sum, words)) in row.iter().zip(&mut self.columns) {
            let value = entry(cell);
            *sum += value.unwrap_or(0.0);
            *words += if value.is_none() { 1 } else { -isize::from(!cell.is_empty()) };
            self.last_row.push(value.unwrap_or(0.0));
        }
        self.has_weights |= self.last_row[1..].iter().any(|&value| value != 0.0 && value != 1.0);
    }

    pub fn extent(&self, header: Option<&Row>) -> Extent {
        let heads = header.map_or(&[][..], |names| &names[..width(names)]);
        let names = self.names(heads);
        let skipped = usize::from(names == Some(0));
        let written = self.columns.len().max(heads.len()).saturating_sub(skipped);
        let columns = self.columns.get(skipped..).unwrap_or_default();
        let are_words = columns.iter().rev().take_while(|(_, words)| *words > 0).count();
        let remarks = if header.is_some() && columns.len() == written { are_words } else { 0 };
        let last = |at: usize| self.last_row.get(skipped + at).copied().unwrap_or(0.0);
        // Allows for entries that were rounded after they were added.
        let agree = |sum: f64, total: f64| (sum - total).abs() <= total.abs() / 1000.0;
        let size = (written - remarks).min(names.filter(|&at| at > 0).unwrap_or(written));
        let sum = |at: usize| columns.get(at).map_or(0.0, |column| column.0) - last(at);
        // The corner below a column of totals may be left empty.
        let has_total_row = self.firsts.len() > MIN_TERMS
            && size >= MIN_TERMS
            && (0..size).any(|at| last(at) > 1.0)
            && (0..size).all(|at| agree(sum(at), last(at)) || at + 1 == size && last(at) == 0.0);
        let height = self.firsts.len() - usize::from(has_total_row);
        let has_total_column = size > MIN_TERMS
            && height >= MIN_TERMS
            && height != size
            && self.has_weights
            && agree((0..size - 1).map(sum).sum(), sum(size - 1));
        let totals = usize::from(has_total_column);
        Extent { names, skipped, height, size: size - totals, totals, remarks }
    }

    /// The last column names the rows if it repeats the header or has no head, unlike the first.
    fn names(&self, heads: &[Cow<str>]) -> Option<usize> {
        let last = self.columns.len().saturating_sub(1);
        let others: HashSet<_> = heads.iter().take(last).map(|head| plain(head)).collect();
        let are_names = |cells: &[Cow<str>]| {
            let is_name = |cell: &&Cow<str>| {
                others.contains(&plain(cell)) || heads.len() == last && entry(cell).is_none()
            };
            cells.iter().filter(is_name).collect::<HashSet<_>>().len() == cells.len()
        };
        let has_corner = heads.len() == last || entry(cell(heads, last)).is_none();
        let is_framed = has_corner && last.min(self.lasts.len()) > 2;
        let is_last = is_framed && are_names(&self.lasts) && !are_names(&self.firsts);
        if is_last { Some(last) } else { self.starts_with_names(heads).then_some(0) }
    }

    fn starts_with_names(&self, heads: &[Cow<str>]) -> bool {
        let firsts = &self.firsts;
        let are_words =
            firsts.iter().filter(|first| entry(first).is_none()).count() * 2 > firsts.len();
        let [corner, names @ ..] = heads else { return are_words };
        let are_distinct =
            || firsts.len() > 2 && HashSet::<_>::from_iter(firsts).len() == firsts.len();
        let heads_numbers = entry(corner).is_none() && names.iter().all(|name| is_whole(name));
        let is_key = is_among(corner, "id name");
        are_words
            || corner.is_empty()
            || self.columns.len() > heads.len()
            || firsts.iter().eq(names)
            || (!self.has_weights || heads_numbers || is_key) && are_distinct()
    }
}
