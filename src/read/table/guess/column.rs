//! What one column holds, and how much it looks like vertices.

use super::evidence::{Points, column::*, ratio, share, total, trust, when};
use super::vocabulary::Head;
use crate::read::table::cells::{is_missing, without_point};
use crate::read::table::rows::{Row, cell};
use crate::read::text::parse::number;
use hashbrown::{HashMap, HashSet};

/// A column with no more values than this, each of them often, is a flag or a class.
const FEW: usize = 4;
/// Seconds since 1970, from 1995 to 2040.
const EPOCH: std::ops::Range<f64> = 8e8..2.2e9;

pub(super) struct Column<'a> {
    pub index: usize,
    pub head: Head,
    /// One for each row, empty if it is missing, and with `2.0` as `2`.
    pub cells: Vec<&'a str>,
    pub names: HashSet<&'a str>,
    pub filled: usize,
    /// The cells that are numbers, in order.
    pub numbers: Vec<f64>,
    pub points: Points,
}

impl<'a> Column<'a> {
    /// The first `count` columns of the rows below a header.
    pub fn all(body: &'a [Row], heads: &[Head], has_header: bool, count: usize) -> Vec<Self> {
        let mut columns: Vec<Self> = Vec::new();
        for index in 0..count {
            let name = |row: &'a Row| {
                Some(cell(row, index)).filter(|c| !is_missing(c)).map_or("", without_point)
            };
            let cells: Vec<_> = body.iter().map(name).collect();
            let given = || cells.iter().copied().filter(|cell| !cell.is_empty());
            let (names, filled) = (given().collect(), given().count());
            let numbers = given().filter_map(number).collect();
            let head = heads.get(index).cloned().unwrap_or_default();
            let mut column = Self { index, head, cells, names, filled, numbers, points: 0.0 };
            column.points = column.score(&columns, has_header);
            columns.push(column);
        }
        columns
    }

    fn score(&self, earlier: &[Self], has_header: bool) -> Points {
        let (trust, head) = (trust(self.filled), &self.head);
        let is_year = |value: &f64| (1800.0..2100.0).contains(value);
        let is_measured = |value: &f64| value.fract() != 0.0 || *value < 0.0;
        let ones = share(&self.numbers, |&value| value == 1.0);
        total([
            (MEASUREMENTS, when(self.is_numeric()) * 4.0 * share(&self.numbers, is_measured)),
            (TIMES, when(self.holds_times())),
            (YEARS, when(self.is_numeric() && self.numbers.iter().all(is_year))),
            (
                WEB_ADDRESSES,
                when(self.index > 1) * share(&self.names, |name| name.starts_with("http")),
            ),
            (ONE_VALUE, trust * when(self.names.len() == 1)),
            (FEW_VALUES, trust * when(self.is_flag())),
            (MOSTLY_ONES, when(self.index > 1 && self.is_numeric() && ones > 0.25)),
            (NUMBERS_THE_ROWS, when(has_header && self.is_index())),
            (DESCRIBES_ANOTHER, trust * when(earlier.iter().take(8).any(|e| self.describes(e)))),
            (EMPTY, 1.0 - ratio(self.filled, self.cells.len())),
            (NAMED_AS_VERTICES, when(head.names_vertices() || head.names_things())),
            (NAMED_AS_PROPERTY, when(head.names_property() && !head.names_vertices())),
        ])
    }

    /// Allows for the odd `Inf` or `?`.
    pub fn is_numeric(&self) -> bool {
        self.filled > 0 && self.numbers.len() * 20 >= self.filled * 19
    }

    pub fn is_whole(&self) -> bool {
        self.is_numeric() && self.numbers.iter().all(|value| value.fract() == 0.0)
    }

    /// Whether every row has a value of its own, but for the odd slip.
    pub fn is_key(&self) -> bool {
        self.names.len() * 100 >= self.cells.len() * 99
    }

    /// The largest number, and at least 1.
    pub fn largest(&self) -> f64 {
        self.numbers.iter().fold(1.0, |most, number| number.max(most))
    }

    pub fn is_index(&self) -> bool {
        self.index == 0 && self.is_key() && self.head.names_index()
    }

    pub fn is_flag(&self) -> bool {
        self.names.len() <= FEW && self.names.len() * 3 <= self.filled
    }

    /// The share of the cells that repeat an earlier one.
    pub fn recurrence(&self) -> f32 {
        ratio(self.filled - self.names.len(), self.filled)
    }

    /// Dates, seconds since 1970, or a clock that rises in steps.
    pub fn holds_times(&self) -> bool {
        if !self.is_numeric() {
            return share(&self.names, |name| is_date(name)) > 0.9;
        }
        let is_epoch = |value: &f64| EPOCH.contains(value) || EPOCH.contains(&(value / 1000.0));
        let steps = || self.numbers.windows(2).map(|pair| (pair[1] - pair[0]) as u64);
        self.numbers.iter().all(is_epoch)
            || self.names.len() > FEW && self.numbers.is_sorted() && steps().fold(0, gcd) >= 10
    }

    /// Whether `other`, whose values recur, fixes this column's: as a person does their class.
    pub fn describes(&self, other: &Self) -> bool {
        let mut seen = HashMap::new();
        let mut rows = other.cells.iter().zip(&self.cells);
        other.recurrence() >= 0.5
            && (2..=other.names.len()).contains(&self.names.len())
            && rows.all(|(key, value)| *seen.entry(key).or_insert(value) == value)
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// `2024-01-31`, `3/27/97`, `31.1.2024` or `12:30`, with whatever follows.
pub(super) fn is_date(cell: &str) -> bool {
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let has_parts = |mark, counts: &[usize]| {
        let is_short = |part: &str| (1..=4).contains(&part.len()) && number(part).is_some();
        counts.contains(&start.split(mark).count()) && start.split(mark).all(is_short)
    };
    cell.starts_with(|c: char| c.is_ascii_digit())
        && (['-', '/', '.'].into_iter().any(|mark| has_parts(mark, &[3]))
            || has_parts(':', &[2, 3]))
}

/// The look of a name, by which a header's word stands out from the names below it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Form {
    pub is_number: bool,
    pub has_digit: bool,
    has_space: bool,
    has_upper: bool,
    has_lower: bool,
}

impl Form {
    pub fn of(name: &str) -> Self {
        Self {
            is_number: number(name).is_some(),
            has_digit: name.contains(|c: char| c.is_ascii_digit()),
            has_space: name.contains(' '),
            has_upper: name.contains(char::is_uppercase),
            has_lower: name.contains(char::is_lowercase),
        }
    }
}
