//! Excel workbooks. A sheet becomes tab-separated text, which is then read as any other table.
//!
//! This goes to the sheet's XML itself, because `calamine` allocates whatever number of strings a
//! workbook claims to have, and a failed allocation cannot be turned into an error.

use super::archive::{Archive, Budget};
use crate::graph::Names;
use crate::read::limits::MAX_VERTICES;
use crate::read::text::xml::Node;
use crate::read::text::{encoding, xml};
use crate::read::{ReadError, Result, fail, listed, quoted};
use std::collections::{BTreeMap, BTreeSet, HashMap};

const MAX_ROWS: usize = 1 << 20;
const MAX_COLUMNS: usize = 1 << 14;

/// The cells that hold something, by row and column, each with its position among the workbook's
/// texts. One long text may fill every cell, so none is copied yet.
type Cells = BTreeMap<(usize, usize), usize>;

pub(crate) struct Workbook<'a> {
    zip: Archive<'a>,
    /// The `shared` strings, and then the values of the cells that have been read.
    texts: Names,
    shared: usize,
    /// Each worksheet's name, its path in the archive, and whether it is hidden.
    pub sheets: Vec<(String, String, bool)>,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8], budget: &'a mut Budget) -> Result<Self> {
        let mut zip = Archive::open(bytes, budget)?;
        let (mut paths, mut strings_path) = (HashMap::new(), None);
        let (mut sheets, mut texts) = (Vec::new(), Names::default());
        for part in ["xl/_rels/workbook.xml.rels", "xl/workbook.xml"] {
            walk(&mut zip, part, |node, _| {
                let Node::Open(tag) = node else { return Ok(()) };
                if tag.name() == "Relationship" {
                    let (kind, target) = (tag.require("Type")?, tag.require("Target")?);
                    let path = target.strip_prefix('/').map_or(format!("xl/{target}"), Into::into);
                    if kind.ends_with("/sharedStrings") {
                        strings_path = Some(path);
                    } else if kind.ends_with("/worksheet") {
                        paths.insert(tag.require("Id")?.into_owned(), path);
                    }
                } else if tag.name() == "sheet"
                    && let Some(path) = paths.remove(&*tag.require("id")?)
                {
                    let is_hidden =
                        tag.has("state", "hidden")? || tag.has("state", "veryHidden")?;
                    sheets.push((tag.require("name")?.into_owned(), path, is_hidden));
                }
                Ok(())
            })?;
        }
        if let Some(path) = strings_path {
            walk(&mut zip, &path, |node, text| {
                if let Node::Close("si") = node {
                    texts.push(&unescape(std::mem::take(text)));
                }
                Ok(())
            })?;
        }
        Ok(Self { zip, shared: texts.len(), texts, sheets })
    }

    /// A sheet with one line a row, without its empty columns.
    pub fn sheet(&mut self, name: &str) -> Result<String> {
        let Some((_, path, _)) = self.sheets.iter().find(|sheet| sheet.0 == name) else {
            let known = listed(self.sheets.iter().map(|sheet| quoted(&sheet.0)));
            fail!("there is no sheet named {}, only {known}", quoted(name));
        };
        let (mut cells, mut kind) = (Cells::new(), String::new());
        let (mut row, mut column, mut merged) = (0, 0, Vec::new());
        walk(&mut self.zip, path, |node, text| {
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
                Node::Close("c") => {
                    let mut position = self.texts.len();
                    match (&*kind, unescape(std::mem::take(text)).trim()) {
                        (_, "") | ("e", _) => return Ok(()),
                        ("s", index) => match index.parse() {
                            Ok(index) if index < self.shared => position = index,
                            _ => fail!("a cell refers to a text that the workbook does not have"),
                        },
                        ("b", "0") => self.texts.push("FALSE"),
                        ("b", _) => self.texts.push("TRUE"),
                        // Writers differ in how they spell one number: 7, 7.0, 7E0.
                        ("" | "n", n) if n.contains(['.', 'E', 'e']) => {
                            self.texts.push(&n.parse().map_or(n.into(), |n: f64| n.to_string()));
                        }
                        (_, text) => self.texts.push(text),
                    }
                    cells.entry((row, column)).or_insert(position);
                }
                _ => {}
            }
            Ok(())
        })?;
        self.lines(&filled_down(cells, &merged))
    }

    fn lines(&mut self, cells: &Cells) -> Result<String> {
        let (rows, columns): (BTreeSet<_>, BTreeSet<_>) = cells.keys().copied().unzip();
        let contents: u64 = cells.values().map(|&at| self.texts.get(at).len() as u64 + 2).sum();
        let separators = rows.len() as u64 * columns.len() as u64;
        let size = separators + contents + rows.last().map_or(0, |&last| last as u64);
        self.zip.budget.charge(size)?;

        let (mut text, mut line) = (String::with_capacity(size as usize), 1);
        let mut cells = cells.iter().peekable();
        for row in rows {
            text += &"\n".repeat(row.saturating_sub(line));
            line = row;
            for (index, &column) in columns.iter().enumerate() {
                text += if index > 0 { "\t" } else { "" };
                if let Some((_, &at)) = cells.next_if(|cell| *cell.0 == (row, column)) {
                    text.extend(["\"", &self.texts.get(at).replace('"', "\"\""), "\""]);
                }
            }
        }
        Ok(text)
    }
}

/// Visits a part's XML, along with the text that has been collected and not yet taken: that of
/// values and strings, but not of formulas and phonetic guides.
fn walk(
    zip: &mut Archive,
    path: &str,
    mut visit: impl FnMut(Node, &mut String) -> Result<()>,
) -> Result<()> {
    let Some(part) = zip.find(path) else { fail!("its part {} is missing", quoted(path)) };
    let (bytes, mut text) = (zip.extract(&part)?, String::new());
    let (mut in_text, mut in_guide) = (false, false);
    xml::walk(encoding::content(&encoding::decode(&bytes, None, &mut Vec::new())?), |node| {
        match node {
            Node::Open(tag) if tag.name() == "rPh" => in_guide = true,
            Node::Open(tag) => in_text = matches!(tag.name(), "t" | "v"),
            Node::Text(more) => text += if in_text && !in_guide { more } else { "" },
            Node::Close(name) => (in_text, in_guide) = (false, in_guide && name != "rPh"),
        }
        visit(node, &mut text)
    })
    // A line of a part's XML is not a row, so it moves into the cause.
    .map_err(|error| ReadError::new(format!("in {}, {error}", quoted(path))))
}

/// A merged cell's value holds for each row that it spans and that has other cells. It does not
/// spread sideways, as a title's would.
fn filled_down(mut cells: Cells, merged: &[(usize, usize, usize)]) -> Cells {
    let rows = BTreeSet::from_iter(cells.keys().map(|place| place.0));
    let copies =
        merged.iter().filter(|range| range.0 < range.2).filter_map(|&(top, column, last)| {
            let value = *cells.get(&(top, column))?;
            Some(rows.range(top + 1..=last).map(move |&row| ((row, column), value)))
        });
    let mut all = Cells::from_iter(copies.flatten().take(MAX_VERTICES));
    all.append(&mut cells);
    all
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

/// `_x0041_` is a UTF-16 unit in hexadecimal. A carriage return is part of a line end, and dropped.
fn unescape(escaped: String) -> String {
    if !escaped.contains("_x") {
        return escaped;
    }
    let (mut text, mut units) = (&*escaped, Vec::new());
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
