//! Collects what a file says about its vertices, and tells numbers from text.

use crate::graph::{Attribute, AttributeValue, CLASS_SEPARATOR, Names, Vertex};
use crate::read::text::{are_codes_like, is_among, is_missing, items, number};
use hashbrown::{HashMap, HashSet};

pub(crate) const MOST_ATTRIBUTES: usize = 200;
/// Every attribute has a place for every vertex, however few it describes.
const MOST_VALUES: usize = 20_000_000;
/// A longer whole number is an id, and would lose digits.
const MOST_DIGITS: usize = 15;

struct Column {
    name: String,
    vertices: Vec<Vertex>,
    texts: Names,
    is_text: bool,
}

#[derive(Default)]
pub(crate) struct Attributes {
    /// Whether `1,5` is a number.
    pub has_decimal_commas: bool,
    columns: Vec<Column>,
    by_name: HashMap<String, usize>,
    values: usize,
    is_full: bool,
}

impl Attributes {
    /// The last value given counts. An attribute holds numbers if all its values spell one, and
    /// the file says of none that it `is_text`.
    pub fn set(&mut self, v: Vertex, name: &str, value: &str, is_text: bool) {
        if name.is_empty() || value.trim().is_empty() {
            return;
        }
        let known = self.by_name.get(name).copied();
        if self.values == MOST_VALUES || known.is_none() && self.columns.len() == MOST_ATTRIBUTES {
            self.is_full = true;
            return;
        }
        let at = known.unwrap_or_else(|| {
            self.by_name.insert(name.into(), self.columns.len());
            let (vertices, texts) = Default::default();
            self.columns.push(Column { name: name.into(), vertices, texts, is_text });
            self.columns.len() - 1
        });
        let column = &mut self.columns[at];
        column.vertices.push(v);
        column.texts.push(value.trim());
        column.is_text |= is_text;
        self.values += 1;
    }

    /// Leaves out an attribute such as `name` that only repeats the ids or the labels.
    pub fn drop_names(&mut self, is_name_of: impl Fn(Vertex, &str) -> bool) {
        self.columns.retain(|Column { name, vertices, texts, .. }| {
            !is_among(name, "id key _id @id label name shared_name title")
                || !vertices.iter().zip(texts.iter()).all(|(&v, text)| is_name_of(v, text))
        });
    }

    pub fn finish(mut self, vertex_count: usize, notes: &mut Vec<String>) -> Vec<Attribute> {
        let room = MOST_VALUES / vertex_count.max(1);
        if self.is_full || self.columns.len() > room {
            self.columns.truncate(room);
            let kept = self.columns.len();
            notes.push(format!("The vertices have too many attributes; kept the first {kept}."));
        }
        let commas = self.has_decimal_commas;
        self.columns.into_iter().map(|column| column.finish(vertex_count, commas)).collect()
    }
}

impl Column {
    fn finish(self, vertex_count: usize, has_decimal_commas: bool) -> Attribute {
        let measure =
            |text: &str| measure(text).filter(|_| has_decimal_commas || !text.contains(','));
        let (marks, given): (HashSet<_>, HashSet<_>) =
            self.texts.iter().partition(|t| is_missing(t));
        let is_numeric = !self.is_text && given.iter().all(|text| measure(text).is_some());
        let is_none = |mark: &&str| !are_codes_like(mark, given.iter().copied());
        let (marks, separator) =
            (Vec::from_iter(marks.into_iter().filter(is_none)), separator(&given));
        let mut values = vec![None; vertex_count];
        for (&v, text) in self.vertices.iter().zip(self.texts.iter()) {
            values[v as usize] = match separator {
                _ if marks.contains(&text) => None,
                _ if is_numeric => measure(text).map(AttributeValue::Number),
                Some(mark) => Some(AttributeValue::Text(items(text, mark).join(CLASS_SEPARATOR))),
                None => Some(AttributeValue::Text(text.into())),
            };
        }
        Attribute { name: self.name.clone(), values }
    }
}

/// What separates several classes in a text: they are printed lists, or most also occur alone.
fn separator(texts: &HashSet<&str>) -> Option<&'static str> {
    let are_printed = texts.iter().all(|text| {
        text.starts_with(['[', '{']) && text.ends_with([']', '}']) && !text.contains(':')
    });
    ["|", ",", "/"].into_iter().find(|mark| {
        let listed =
            texts.iter().filter(|text| text.contains(mark)).flat_map(|text| items(text, mark));
        let lead = listed.map(|item| if texts.contains(item) { 1 } else { -1 }).sum::<i64>();
        lead > 0 || are_printed && *mark == ","
    })
}

/// A number, unless its spelling matters, as that of `007` or `+4420` does.
fn measure(text: &str) -> Option<f64> {
    let is_code = matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..] | [b'+', ..])
        || text.len() > MOST_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit());
    number(text).filter(|value| value.is_finite() && !is_code)
}
