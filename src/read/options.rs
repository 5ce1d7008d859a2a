//! The choices that a file may leave open.

use super::error::{ReadError, fail};
use super::messages::quoted;
use serde::de::value::{Error, StrDeserializer};
use serde::{Deserialize, Serialize};
use std::str::FromStr;

/// How to read a file. Whatever is left `None` is worked out from the file. All but `encoding`,
/// `member` and `weight` apply only to tables: edge lists, CSV, TSV, xlsx, matrices, adjacency lists and SIF.
/// Once `columns` are chosen, their cells are taken as they stand, unless another option says more.
///
/// ```
/// let mut options = topdense::ReadOptions::default();
/// options.header = Some(true);
/// options.columns = Some([0, 2]);
/// let csv = b"teacher,room,pupil\nAda,12,Ben\n";
/// let graph = topdense::Graph::read_with(csv, "lessons.csv", &options)?;
/// assert!(graph.ids().eq(["Ada", "Ben"]));
/// # Ok::<(), topdense::ReadError>(())
/// ```
#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// The path of the file to read in an archive.
    pub member: Option<String>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// The text's encoding, by any name that browsers know, such as `windows-1250`.
    pub encoding: Option<String>,
    /// The ASCII character between cells. A space stands for any run of spaces and tabs.
    pub delimiter: Option<char>,
    /// How many rows lie above the table, not counting empty rows and comments.
    pub skip: Option<usize>,
    /// What the rows mean.
    pub shape: Option<TableShape>,
    /// The two columns that hold an edge's ends, counted from 0.
    pub columns: Option<[usize; 2]>,
    /// Further columns that hold second ends, as a survey's nominations do.
    pub more_columns: Option<Vec<usize>>,
    /// What lies between the names in a cell; `()` stands for any words in brackets. If the two
    /// `columns` are the same, all the names in a row are joined to each other.
    pub separator: Option<String>,
    /// A column in which 0 means that the row is no edge.
    pub tie: Option<usize>,
    /// A text that stands for no vertex, as an empty cell then does. The row's other end is kept.
    pub missing: Option<String>,
    /// The column or the attribute that holds the edges' weights.
    #[cfg_attr(feature = "wasm", tsify(optional, type = "number | string"))]
    pub weight: Option<WeightSource>,
    /// Whether the table's first row names its columns.
    pub header: Option<bool>,
    /// Whether the two ends, or a matrix's rows and columns, are separate vertices even if their
    /// names are equal.
    pub two_kinds: Option<bool>,
    /// Whether `2.0` is the vertex `2`.
    pub merge_numbers: Option<bool>,
    /// Whether a line such as `#a,#b` is a row, and no comment.
    pub hashtags: Option<bool>,
}

/// Where a file has its weights.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum WeightSource {
    /// A table's column, counted from 0.
    Column(usize),
    /// The name of a column or of the edges' attribute, in any letter case.
    Name(String),
}

impl ReadOptions {
    /// Whether some choice makes sense only for a table.
    pub(super) fn expect_table(&self) -> bool {
        *self != self.for_file()
    }

    /// The choices that apply to every format.
    pub(super) fn for_file(&self) -> Self {
        let Self { encoding, member, weight, .. } = self.clone();
        Self { encoding, member, weight, ..Self::default() }
    }
}

/// What a table's rows mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TableShape {
    /// Each row is an edge.
    #[default]
    Edges,
    /// Each row is a vertex followed by its neighbours.
    Adjacency,
    /// Each cell that is not zero is an edge between its row and its column.
    Matrix,
    /// Each row is a vertex, a relation, and the vertices that it is so related to.
    Sif,
    /// Each column is an edge: one row holds the first ends, and the next the second.
    Transposed,
    /// Each row is two names that may hold spaces, with only a space between them.
    Spaced,
}

impl FromStr for TableShape {
    type Err = ReadError;

    fn from_str(name: &str) -> Result<Self, ReadError> {
        let Ok(shape) = Self::deserialize(StrDeserializer::<Error>::new(name)) else {
            let known = "edges, adjacency, matrix, sif, transposed or spaced";
            fail!("there is no shape named {}; choose {known}", quoted(name));
        };
        Ok(shape)
    }
}

/// The start of a table and how it is read, for a person to check and correct.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TablePreview {
    /// Up to 10 rows of up to 100 cells, from the header if there is one.
    pub rows: Vec<Vec<String>>,
    /// What the rows mean.
    pub shape: TableShape,
    /// Whether the first of `rows` names the columns.
    pub header: bool,
    /// The columns that hold an edge's ends, counted from 0, when the shape is a list of edges.
    pub columns: [usize; 2],
    /// The character between cells; a tab for a workbook.
    pub delimiter: char,
    /// How many rows above `rows` are left out as a title.
    pub skip: usize,
    /// A workbook's sheets, the one being read first. Empty for other files.
    pub sheets: Vec<String>,
    /// Whether a person should look: there are rivals or like sheets, or only the cells speak for an unusual reading.
    pub guessed: bool,
    /// The files of an archive, the one being read first. Empty for other files.
    pub members: Vec<String>,
    /// How the table is read, with every choice spelled out.
    pub reading: TableReading,
    /// Up to four other readings, likeliest first. Empty if the evidence is clear and reading works.
    pub rivals: Vec<TableReading>,
}

/// One way to read a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableReading {
    /// What it takes the table to be, in words.
    pub reason: String,
    /// The options that ask for it.
    pub options: ReadOptions,
}
