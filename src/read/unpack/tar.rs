//! The files in a tar archive: POSIX's ustar and pax, and GNU's long names.
//!
//! The `tar` crate is built around file systems, and this needs only the headers.

use crate::read::error::{Result, fail};
use std::ops::Range;

const BLOCK: usize = 512;
const NAME: Range<usize> = 0..100;
const SIZE: Range<usize> = 124..136;
const CHECKSUM: Range<usize> = 148..156;
const KIND: usize = 156;
const MAGIC: Range<usize> = 257..263;
const PREFIX: Range<usize> = 345..500;

/// The oldest archives have no magic word, but every header has its checksum.
pub(crate) fn recognises(bytes: &[u8]) -> bool {
    let has_magic = bytes.get(MAGIC).is_some_and(|magic| magic.starts_with(b"ustar"));
    (has_magic || bytes.get(..BLOCK).is_some_and(is_sound)) && bytes[..MAGIC.start].contains(&0)
}

/// The path of each plain file, and where its bytes lie.
pub(crate) fn files(bytes: &[u8]) -> Result<Vec<(String, Range<usize>)>> {
    let (mut files, mut at, mut long_name) = (Vec::new(), 0, None);
    while bytes.get(at..).is_some_and(|rest| rest.iter().take(BLOCK).any(|&byte| byte != 0)) {
        let header = bytes.get(at..at + BLOCK).filter(|header| is_sound(header));
        let size = header.and_then(|header| octal(&header[SIZE]));
        let place = size.and_then(|size| Some(at + BLOCK..size.checked_add(at + BLOCK)?));
        let (Some(header), Some(place)) = (header, place.filter(|place| place.end <= bytes.len()))
        else {
            fail!("the archive is cut short or damaged");
        };
        at = place.end.next_multiple_of(BLOCK);
        match header[KIND] {
            b'L' => long_name = Some(text(&bytes[place])),
            b'x' => long_name = pax_path(&text(&bytes[place])).or(long_name),
            b'0' | b'7' | 0 => {
                files.push((long_name.take().unwrap_or_else(|| path(header)), place))
            }
            _ => long_name = None,
        }
    }
    files.retain(|(path, _)| !path.ends_with('/'));
    Ok(files)
}

/// The checksum adds up the header's bytes, with its own as spaces.
fn is_sound(header: &[u8]) -> bool {
    let byte = |at| usize::from(if CHECKSUM.contains(&at) { b' ' } else { header[at] });
    octal(&header[CHECKSUM]) == Some((0..BLOCK).map(byte).sum())
}

fn path(header: &[u8]) -> String {
    // GNU keeps other things where POSIX has the prefix.
    match text(&header[PREFIX]) {
        prefix if &header[MAGIC] == b"ustar\0" && !prefix.is_empty() => {
            prefix + "/" + &text(&header[NAME])
        }
        _ => text(&header[NAME]),
    }
}

/// A record is its length, a space and `key=value`, on one line.
fn pax_path(records: &str) -> Option<String> {
    records.lines().find_map(|record| Some(record.split_once(' ')?.1.strip_prefix("path=")?.into()))
}

fn text(field: &[u8]) -> String {
    String::from_utf8_lossy(&field[..memchr::memchr(0, field).unwrap_or(field.len())]).into()
}

fn octal(field: &[u8]) -> Option<usize> {
    usize::from_str_radix(text(field).trim(), 8).ok()
}
