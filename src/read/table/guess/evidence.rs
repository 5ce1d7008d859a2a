//! What each clue about a table is worth. No other file gives points.
//!
//! A point is roughly a doubling of the odds. A list of edges about which nothing is known has none.

use crate::read::table::reading::Reading;

pub(crate) type Points = f32;

/// A reading this close to the best is a rival.
pub(crate) const RIVAL_MARGIN: Points = 3.0;

/// A reading, and how much speaks for it.
#[derive(Clone)]
pub(crate) struct Scored {
    pub reading: Reading,
    pub points: Points,
}

/// Adds up clues, each of which holds to some degree from 0 to 1.
pub(super) fn total<const N: usize>(clues: [(Points, f32); N]) -> Points {
    clues.iter().map(|(points, degree)| points * degree.clamp(0.0, 1.0)).sum()
}

/// The degree of a clue that either holds or does not.
pub(super) fn when(holds: bool) -> f32 {
    f32::from(u8::from(holds))
}

/// 0 if there is no whole.
pub(super) fn ratio(part: usize, whole: usize) -> f32 {
    part as f32 / whole.max(1) as f32
}

/// The share of the items that pass a test.
pub(super) fn share<T>(items: impl IntoIterator<Item = T>, test: impl Fn(T) -> bool) -> f32 {
    let count = |(part, whole), item| (part + usize::from(test(item)), whole + 1);
    let (part, whole) = items.into_iter().fold((0, 0), count);
    ratio(part, whole)
}

/// How far a pattern in so many rows can be trusted. In two or three, anything happens by chance.
pub(super) fn trust(rows: usize) -> f32 {
    ratio(rows.saturating_sub(2), 8).min(1.0)
}

/// For a delimiter.
pub(super) mod split {
    use super::Points;

    /// A mark that is rarer inside names is more likely meant. Colons are a last resort.
    pub const MARKS: [(u8, Points); 6] =
        [(b'\t', 2.3), (b';', 2.2), (b',', 2.1), (b'|', 2.0), (b' ', 0.0), (b':', -18.0)];
    pub const SPLITS_THE_ROWS: Points = 10.0;
    pub const EVEN_ROWS: Points = 2.5;
    pub const HEADER_NAMES_THE_ENDS: Points = 8.0;
    pub const LEAVES_A_RARER_MARK: Points = -4.0;
    pub const CUTS_THROUGH_NAMES: Points = -9.0;
    pub const NETWORKX_LISTS: Points = 20.0;
    /// For leaving each line whole, to be cut at a dash or as a list.
    pub const WHOLE_LINES: Points = -2.0;
    pub const HASHTAG_ROWS: Points = -2.0;
    pub const HASHTAGS_IN_OTHER_CELLS: Points = 6.0;
}

/// For leaving out rows at the top.
pub(super) mod title {
    use super::Points;

    pub const PADDED_OR_PROSE: Points = 4.0;
    pub const NARROW: Points = -3.5;
    pub const AS_WIDE_AS_THE_TABLE: Points = -5.0;
    pub const SHARES_NAMES: Points = -12.0;
    pub const COUNTS_THE_ROWS: Points = 6.5;
    pub const COUNTS_THE_VERTICES: Points = 4.0;
    pub const COUNTS_AMONG_FEW_ROWS: Points = -4.0;
}

/// For taking a row as the header.
pub(super) mod header {
    use super::Points;

    pub const PRIOR: Points = -2.5;
    pub const SOURCE_AND_TARGET: Points = 24.0;
    pub const NAMES_THE_ENDS: Points = 6.0;
    pub const NAMES_A_KEY: Points = 3.0;
    pub const DATA_FRAME_NAMES: Points = 20.0;
    pub const WORDS_ABOVE_NUMBERS: Points = 9.0;
    /// These count for each cell.
    pub const KNOWN_WORD: Points = 2.0;
    pub const KNOWN_PROPERTY: Points = 4.0;
    pub const UNLIKE_ITS_COLUMN: Points = 2.0;
    pub const CODE_LIKE_ITS_COLUMN: Points = -3.0;
    pub const NUMBER_ABOVE_NUMBERS: Points = -8.0;
    pub const RECURS_BELOW: Points = -10.0;
    pub const TOO_NARROW: Points = -8.0;
    pub const NO_ROWS_BELOW: Points = -8.0;
    /// Every other row touches another, so an edge here would be the only one apart.
    pub const WOULD_STAND_ALONE: Points = 1.0;
}

/// For a column holding vertices.
pub(super) mod column {
    use super::Points;

    pub const MEASUREMENTS: Points = -8.0;
    pub const TIMES: Points = -7.0;
    pub const YEARS: Points = -3.0;
    pub const WEB_ADDRESSES: Points = -2.0;
    pub const ONE_VALUE: Points = -2.0;
    pub const FEW_VALUES: Points = -3.0;
    pub const MOSTLY_ONES: Points = -2.0;
    pub const NUMBERS_THE_ROWS: Points = -5.0;
    pub const DESCRIBES_ANOTHER: Points = -3.0;
    pub const EMPTY: Points = -6.0;
    pub const NAMED_AS_VERTICES: Points = 1.0;
    pub const NAMED_AS_PROPERTY: Points = -3.0;
}

/// For two columns being the ends.
pub(super) mod pair {
    use super::Points;

