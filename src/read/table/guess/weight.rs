//! Which column of a table of edges holds their weights.

use super::column::Column;
use super::frame::Frame;
use crate::read::builder::weights::rank;
use crate::read::table::reading::Reading;
use crate::read::table::sample::Sample;

/// What columns of numbers are called that do not say how strong an edge is.
const NO_WEIGHTS: &str = "id ids index key no nr number code t ts day month week hour season \
    chapter book episode wave layer period start end created updated pmid pubmed taxid sign \
    p pvalue pval fdr";
/// So many whole numbers in rising order are a clock or a counter.
const LONG_RISE: usize = 10;

/// The column that is best named, else the ties, else the only one that can hold weights.
pub(crate) fn weight_column(sample: &Sample, reading: &Reading) -> Option<usize> {
    let frame = Frame::new(sample, reading.skip, reading.header);
    let is_end = |at: &usize| reading.columns.contains(at) || reading.more_columns.contains(at);
    let others = || frame.columns.iter().filter(|column| !is_end(&column.index));
    let named = others().filter(|column| column.numbers.len() * 2 > column.filled);
    let named =
        named.filter_map(|column| Some((rank(frame.heads.get(column.index))?, column.index)));
    if let Some(column) = named.min().map(|(_, column)| column).or(reading.tie) {
        return Some(column);
    }
    let ends = || frame.columns.iter().filter(|column| is_end(&column.index));
    let may_weigh = |column: &&Column| {
        let head = &column.head;
        column.is_numeric()
            && !(head.has(NO_WEIGHTS) || head.names_property() || head.names_attribute())
            && !(head.names_vertices() || reading.header && head.names_index())
            && !tells_time_or_place(column)
            && !(column.cells.len() >= 2 * LONG_RISE && ends().any(|end| column.describes(end)))
    };
    let candidates: Vec<_> = others().filter(may_weigh).map(|column| column.index).collect();
    match candidates[..] {
        // As in KONECT and NetworkX, where a fourth column is a time.
        [2, ..] if !reading.header && reading.columns == [0, 1] => Some(2),
        [only] if reading.header || others().count() == 1 && only > 0 => Some(only),
        _ => None,
    }
}

/// Times, years, dates such as 20240131, and numbers that count the rows.
fn tells_time_or_place(column: &Column) -> bool {
    let all_in = |from: f64, to: f64| column.numbers.iter().all(|n| (from..to).contains(n));
    let rises = column.names.len() >= LONG_RISE && column.numbers.is_sorted();
    column.holds_times()
        || column.is_whole() && (rises || all_in(1800.0, 2100.0) || all_in(1.9e7, 2.1e7))
}
