//! What one column holds.

use super::evidence::share;
use crate::graph::common_divisor;
use crate::read::table::{Row, cell, without_point};
use crate::read::text::{Head, are_times, is_missing, number};
use hashbrown::{HashMap, HashSet};

pub(super) struct Column<'a> {
    pub index: usize,
    pub head: Head,
    /// One for each row, empty if it is missing, and with `2.0` as `2`.
    pub cells: Vec<&'a str>,
    pub names: HashSet<&'a str>,
    pub filled: usize,
    /// The cells that are numbers, in order.
    pub numbers: Vec<f64>,
}

impl<'a> Column<'a> {
    pub fn new(body: &'a [Row], index: usize, head: &str) -> Self {
        let name = |cell| if is_missing(cell) { "" } else { without_point(cell) };
        let cells: Vec<_> = body.iter().map(|row| name(cell(row, index))).collect();
        let given = || cells.iter().copied().filter(|cell| !cell.is_empty());
        let (names, filled) = (given().collect(), given().count());
        let numbers = given().filter_map(number).collect();
        Self { index, head: Head::of(head), cells, names, filled, numbers }
    }

    /// Allows for the odd `Inf` or `?`.
    pub fn is_numeric(&self) -> bool {
        self.filled > 0 && self.numbers.len() * 20 >= self.filled * 19
    }

    pub fn holds_measurements(&self) -> bool {
        self.is_numeric() && share(&self.numbers, |&n| n.fract() != 0.0 || n < 0.0) > 0.1
    }

    /// Whether every row has a value of its own, but for the odd slip.
    pub fn is_key(&self) -> bool {
        self.names.len() * 100 >= self.cells.len() * 99
    }

    /// Whether there are only a few values, each of them often.
    pub fn is_flag(&self) -> bool {
        self.names.len() <= 4 && self.names.len() * 3 <= self.filled
    }

    /// The largest number, and at least 1.
    pub fn largest(&self) -> f64 {
        self.numbers.iter().fold(1.0, |most, number| number.max(most))
    }

    pub fn holds_times(&self) -> bool {
        match self.is_numeric() {
            // Sorted ids rise too, but not in steps such as 20.
            true => {
                are_times(&self.numbers)
                    || self.names.len() > 4 && self.numbers.is_sorted() && self.step() >= 10
            }
            false => share(&self.names, |name| is_date(name)) > 0.9,
        }
    }

    /// The greatest common divisor of the differences between the numbers.
    fn step(&self) -> u64 {
        self.numbers.windows(2).map(|pair| (pair[1] - pair[0]) as u64).fold(0, common_divisor)
    }

    /// Whether `other`, whose values recur, fixes this column's: as a person does their class.
    pub fn describes(&self, other: &Self) -> bool {
        let (mut seen, mut rows) = (HashMap::new(), other.cells.iter().zip(&self.cells));
        other.names.len() * 2 <= other.filled
            && self.names.len() > 1
            && rows.all(|(key, value)| *seen.entry(key).or_insert(value) == value)
    }

    /// Whether two columns hold numbers of like size, or names of a like form.
    pub fn is_like(&self, other: &Self) -> bool {
        if self.is_numeric() && other.is_numeric() {
            let [a, b] = [self.largest(), other.largest()];
            return a.max(b) <= 4.0 * a.min(b) + 10.0;
        }
        let others: Vec<_> = other.forms().collect();
        share(self.forms(), |form| others.contains(&form)) > 0.5
    }

    /// Those of the first names.
    pub fn forms(&self) -> impl Iterator<Item = [bool; 5]> {
        self.cells.iter().filter(|cell| !cell.is_empty()).take(50).map(|cell| form(cell))
    }
}

/// Whether a name has digits, spaces, capitals, small letters and punctuation.
pub(super) fn form(name: &str) -> [bool; 5] {
    [char::is_numeric, char::is_whitespace, char::is_uppercase, char::is_lowercase, |c: char| {
        c.is_ascii_punctuation()
    }]
    .map(|kind| name.contains(kind))
}

/// `2024-01-31`, `3/27/97`, `31.1.2024` or `12:30`, with whatever follows.
pub(super) fn is_date(cell: &str) -> bool {
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let parts = || start.split(['-', '/', '.', ':']);
    parts().all(|part| part.len() <= 4 && number(part).is_some())
        && (parts().count() == 3 || start.contains(':'))
}