    /// The pair that the header names best, and any other that it names.
    pub const NAMED: Points = 10.0;
    pub const ALSO_NAMED: Points = 3.0;
    /// A `source` that comes last or has few values may say where a row was found.
    pub const SOURCE_OF_THE_DATA: Points = -8.0;
    pub const TWIN_OF_THE_NAMED: Points = -5.0;
    pub const FIRST_TWO: Points = 3.5;
    pub const SIDE_BY_SIDE: Points = 0.5;
    pub const SHARED_WORDS: Points = 8.0;
    /// Numbers meet by chance, so they count for less.
    pub const SHARED_NUMBERS: Points = 5.0;
    pub const ALIKE: Points = 1.5;
    pub const BOTH_RECUR: Points = 2.5;
    pub const BOTH_DIRECTIONS: Points = 1.5;
    pub const LOOPS: Points = -12.0;
    pub const NEVER_TOUCH: Points = -7.0;
    /// A pair with this many points, its place aside, is all that a list of edges can show.
    pub const CONVINCING: Points = 8.0;
}

/// For taking the cells of a list of edges otherwise than as they stand.
pub(super) mod cells {
    use super::Points;

    pub const ZERO_IS_NO_EDGE: Points = -6.0;
    pub const NEARLY_ALL_PAIRS: Points = 10.0;
    pub const NAMED_AS_TIE: Points = 3.5;
    pub const ANOTHER_MEASURE_HAS_NO_ZERO: Points = -5.5;
    pub const AN_EARLIER_TIE: Points = -1.5;

    pub const MISSING: Points = -1.0;
    pub const MISSING_AMONG_NUMBERS: Points = 5.0;
    pub const MISSING_AT_ONE_END: Points = 2.0;
    pub const MISSING_AMONG_CODES: Points = -5.0;
    pub const BLANK_KEEPS_ITS_PARTNER: Points = -2.0;
    pub const BLANK_WITHOUT_A_HEADER: Points = -4.0;

    pub const ONE_NUMBER: Points = -1.0;
    pub const ONE_COLUMN_HAS_POINTS: Points = 5.0;

    pub const TWO_KINDS: Points = -6.0;
    pub const HEADER_NAMES_TWO_KINDS: Points = 7.0;
    pub const HEADER_NAMES_TWO_KEYS: Points = 4.0;
    pub const RATINGS: Points = 2.0;
    pub const LOOPS_BY_CHANCE: Points = 1.5;
    pub const BOTH_DIRECTIONS: Points = -4.0;
    pub const BIPARTITE_BANNER: Points = 20.0;
}

/// For what the rows are.
pub(super) mod shape {
    use super::Points;

    pub const CONVINCING_ENDS: Points = 4.0;
    pub const NAMED_ENDS: Points = 4.0;
    pub const ONE_COLUMN: Points = -2.0;

    pub const LISTS_IN_CELLS: Points = -5.0;
    pub const CELLS_RECUR_WHOLE: Points = -8.0;
    pub const LISTS_VARY: Points = 4.0;
    pub const LISTED_NAMES_RECUR: Points = 5.0;
    pub const LISTS_NAME_THE_OTHER_END: Points = 6.0;
    pub const LISTS_AT_THE_LIKELIEST_END: Points = 1.0;
    pub const LISTS_OF_A_SECOND_KIND: Points = -2.0;
    pub const ONE_EDGE_A_CELL: Points = 12.0;
    pub const ENDS_LIE_ELSEWHERE: Points = -14.0;

    pub const NOMINATIONS: Points = -3.0;
    pub const NUMBERED_HEADS: Points = 4.5;
    pub const NOMINEES_HAVE_ROWS: Points = 9.0;
    pub const NUMBERED_HEADS_ARE_A_GROUP: Points = 4.5;

    pub const MATRIX: Points = -6.0;
    pub const ROWS_NAMED_AS_COLUMNS: Points = 24.0;
    pub const MOST_ROWS_NAMED_AS_COLUMNS: Points = 18.0;
    pub const SQUARE: Points = 3.0;
    pub const HOLLOW_OR_SYMMETRIC: Points = 7.0;
    pub const WIDE_SQUARE: Points = 7.0;
    pub const ZEROS_AND_ONES: Points = 13.0;
    pub const SPARSE_COUNTS: Points = 11.0;
    pub const FRAMED_BY_NAMES: Points = 9.0;
    pub const MATRIX_AGAINST_ITS_FIRST_ROW: Points = -12.0;
    /// For the less likely number of kinds.
    pub const UNSURE_OF_THE_KINDS: Points = -2.5;
    pub const SURE_OF_THE_KINDS: Points = -7.5;

    pub const NEIGHBOURS: Points = -5.0;
    pub const LISTS_BELOW_A_HEADER: Points = -4.0;
    pub const LISTS_BELOW_A_TITLE: Points = -5.0;
    pub const COLONS: Points = 20.0;
    pub const RAGGED_NAMES: Points = 13.0;
    pub const EVEN_NAMES: Points = 7.0;
    pub const RELATIONS: Points = 13.0;
    pub const TWO_LONG_ROWS: Points = 11.0;
    pub const SPACED_NAMES_RECUR: Points = 12.0;
    pub const WORDS_BEFORE_ATTRIBUTES: Points = 14.0;

    pub const VERTICES: Points = -2.0;
    pub const A_ROW_FOR_EACH_KEY: Points = 3.5;
    pub const KEY_NAMED_AS_ONE: Points = 2.0;
    pub const ATTRIBUTE_HEADS: Points = 3.0;
    pub const ID_AND_LABEL: Points = 5.0;
}
