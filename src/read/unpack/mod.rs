//! Takes the graph's file out of whatever it is packed in, layer by layer.

mod archive;
pub(super) mod parts;
pub(super) mod sheets;
pub(super) mod xlsx;

use crate::read::table::{Resemblance, Table};
use crate::read::text::{begins, encoding, extension, is_among};
use crate::read::{ReadOptions, Result, fail, formats, limits, listed, quoted};
use archive::{Archive, Budget, Member};
use parts::{EDGE_WORDS, Kind, Parts, VERTEX_WORDS, mentions};
use std::borrow::Cow;

const MAX_LAYERS: usize = 4;
/// So many files of an archive are looked into, each for so many bytes.
const MOST_LOOKS: usize = 12;
const LOOK_BYTES: u64 = 1 << 15;
const GRAPH_FILES: &str = "gml graphml gexf xgmml dot gv net paj mtx col clq sif cyjs edges edgelist \
    adjlist tgf lgl metis graph g6 s6 gdf dl cx cx2";
const DATA_FILES: &str = "csv tsv txt json xlsx xml dat gz zip tar tgz nodes";

pub(crate) struct Unpacked<'a> {
    pub bytes: Cow<'a, [u8]>,
    pub name: String,
    /// The bytes are an xlsx workbook, which is a zip archive too.
    pub is_workbook: bool,
    pub budget: Budget,
    /// What lay beside the file in each archive, outermost first.
    pub archives: Vec<Parts>,
}

pub(crate) fn unpack<'a>(
    bytes: &'a [u8],
    name: &str,
    options: &ReadOptions,
) -> Result<Unpacked<'a>> {
    limits::bytes(bytes.len() as u64)?;
    let (bytes, name, budget) = (bytes.into(), name.into(), Budget::default());
    let mut file = Unpacked { bytes, name, is_workbook: false, budget, archives: Vec::new() };
    for _ in 0..=MAX_LAYERS {
        let (format, opened) = match *file.bytes {
            [0x1F, 0x8B, ..] => ("gzip", file.gunzip()),
            _ if archive::is_zip(&file.bytes) && !file.is_workbook => ("zip", file.enter(options)),
            _ if archive::is_tar(&file.bytes) => ("tar", file.enter(options)),
            _ => return file.check_member(options).map(|()| file),
        };
        opened.map_err(|error| error.in_format(format))?;
    }
    fail!("archives lie more than {MAX_LAYERS} deep inside each other; unpack the graph first")
}

impl Unpacked<'_> {
    fn gunzip(&mut self) -> Result<()> {
        self.bytes = archive::gunzip(&self.bytes, &mut self.budget)?.into();
        if is_among(extension(&self.name), "gz") {
            self.name.truncate(self.name.len().saturating_sub(".gz".len()));
        }
        Ok(())
    }

    fn enter(&mut self, options: &ReadOptions) -> Result<()> {
        let mut archive = Archive::open(&self.bytes, &mut self.budget)?;
        let mut has = |path| archive.find(path).is_some();
        if has("xl/workbook.xml") {
            self.is_workbook = true;
            return Ok(());
        } else if has("[Content_Types].xml") || has("META-INF/manifest.xml") {
            fail!("this is an office document but not an .xlsx workbook; save it as .xlsx or CSV");
        }
        let (bytes, parts) = choose(archive, options)?;
        (self.bytes, self.name) = (bytes.into(), parts.names[0].clone());
        self.archives.push(parts);
        Ok(())
    }

    fn check_member(&self, options: &ReadOptions) -> Result<()> {
        let Some(asked) = &options.member else { return Ok(()) };
        let names = || self.archives.iter().flat_map(|parts| &parts.names);
        match listed(names().map(|name| quoted(name))) {
            _ if names().any(|name| is_called(name, asked)) => Ok(()),
            none if none.is_empty() => {
                fail!("this is no archive, so it has no file {}", quoted(asked))
            }
            known => fail!("the archive has no file named {}, only {known}", quoted(asked)),
        }
    }
}

/// A file's folders may be left out.
fn is_called(path: &str, name: &str) -> bool {
    path.strip_suffix(name).is_some_and(|folders| folders.is_empty() || folders.ends_with('/'))
}

/// The file asked for, else the one with the likeliest name that is no mere list of vertices.
fn choose(mut archive: Archive, options: &ReadOptions) -> Result<(Vec<u8>, Parts)> {
    let mut members = archive.members()?;
    members.sort_by_key(|member| std::cmp::Reverse((by_name(&member.path), member.size)));
    let worth_a_look =
        members.iter().take_while(|member| members.len() > 1 && by_name(&member.path) > 1);
    let looks: Vec<_> =
        worth_a_look.take(MOST_LOOKS).map(|member| look(&mut archive, member, options)).collect();
    let may_be_graph = |look: &Option<Resemblance>| {
        look.is_none_or(|resemblance| resemblance > Resemblance::Vertices)
    };
    let asked = options.member.as_ref().and_then(|asked| {
        let exact = members.iter().position(|member| member.path == *asked);
        exact.or_else(|| members.iter().position(|member| is_called(&member.path, asked)))
    });
    let place = asked.or(looks.iter().position(may_be_graph)).unwrap_or(0);
    let Some(chosen) = members.get(place) else { fail!("the archive is empty") };
    let bytes = archive.extract(chosen)?;

    let (mut rivals, mut vertex_tables) = (Vec::new(), Vec::new());
    for (member, look) in
        members.iter().zip(&looks).filter(|(member, _)| member.path != chosen.path)
    {
        let Some(resemblance) = *look else { continue };
        if resemblance == Resemblance::Vertices || mentions(&member.path, VERTEX_WORDS) {
            let bytes = archive.extract(member).unwrap_or_default();
            let text = encoding::decode(&bytes, options.encoding.as_deref(), &mut Vec::new());
            vertex_tables
                .extend(text.map(|text| (member.path.clone(), encoding::content(&text).into())));
        } else if asked.is_none()
            && resemblance > Resemblance::Vertices
            && by_name(&member.path) == by_name(&chosen.path)
        {
            rivals.push(member.path.clone());
        }
    }
    members[..=place].rotate_right(1);
    let names = members.into_iter().map(|member| member.path).collect();
    Ok((bytes, Parts { kind: Kind::Members, names, rivals, vertex_tables }))
}

/// How likely a file in an archive is to be the graph, by its name.
fn by_name(path: &str) -> u8 {
    let name = path.rsplit('/').next().unwrap_or(path);
    match extension(name) {
        _ if begins(name, "readme") || begins(name, "licen") => 0,
        known if is_among(known, GRAPH_FILES) || begins(name, "out.") => 5,
        known if !is_among(known, DATA_FILES) => 1,
        _ if mentions(name, &["label", "feature", "attribute"]) => 2,
        _ if mentions(name, EDGE_WORDS) => 4,
        _ if mentions(name, VERTEX_WORDS) => 2,
        _ => 3,
    }
}

/// What the start of a file promises, if it is a table.
fn look(archive: &mut Archive, member: &Member, options: &ReadOptions) -> Option<Resemblance> {
    let start = archive.start(member, LOOK_BYTES);
    let text = encoding::decode(&start, options.encoding.as_deref(), &mut Vec::new()).ok()?;
    let text = encoding::content(&text);
    let text =
        text.rsplit_once('\n').filter(|_| member.size > LOOK_BYTES).map_or(text, |cut| cut.0);
    formats::detect(text, &member.path, false).ok()?.is_none().then_some(())?;
    Some(Table::of_text(text, &member.path, &ReadOptions::default()).ok()?.resemblance())
}
