//! Where a matrix's entries lie, between its names and any totals or remarks.

use crate::read::table::{Row, entry, width};
use crate::read::text::{is_among, is_whole};
use hashbrown::HashSet;
use std::borrow::Cow;

/// With fewer rows or columns, one may equal the sum of the others by chance.
const MIN_TERMS: usize = 3;

pub(crate) struct Extent {
    /// 1 if the first column holds names, or is left empty for them.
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
    pub firsts: Vec<Cow<'a, str>>,
    /// For each column, its sum, and by how many its words outnumber its entries.
    columns: Vec<(f64, isize)>,
    last_row: Vec<f64>,
    has_weights: bool,
}

impl<'a> FirstPass<'a> {
    pub fn add(&mut self, row: &Row<'a>) {
        self.firsts.push(row[0].clone());
        self.columns.resize(self.columns.len().max(width(row)), (0.0, 0));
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
        let skipped = usize::from(self.has_names(heads));
        let written = self.columns.len().max(heads.len()).saturating_sub(skipped);
        let columns = self.columns.get(skipped..).unwrap_or_default();
        let are_words = columns.iter().rev().take_while(|(_, words)| *words > 0).count();
        let remarks = if header.is_some() && columns.len() == written { are_words } else { 0 };
        let last = |at: usize| self.last_row.get(skipped + at).copied().unwrap_or(0.0);
        // Allows for entries that were rounded after they were added.
        let agree = |sum: f64, total: f64| (sum - total).abs() <= total.abs() / 1000.0;
        let size = written - remarks;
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
        Extent { skipped, height, size: size - totals, totals, remarks }
    }

    fn has_names(&self, heads: &[Cow<str>]) -> bool {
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
