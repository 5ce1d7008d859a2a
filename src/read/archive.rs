//! gzip and zip, one inside another too, within one budget of unpacked bytes.

use super::error::{ReadError, Result, fail};
use super::limits::{self, MAX_BYTES};
use super::wording::{listed, quoted};
use super::words::{begins, extension, is_among};
use flate2::bufread::MultiGzDecoder;
use std::borrow::Cow;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

const MAX_LAYERS: usize = 4;
const GRAPH_FILES: &str =
    "gml graphml gexf xgmml dot gv net paj mtx col clq sif cyjs edges edgelist adjlist";
const DATA_FILES: &str = "csv tsv txt json xlsx xml dat gz zip";

/// A file taken out of whatever it was packed in.
pub(super) struct Unpacked<'a> {
    pub bytes: Cow<'a, [u8]>,
    pub name: String,
    /// The bytes are an xlsx workbook, which is a zip archive too.
    pub is_workbook: bool,
    pub budget: Budget,
}

pub(super) fn unpack<'a>(
    bytes: &'a [u8],
    name: &str,
    notes: &mut Vec<String>,
) -> Result<Unpacked<'a>> {
    limits::bytes(bytes.len() as u64)?;
    let (bytes, name, budget) = (bytes.into(), name.into(), Budget::default());
    let mut file = Unpacked { bytes, name, is_workbook: false, budget };
    for _ in 0..=MAX_LAYERS {
        match *file.bytes {
            [0x1F, 0x8B, ..] => file.gunzip().map_err(|error| error.in_format("gzip"))?,
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] if !file.is_workbook => {
                file.unzip(notes).map_err(|error| error.in_format("zip"))?;
            }
            _ => return Ok(file),
        }
    }
    fail!("archives lie more than {MAX_LAYERS} deep inside each other; unpack the graph first")
}

impl Unpacked<'_> {
    fn gunzip(&mut self) -> Result<()> {
        let bytes = self.budget.spend(|limit, sink| {
            io::copy(&mut MultiGzDecoder::new(&*self.bytes).take(limit), sink)
        })?;
        self.bytes = bytes.into();
        if is_among(extension(&self.name), "gz") {
            self.name.truncate(self.name.len().saturating_sub(".gz".len()));
        }
        Ok(())
    }

    fn unzip(&mut self, notes: &mut Vec<String>) -> Result<()> {
        let mut zip = Zip::open(&self.bytes)?;
        if zip.has("xl/workbook.xml") {
            self.is_workbook = true;
            return Ok(());
        }
        if zip.has("[Content_Types].xml") || zip.has("META-INF/manifest.xml") {
            fail!("this is an office document but not an .xlsx workbook; save it as .xlsx or CSV");
        }
        let mut files = zip.files();
        files.sort_by_key(|(path, size, _)| std::cmp::Reverse((promise(path), *size)));
        let Some(((path, _, index), others)) = files.split_first() else {
            fail!("the archive is empty");
        };
        notes.push(match listed(others.iter().map(|other| quoted(&other.0))) {
            none if none.is_empty() => format!("Read {} from the archive.", quoted(path)),
            others => format!("Read {} from the archive, and ignored {others}.", quoted(path)),
        });
        self.bytes = zip.extract(*index, &mut self.budget)?.into();
        self.name.clone_from(path);
        Ok(())
    }
}

/// How likely a file in an archive is to be the graph.
fn promise(path: &str) -> u8 {
    let name = path.rsplit('/').next().unwrap_or(path).to_ascii_lowercase();
    let mentions = |words: &[&str]| words.iter().any(|word| name.contains(word));
    match extension(&name) {
        _ if begins(&name, "readme") || begins(&name, "licen") => 0,
        known if is_among(known, GRAPH_FILES) || begins(&name, "out.") => 5,
        known if !is_among(known, DATA_FILES) => 1,
        _ if mentions(&["edge", "link"]) => 4,
        _ if mentions(&["node", "vertices", "label", "feature"]) => 2,
        _ => 3,
    }
}

pub(super) struct Zip<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Zip<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(damaged)
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.index_for_name(path).is_some()
    }

    pub fn read(&mut self, path: &str, budget: &mut Budget) -> Result<Vec<u8>> {
        match self.0.index_for_name(path) {
            Some(index) => self.extract(index, budget),
            None => fail!("its part {} is missing", quoted(path)),
        }
    }

    /// The path, size and index of each file, without folders and hidden files.
    fn files(&mut self) -> Vec<(String, u64, usize)> {
        let is_hidden = |part: &str| part == "__MACOSX" || part.starts_with('.') && part.len() > 2;
        let indices = 0..self.0.len();
        let describe = |index| {
            let file = self.0.by_index_raw(index).ok()?;
            let path = file.name().ok()?.into_owned();
            (!file.is_dir() && !path.split('/').any(is_hidden)).then(|| (path, file.size(), index))
        };
        indices.filter_map(describe).collect()
    }

    fn extract(&mut self, index: usize, budget: &mut Budget) -> Result<Vec<u8>> {
        let file = self.0.by_index_raw(index).map_err(damaged)?;
        if file.encrypted() {
            fail!("the archive needs a password; unpack it first");
        }
        limits::bytes(file.size())?;
        drop(file);
        budget.spend(|limit, sink| io::copy(&mut self.0.by_index(index)?.take(limit), sink))
    }
}

/// The bytes unpacked so far, over all layers and parts of one file.
#[derive(Default)]
pub(super) struct Budget(u64);

impl Budget {
    pub fn charge(&mut self, size: u64) -> Result<()> {
        self.0 = limits::bytes(self.0 + size)? as u64;
        Ok(())
    }

    /// `copy(limit, sink)` unpacks up to `limit` bytes. An archive's own sizes may lie, so a large
    /// stream is first measured without being kept.
    fn spend(
        &mut self,
        mut copy: impl FnMut(u64, &mut dyn io::Write) -> io::Result<u64>,
    ) -> Result<Vec<u8>> {
        const SMALL: u64 = 16 << 20;
        let mut bytes = Vec::new();
        let mut size = copy(SMALL, &mut bytes).map_err(damaged)?;
        if size == SMALL {
            size = copy(MAX_BYTES as u64 - self.0 + 1, &mut io::sink()).map_err(damaged)?;
        }
        self.charge(size)?;
        if size > SMALL {
            bytes = Vec::with_capacity(size as usize);
            copy(size, &mut bytes).map_err(damaged)?;
        }
        Ok(bytes)
    }
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    ReadError::new(format!(
        "the archive is cut short, damaged or packed in an unusual way ({cause})"
    ))
}
