//! Excel workbooks. A sheet becomes tab-separated text, which is then read as any other table.
//!
//! This goes to the sheet's XML itself, because `calamine` allocates whatever number of strings a
//! workbook claims to have, and a failed allocation cannot be turned into an error.

use super::archive::{Budget, Zip};
use crate::graph::Names;
use crate::read::limits::MAX_VERTICES;
use crate::read::text::xml::{Element, Node};
use crate::read::text::{encoding, xml};
use crate::read::{ReadError, Result, fail, listed, quoted};
use std::collections::{BTreeSet, HashMap};

const MAX_ROWS: usize = 1 << 20;
const MAX_COLUMNS: usize = 1 << 14;

pub(crate) struct Workbook<'a> {
    zip: Zip<'a>,
    budget: Budget,
    strings: Names,
    /// Each worksheet's name, its path in the archive, and whether it is hidden.
    pub sheets: Vec<(String, String, bool)>,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8], budget: Budget) -> Result<Self> {
        let (zip, strings) = (Zip::open(bytes)?, Names::default());
        let mut book = Self { zip, budget, strings, sheets: Vec::new() };
        let (mut paths, mut strings_path) = (HashMap::new(), None);
        book.each_element("xl/_rels/workbook.xml.rels", "Relationship", |link| {
            let (kind, target) = (link.require("Type")?, link.require("Target")?);
            let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), Into::into);
            if kind.ends_with("/sharedStrings") {
                strings_path = Some(path);
            } else if kind.ends_with("/worksheet") {
                paths.insert(link.require("Id")?.into_owned(), path);
            }
            Ok(())
        })?;
        let mut sheets = Vec::new();
        book.each_element("xl/workbook.xml", "sheet", |sheet| {
            if let Some(path) = paths.remove(&*sheet.require("id")?) {
                let is_hidden =
                    sheet.has("state", "hidden")? || sheet.has("state", "veryHidden")?;
                sheets.push((sheet.require("name")?.into_owned(), path, is_hidden));
            }
            Ok(())
        })?;
        book.sheets = sheets;
        if let Some(path) = strings_path {
            let (mut strings, mut value) = (Names::default(), Value::default());
            book.walk(&path, |node| {
                value.follow(&node);
                if let Node::Close("si") = node {
                    strings.push(&value.take());
                }
                Ok(())
            })?;
            book.strings = strings;
        }
        Ok(book)
    }

    /// A sheet with one line a row, without its empty columns.
    pub fn sheet(&mut self, name: &str) -> Result<String> {
        let Some((_, path, _)) = self.sheets.iter().find(|sheet| sheet.0 == name).cloned() else {
            let known = listed(self.sheets.iter().map(|sheet| quoted(&sheet.0)));
            fail!("there is no sheet named {}, only {known}", quoted(name));
        };
        let strings = std::mem::take(&mut self.strings);
        let (mut cells, mut value, mut kind) = (Cells::default(), Value::default(), String::new());
        let (mut row, mut column, mut merged) = (0, 0, Vec::new());
        self.walk(&path, |node| {
            value.follow(&node);
            match node {
                Node::Open(element) if element.name() == "row" => {
                    row = element.get("r")?.map_or(Ok(row + 1), |r| r.parse()).unwrap_or(0);
                    column = 0;
                }
                Node::Open(element) if element.name() == "c" => {
                    column = element.get("r")?.map_or(column + 1, |r| column_number(&r));
                    if !(1..=MAX_ROWS).contains(&row) || !(1..=MAX_COLUMNS).contains(&column) {
                        fail!("a cell lies outside the sheet");
                    }
                    kind = element.get("t")?.unwrap_or_default().into_owned();
                }
                Node::Open(element) if element.name() == "mergeCell" => {
                    merged.extend(rows_of_range(&element.require("ref")?));
                }
                Node::Close("c") => cells.add(row, column, &kind, value.take(), &strings)?,
                _ => {}
            }
            Ok(())
        })?;
        self.strings = strings;
        cells.fill_down(merged);
        cells.into_text(&self.strings, &mut self.budget)
    }

    fn walk(&mut self, path: &str, visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
        let bytes = self.zip.read(path, &mut self.budget)?;
        // A line of a part's XML is not a row, so it moves into the cause.
        xml::walk(encoding::content(&encoding::decode(&bytes, None, &mut Vec::new())?), visit)
            .map_err(|error| ReadError::new(format!("in {}, {error}", quoted(path))))
    }

    fn each_element(
        &mut self,
        path: &str,
        name: &str,
        mut visit: impl FnMut(&Element) -> Result<()>,
    ) -> Result<()> {
        self.walk(path, |node| match node {
            Node::Open(element) if element.name() == name => visit(element),
            _ => Ok(()),
        })
    }
}

/// The column of a reference such as `AB12`, from 1.
fn column_number(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_alphabetic).take(4);
    letters.fold(0, |n, letter| n * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1)
}

/// The first row, the first column and the last row of a range such as `A2:A4`.
fn rows_of_range(range: &str) -> Option<(usize, usize, usize)> {
    let (first, last) = range.split_once(':')?;
    let row = |reference: &str| reference.trim_start_matches(char::is_alphabetic).parse().ok();
    Some((row(first)?, column_number(first), row(last)?))
}

