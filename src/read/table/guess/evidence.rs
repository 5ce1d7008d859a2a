//! What each clue about a table is worth, and why. No other file gives points.
//!
//! A point is roughly a doubling of the odds. A list of edges about which nothing is known has none.
//! A clue counts in full `when` it holds, or by the `share` of the rows that show it, and one that
//! a few rows could show by chance is multiplied by their `trust`. Of equal readings the plainer wins.

pub(crate) type Points = f32;

macro_rules! clues {
    ($($name:ident $points:literal $reason:literal)*) => {
        $(#[doc = $reason] pub(super) const $name: Points = $points;)*
    };
}

clues! {
    // For a delimiter.
    SPLITS_THE_ROWS          10.0  "A delimiter is in every row, and outside quotes and brackets."
    RARE_IN_NAMES             4.0  "Names often hold spaces, and seldom tabs, commas or bars."
    EVEN_ROWS                 5.0  "Outweighs a rare mark that only lines up columns or lists names."
    COLON                   -24.0  "Times and web addresses hold colons, so it is a last resort."
    WHOLE_LINES              -2.0  "Few files have one cell a row, as in “Al Ho - Bo Li”."
    HASHTAG_ROWS             -2.0  "A line that starts with # is more often a comment than an edge."
    HASHTAGS_AT_BOTH_ENDS     6.0  "If second ends start with #, first ends do too."

    // For leaving out rows at the top.
    TITLE                     4.0  "One phrase or one padded cell above a table is its title."
    SHORT_ROW                -3.5  "A short row may as well be a lone vertex or a flaw."
    FULL_ROW                 -5.0  "A row as wide as the table most likely belongs to it."
    TITLE_NAMES_VERTICES    -12.0  "A row whose names recur below is data."
    COUNTS_THE_ROWS           6.5  "A first row that counts the others seldom does so by chance."
    COUNTS_THE_VERTICES       4.0  "Less sure, since the largest id is such a number too."

    // For taking a row as the header.
    HEADER                   -2.5  "Just inside the margin: an unknown first row is an edge, with a rival."
    SOURCE_AND_TARGET        24.0  "Outweighs all else, even vertices of these names."
    NAMES_THE_ENDS            6.0  "Pairs such as gene1 and gene2 are seldom vertices."
    DATA_FRAME_NAMES         20.0  "pandas writes 0,1 and R writes V1,V2; they look like data otherwise."
    WORD_ABOVE_NUMBERS        9.0  "A column of numbers or dates has no word in it."
    KNOWN_WORD                2.0  "“user” or “weight” is a hint; two decide, as does a first “id”."
    UNLIKE_ITS_COLUMN         2.0  "So is each cell whose capitals, digits or spaces no name below has."
    LIKE_ITS_COLUMN          -8.0  "A number above numbers, or a code above codes, is data."
    RECURS_BELOW            -10.0  "A head does not come again as a vertex."
    NO_TABLE                 -8.0  "A header has several cells, and rows below it."

    // For a column holding vertices.
    MEASUREMENTS             -8.0  "Ids are neither fractions nor negative."
    TIMES                    -7.0  "Dates, seconds since 1970 and clocks are no vertices."
    YEARS                    -3.0  "Less sure, since ids may lie in the same range."
    FEW_VALUES               -3.0  "A handful of values, each of them often, is a flag or a class."
    MOSTLY_ONES              -2.0  "After the first two columns, many ones are counts."
    DESCRIBES_ANOTHER        -3.0  "A value that an earlier column fixes is a fact about that vertex."
    NAMED_AS_PROPERTY        -5.0  "A head such as “type” or “weight” says what else it is."

    // For two columns being the ends.
    NAMED                    10.0  "The header's best pair wins unless the cells speak against it."
    SOURCE_OF_THE_DATA       -8.0  "A “source” after its target, sharing no name, says where a row was found."
    FIRST_TWO                 3.5  "Most files start with the ends; enough to leave no rival."
    SHARED_WORDS              8.0  "Only the two ends draw on the same names."
    SHARED_NUMBERS            5.0  "Less sure, since numbers meet by chance."
    ALIKE                     1.5  "Vertices of one kind are numbers of like size, or names of like form."
    BOTH_RECUR                2.5  "In a graph of two kinds, each name has several partners."
    LOOPS                   -12.0  "Columns that agree row by row are copies."
    NEVER_TOUCH              -7.0  "Pairs of which no two touch are a vertex and its label."

    // For taking the cells of a list of edges otherwise than as they stand.
    ZERO_IS_NO_EDGE          -6.0  "A listed pair is an edge, whatever its numbers."
    NEARLY_ALL_PAIRS         10.0  "Unless all pairs are listed: that is a matrix written long."
    LOOKS_LIKE_TIES           3.5  "A head such as “tie”, or several columns of 0 and 1, make it a rival."
    ANOTHER_MEASURE          -5.5  "A score that is never 0 shows that every row is an edge."
    MISSING                  -1.0  "One NA may be a name."
    MISSING_STANDS_OUT        4.0  "Among numbers, or often at one end alone, it is none."
    MISSING_AMONG_CODES      -8.0  "Beside ZA and AO it is Namibia."
    COLUMN_OF_POINTS          4.0  "pandas adds .0 to a whole column; elsewhere 2.0 may be a version."
    TWO_KINDS                -6.0  "Equal numbers at the two ends are one vertex."
    NAMED_AS_TWO_KINDS        7.0  "Users and films are both numbered from 1; a close call even so."
    HINTS_AT_TWO_KINDS        3.5  "Two different keys, or a column of stars, make it a rival."
    BIPARTITE_BANNER         20.0  "KONECT's “% bip” says so."

    // For what the rows are.
    CLEAR_ENDS                4.0  "Two columns that look like ends raise the bar for other shapes."
    NAMED_ENDS                4.0  "So does a header that names them."
    ONE_EDGE_A_CELL          13.0  "Nearly every cell is two names around an arrow or a dash."
    LISTS_VARY                3.5  "Cells with one, two and more names are lists, and whole cells no rival."
    LISTS_NAME_THE_OTHER_END  6.0  "Then they are each vertex's neighbours."
    LISTS_OF_A_SECOND_KIND   -2.0  "Joining papers to authors is the rival of joining the authors."
    ENDS_LIE_ELSEWHERE      -14.0  "Beside two clear ends, a cell with several names only describes."
    NUMBERED_HEADS            2.0  "“Friend 1”, “Friend 2”, … are a survey's answers."
    NOMINEES_HAVE_ROWS        7.0  "Those who are named answer the survey too."
    TEAM                      6.0  "If they have none, but recur in all those columns, all are joined."
    MATRIX                   -6.0  "Any table of numbers could be one, and few are."
    ROWS_NAMED_AS_COLUMNS    24.0  "No other table repeats its header down its first column."
    SQUARE                   11.0  "A wide, hollow or symmetric square is seldom chance."
    MANY_ZEROS               13.0  "The ends of edges are not mostly 0."
    FRAMED_BY_NAMES           8.0  "Many numbers under a header and beside names; but so are measurements."
    AGAINST_ITS_FIRST_ROW   -12.0  "A matrix's first row is plainly either names or entries."
    MARKED_LISTS             15.0  "“a: b c” and NetworkX's multiline form mean nothing else."
    RAGGED_NAMES              8.5  "Rows of names of many lengths beat even clear ends, with no rival."
    EVEN_NAMES                2.0  "Each vertex with a few others; as numbers, they may be weights."
    RELATIONS                 8.0  "A few words between names that recur are SIF's relations."
    TWO_ROWS                 -1.0  "Two short rows may as well be two edges with their numbers."
    TWO_LONG_ROWS             6.0  "Two long rows that share names are two columns turned over."
    SPACED_NAMES              9.0  "Runs of words that start one row and end another are names."
    ROW_FOR_EACH_KEY          1.0  "A unique key that no column points back at; a close call."
    DESCRIBES_VERTICES        2.5  "Each of a head such as “id” and one such as “age” adds to it."
}

pub(super) fn when(holds: bool, points: Points) -> Points {
    if holds { points } else { 0.0 }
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

/// How far a pattern in so many rows can be trusted: not at all in two, and fully from ten.
pub(super) fn trust(rows: usize) -> f32 {
    ratio(rows.saturating_sub(2), 8).min(1.0)
}
