//! One way to read a table, with every choice made.

use super::rows::Dialect;
use crate::read::{ReadOptions, TableShape};

/// The fields mean what the [`ReadOptions`] of the same names do.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Reading {
    pub dialect: Dialect,
    pub skip: usize,
    pub header: bool,
    pub shape: TableShape,
    pub columns: [usize; 2],
    pub more_columns: Vec<usize>,
    pub separator: Option<String>,
    pub tie: Option<usize>,
    pub missing: Option<String>,
    pub two_kinds: bool,
    pub merge_numbers: bool,
    /// The table has a row for each vertex, and no edges.
    pub lists_vertices: bool,
}

impl Reading {
    /// An edge a row, from the first two columns as they stand.
    pub fn new(dialect: Dialect, skip: usize, header: bool) -> Self {
        Self { dialect, skip, header, columns: [0, 1], ..Self::default() }
    }

    /// The index of the first row below the title and the header.
    pub fn first_row(&self) -> usize {
        self.skip.saturating_add(self.header.into())
    }

    /// Whether all the names in a row are joined to each other.
    pub fn joins_all(&self) -> bool {
        self.columns[0] == self.columns[1]
    }

    /// Whether each row is one edge, between two cells as they stand.
    pub fn is_plain(&self) -> bool {
        let plain = Self::new(self.dialect, self.skip, self.header);
        *self == Self { columns: self.columns, ..plain }
    }

    /// Takes over the choices about cells that the caller has made.
    pub fn obey(&mut self, options: &ReadOptions) {
        self.more_columns = options.more_columns.clone().unwrap_or(self.more_columns.clone());
        self.separator = options.separator.clone().or(self.separator.take());
        self.tie = options.tie.or(self.tie);
        self.missing = options.missing.clone().or(self.missing.take());
        self.two_kinds = options.two_kinds.unwrap_or(self.two_kinds);
        self.merge_numbers = options.merge_numbers.unwrap_or(self.merge_numbers);
    }

    /// The options that ask for this reading of the text that `given` leads to.
    pub fn options(&self, given: &ReadOptions) -> ReadOptions {
        let is_matrix = self.shape == TableShape::Matrix;
        ReadOptions {
            shape: Some(self.shape),
            header: Some(self.header),
            columns: (self.shape == TableShape::Edges).then_some(self.columns),
            delimiter: (!self.dialect.is_sheet).then_some(self.dialect.delimiter.into()),
            skip: Some(self.skip),
            sheet: given.sheet.clone(),
            more_columns: Some(self.more_columns.clone()).filter(|more| !more.is_empty()),
            separator: self.separator.clone(),
            tie: self.tie,
            missing: self.missing.clone(),
            two_kinds: (self.two_kinds || is_matrix).then_some(self.two_kinds).or(given.two_kinds),
            merge_numbers: self.merge_numbers.then_some(true),
            hashtags: self.dialect.hashtags,
            ..given.for_file()
        }
    }
}