/// Collects a cell's or shared string's text, leaving out formulas and phonetic guides.
#[derive(Default)]
struct Value {
    text: String,
    in_text: bool,
    in_guide: bool,
}

impl Value {
    fn follow(&mut self, node: &Node) {
        match node {
            Node::Open(element) => {
                self.in_text = matches!(element.name(), "t" | "v");
                self.in_guide |= element.name() == "rPh";
            }
            Node::Text(text) if self.in_text && !self.in_guide => self.text += text,
            Node::Text(_) => {}
            Node::Close(name) => {
                self.in_text = false;
                self.in_guide &= *name != "rPh";
            }
        }
    }

    fn take(&mut self) -> String {
        let text = std::mem::take(&mut self.text);
        if text.contains("_x") { unescape(&text) } else { text }
    }
}

/// `_x0041_` is a UTF-16 unit in hexadecimal. A carriage return is part of a line end, and dropped.
fn unescape(mut text: &str) -> String {
    let mut units = Vec::new();
    while let Some(first) = text.chars().next() {
        let digits = text.get(..7).and_then(|code| code.strip_prefix("_x")?.strip_suffix('_'));
        let unit = digits.filter(|digits| !digits.starts_with('+'));
        if let Some(unit) = unit.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            units.extend((unit != 0x0D).then_some(unit));
            text = &text[7..];
        } else {
            units.extend_from_slice(first.encode_utf16(&mut [0; 2]));
            text = &text[first.len_utf8()..];
        }
    }
    String::from_utf16_lossy(&units)
}

/// The cells that hold something: row, column, and a position among the shared strings followed by
/// the sheet's own values. One long string may fill every cell, so none is copied yet.
#[derive(Default)]
struct Cells {
    places: Vec<(usize, usize, usize)>,
    values: Names,
}

impl Cells {
    fn add(
        &mut self,
        row: usize,
        column: usize,
        kind: &str,
        value: String,
        strings: &Names,
    ) -> Result<()> {
        let own = strings.len() + self.values.len();
        let position = match (kind, value.trim()) {
            (_, "") | ("e", _) => return Ok(()),
            ("s", index) => match index.parse() {
                Ok(index) if index < strings.len() => index,
                _ => fail!("a cell refers to a text that the workbook does not have"),
            },
            ("b", truth) => self.keep(own, if truth == "0" { "FALSE" } else { "TRUE" }),
            // Writers differ in how they spell one number: 7, 7.0, 7E0.
            ("" | "n", number) if number.contains(['.', 'E', 'e']) => {
                self.keep(own, &number.parse().map_or(number.into(), |n: f64| n.to_string()))
            }
            (_, text) => self.keep(own, text),
        };
        self.places.push((row, column, position));
        Ok(())
    }

    fn keep(&mut self, position: usize, value: &str) -> usize {
        self.values.push(value);
        position
    }

    /// A merged cell's value holds for each row that it spans and that has other cells. It does not
    /// spread sideways, as a title's would.
    fn fill_down(&mut self, merged: Vec<(usize, usize, usize)>) {
        self.places.sort_unstable();
        let rows = BTreeSet::from_iter(self.places.iter().map(|place| place.0));
        let given = self.places.len();
        for (first, column, last) in merged {
            let found =
                self.places[..given].binary_search_by_key(&(first, column), |at| (at.0, at.1));
            if let (Ok(at), true) = (found, first < last) {
                let (value, room) = (self.places[at].2, given + MAX_VERTICES - self.places.len());
                self.places.extend(
                    rows.range(first + 1..=last).take(room).map(|&row| (row, column, value)),
                );
            }
        }
    }

    fn into_text(mut self, strings: &Names, budget: &mut Budget) -> Result<String> {
        self.places.sort_by_key(|place| (place.0, place.1));
        self.places.dedup_by_key(|place| (place.0, place.1));
        let value = |position: usize| match position.checked_sub(strings.len()) {
            Some(own) => self.values.get(own),
            None => strings.get(position),
        };
        let columns = Vec::from_iter(BTreeSet::from_iter(self.places.iter().map(|place| place.1)));
        let rows = || self.places.chunk_by(|a, b| a.0 == b.0);
        let separators = rows().count() as u64 * columns.len() as u64;
        let contents: u64 = self.places.iter().map(|place| value(place.2).len() as u64 + 2).sum();
        let last_row = self.places.last().map_or(0, |place| place.0);
        let size = separators + contents + last_row as u64;
        budget.charge(size)?;

        let (mut text, mut line) = (String::with_capacity(size as usize), 1);
        for cells in rows() {
            text += &"\n".repeat(cells[0].0.saturating_sub(line));
            line = cells[0].0;
            let mut cells = cells.iter().peekable();
            for (index, &column) in columns.iter().enumerate() {
                text += if index > 0 { "\t" } else { "" };
                if let Some(cell) = cells.next_if(|cell| cell.1 == column) {
                    text.extend(["\"", &value(cell.2).replace('"', "\"\""), "\""]);
                }
            }
        }
        Ok(text)
    }
}
