//! gzip, zip and tar, within one budget of unpacked bytes.

use crate::read::limits::MAX_BYTES;
use crate::read::{ReadError, Result, fail, limits};
use flate2::bufread::GzDecoder;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

/// Unpacks every stream of a gzip file. Tapes and some servers pad the last with zeros.
pub(crate) fn gunzip(bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>> {
    budget.spend(|limit, sink| {
        let (mut rest, mut size) = (bytes, 0);
        while size < limit && rest.iter().any(|&byte| byte != 0) {
            size += io::copy(&mut GzDecoder::new(&mut rest).take(limit - size), sink)?;
        }
        Ok(size)
    })
}

/// A file in an archive.
pub(crate) struct Member {
    pub path: String,
    pub size: u64,
    /// Its index in a zip archive, or where its bytes start in a tar archive.
    place: usize,
}

pub(crate) struct Archive<'a> {
    bytes: &'a [u8],
    /// `None` for a tar archive.
    zip: Option<ZipArchive<Cursor<&'a [u8]>>>,
    pub budget: &'a mut Budget,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8], budget: &'a mut Budget) -> Result<Self> {
        let zip = is_zip(bytes).then(|| ZipArchive::new(Cursor::new(bytes)));
        Ok(Self { bytes, zip: zip.transpose().map_err(damaged)?, budget })
    }

    /// The files, without folders and hidden files.
    pub fn members(&mut self) -> Result<Vec<Member>> {
        let mut members = match &self.zip {
            Some(zip) => (0..zip.len()).filter_map(|place| self.zip_member(place)).collect(),
            None => tar_members(self.bytes)
                .map_err(|_| ReadError::new("the archive is cut short or damaged"))?,
        };
        let is_hidden = |part: &str| part == "__MACOSX" || part.starts_with('.') && part.len() > 2;
        members.retain(|member| !member.path.split('/').any(is_hidden));
        Ok(members)
    }

    /// A zip archive's file of this path.
    pub fn find(&mut self, path: &str) -> Option<Member> {
        self.zip_member(self.zip.as_ref()?.index_for_name(path)?)
    }

    fn zip_member(&mut self, place: usize) -> Option<Member> {
        let file = self.zip.as_mut()?.by_index_raw(place).ok()?;
        let path = file.name().ok()?.into_owned();
        (!file.is_dir()).then(|| Member { path, size: file.size(), place })
    }

    pub fn extract(&mut self, member: &Member) -> Result<Vec<u8>> {
        let Some(zip) = &mut self.zip else { return Ok(self.start(member, member.size)) };
        if zip.by_index_raw(member.place).map_err(damaged)?.encrypted() {
            fail!("the archive needs a password; unpack it first");
        }
        limits::bytes(member.size)?;
        self.budget.spend(|most, sink| io::copy(&mut zip.by_index(member.place)?.take(most), sink))
    }

    /// Up to `limit` bytes of a file; fewer if it is damaged.
    pub fn start(&mut self, member: &Member, limit: u64) -> Vec<u8> {
        let Some(zip) = &mut self.zip else {
            return self.bytes[member.place..][..member.size.min(limit) as usize].to_vec();
        };
        let mut bytes = Vec::new();
        let _ = zip.by_index(member.place).map(|file| file.take(limit).read_to_end(&mut bytes));
        bytes
    }
}

pub(crate) fn is_zip(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..])
}

/// The oldest archives have no magic word, but every header has zeros and a checksum.
pub(crate) fn is_tar(bytes: &[u8]) -> bool {
    let has_header = || {
        tar::Archive::new(bytes).entries().is_ok_and(|all| all.raw(true).flatten().next().is_some())
    };
    bytes.get(..257).is_some_and(|start| start.contains(&0))
        && (bytes[257..].starts_with(b"ustar") || has_header())
}

fn tar_members(bytes: &[u8]) -> io::Result<Vec<Member>> {
    let mut members = Vec::new();
    for file in tar::Archive::new(bytes).entries()? {
        let file = file?;
        let path = String::from_utf8_lossy(&file.path_bytes()).into_owned();
        if file.header().entry_type().is_file() && !path.ends_with('/') {
            let place = file.raw_file_position() as usize;
            members.push(Member { path, size: file.size(), place });
        }
    }
    Ok(members)
}

/// The bytes unpacked so far, over all layers and parts of one file.
#[derive(Default)]
pub(crate) struct Budget(u64);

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
