//! The phrases of a DL file that come before its data.

use crate::read::text::{is_among, parse};
use crate::read::{Result, fail, quoted};

const PHRASES: &str = "n nr nc nm format diagonal labels row col column matrix level data";

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    Full,
    UpperHalf,
    LowerHalf,
    /// A vertex and its neighbours.
    NodeList,
    /// Each vertex in turn: the number of its neighbours, and those.
    CountedList,
    EdgeList,
}

/// What is said of the rows, or of the columns.
#[derive(Default)]
pub(super) struct Axis<'a> {
    pub count: Option<u64>,
    pub labels: Vec<&'a str>,
    /// The data gives labels in place of numbers.
    pub is_embedded: bool,
}

#[derive(Default)]
pub(super) struct Header<'a> {
    pub layout: Layout,
    pub axes: [Axis<'a>; 2],
    pub is_two_mode: bool,
    pub lacks_diagonal: bool,
    pub matrices: u64,
}

/// Splits at spaces, commas and `=`. Double quotes protect a label.
#[derive(Clone)]
pub(super) struct Words<'a>(pub &'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let separates = |c: char| c.is_whitespace() || matches!(c, ',' | '=');
        let text = self.0.trim_start_matches(separates);
        let quoted = text.strip_prefix('"').and_then(|rest| rest.split_once('"'));
        let bare = || text.split_at(text.find(separates).unwrap_or(text.len()));
        let (word, rest) = quoted.unwrap_or_else(bare);
        self.0 = rest;
        (!text.is_empty()).then_some(word)
    }
}

pub(super) fn is_phrase(word: &str) -> bool {
    is_among(word.trim_end_matches(':'), PHRASES)
}

impl<'a> Header<'a> {
    /// Leaves `words` at the data.
    pub fn parse(words: &mut Words<'a>) -> Result<Self> {
        let mut header = Self::default();
        // The axes that the next `labels` is about.
        let mut axes = 0..2;
        while let Some(word) = words.next() {
            match &*word.trim_end_matches(':').to_ascii_lowercase() {
                "data" => {
                    words.0 = words.0.trim_start().trim_start_matches(':');
                    return Ok(header);
                }
                "dl" | "" => {}
                "n" => {
                    let count = parse::count(words.next(), "vertices")?;
                    header.axes.iter_mut().for_each(|axis| axis.count = Some(count));
                }
                "nr" => header.axes[0].count = Some(parse::count(words.next(), "rows")?),
                "nc" => header.axes[1].count = Some(parse::count(words.next(), "columns")?),
                "nm" => header.matrices = parse::count(words.next(), "matrices")?,
                "format" | "diagonal" | "present" => {}
                "absent" => header.lacks_diagonal = true,
                "row" => axes = 0..1,
                "col" | "column" => axes = 1..2,
                "matrix" | "level" => axes = 0..0,
                "labels" | "lab" => {
                    let is_embedded = (words.clone().next())
                        .is_some_and(|next| is_among(next.trim_end_matches(':'), "embedded"));
                    let labels = if is_embedded { Vec::new() } else { labels(words) };
                    for axis in &mut header.axes[std::mem::replace(&mut axes, 0..2)] {
                        axis.is_embedded |= is_embedded;
                        axis.labels.extend(&labels);
                    }
                }
                "embedded" => {}
                layout => header.set_layout(layout)?,
            }
        }
        fail!("the file ends before “data:”; it is cut short")
    }

    fn set_layout(&mut self, name: &str) -> Result<()> {
        self.layout = match name {
            "fullmatrix" | "fm" => Layout::Full,
            "upperhalf" | "uh" => Layout::UpperHalf,
            "lowerhalf" | "lh" => Layout::LowerHalf,
            "nodelist" | "nodelist1" | "nodelist2" | "nl1" | "nl2" => Layout::NodeList,
            "nodelist1b" | "nl1b" => Layout::CountedList,
            "edgelist" | "edgelist1" | "edgelist2" | "el1" | "el2" => Layout::EdgeList,
            _ => fail!("cannot read {}; export a full matrix or an edge list", quoted(name)),
        };
        self.is_two_mode = name.ends_with('2');
        Ok(())
    }
}

/// The labels up to the next phrase. A vertex may be called `Row` or `N`, so that takes two words.
fn labels<'a>(words: &mut Words<'a>) -> Vec<&'a str> {
    let ends_list = |mut ahead: Words| {
        let (word, next) = (ahead.next().unwrap_or("data:"), ahead.next().unwrap_or_default());
        is_among(word, "data: labels:")
            || is_among(word, "data labels") && is_among(next, ": embedded embedded:")
            || is_phrase(word) && is_among(next, "labels labels: present absent")
            || is_among(word, "format")
                && Header::default().set_layout(&next.to_lowercase()).is_ok()
    };
    let labels = std::iter::from_fn(|| if ends_list(words.clone()) { None } else { words.next() });
    labels.filter(|&label| label != ":").collect()
}
