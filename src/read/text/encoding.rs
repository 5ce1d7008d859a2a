//! Bytes to text, whatever program saved them.

use crate::read::{Result, fail, quoted};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// Files that people drop by mistake, by how they start.
const OTHER_FILES: [(&[u8], &str); 8] = [
    (b"\xD0\xCF\x11\xE0", "an old or password-protected Office file; save it as .xlsx or CSV"),
    (b"%PDF-", "a binary file (PDF), not a graph"),
    (b"\x89PNG", "a binary file (a PNG picture), not a graph"),
    (b"BZh91AY", "packed with bzip2; unpack it first, or use gzip or zip"),
    (b"\xFD7zXZ", "packed with xz; unpack it first, or use gzip or zip"),
    (b"\x28\xB5\x2F\xFD", "packed with zstd; unpack it first, or use gzip or zip"),
    (b"7z\xBC\xAF", "packed with 7-Zip; unpack it first, or use gzip or zip"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// Decodes a file, leaving every line end with a line feed. A guess at the encoding gets a note.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, str>> {
    if let Some((_, kind)) = OTHER_FILES.iter().find(|(start, _)| bytes.starts_with(start)) {
        fail!("this is {kind}");
    }
    let text = match chosen {
        Some(label) => match Encoding::for_label_no_replacement(label.as_bytes()) {
            Some(encoding) => decode_as(encoding, bytes, notes),
            None => {
                fail!("there is no encoding named {}; try utf-8 or windows-1252", quoted(label))
            }
        },
        None => decode_unknown(bytes, notes)?,
    };
    if is_binary(text.as_bytes()) {
        fail!("this is a binary file, not a graph");
    }
    let is_bare = |at| text.as_bytes().get(at + 1) != Some(&b'\n');
    if memchr::memchr_iter(b'\r', text.as_bytes()).any(is_bare) {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n").into());
    }
    Ok(text)
}

/// Drops what surrounds the content: marks left by editors, and the code fence of a pasted text.
/// The lines keep their numbers.
pub(crate) fn content(text: &str) -> &str {
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\0', '\x1A']);
    let fenced = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("```"));
    fenced.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}

fn decode_as<'a>(
    encoding: &'static Encoding,
    bytes: &'a [u8],
    notes: &mut Vec<String>,
) -> Cow<'a, str> {
    let (text, encoding, damaged) = encoding.decode(bytes);
    if damaged {
        notes.push(format!("Replaced bytes that are not {} with “\u{FFFD}”.", encoding.name()));
    }
    text
}

fn decode_unknown<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        fail!("the text is in UTF-32; save it as UTF-8");
    }
    if let Some(encoding) = utf16(bytes) {
        return Ok(decode_as(encoding, bytes, notes));
    }
    // Valid UTF-8 is hardly ever anything else, whatever the file declares.
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.into());
    }
    if is_binary(bytes) {
        fail!("this is a binary file, not a graph");
    }
    if let Some(encoding) = declared(bytes) {
        return Ok(decode_as(encoding, bytes, notes));
    }
    if is_mostly_utf8(bytes) {
        notes.push("Read the text as UTF-8, and its few stray bytes as windows-1252.".into());
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
        return Ok(text.into());
    }
    let encoding = likeliest(bytes);
    notes.push(format!(
        "Guessed that the text is in {}. If names look wrong, save the file as UTF-8.",
        encoding.name()
    ));
    Ok(decode_as(encoding, bytes, notes))
}

/// Allows the odd control character that an export leaves in a name.
fn is_binary(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(8192)];
    let controls = start.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count();
    controls * 32 > start.len()
}

/// UTF-16 shows by the zero halves of its ASCII characters. With a byte-order mark a few will do.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(512);
    let is_ascii = |low: u8, high: u8| high == 0 && matches!(low, b'\t'..=b'\r' | b' '..=b'~');
    let fits = |low: usize| {
        let has_mark = bytes.starts_with([b"\xFF\xFE", b"\xFE\xFF"][low]);
        let ascii = units().filter(|unit| is_ascii(unit[low], unit[1 - low])).count();
        if has_mark {
            ascii * 16 >= units().count() - 1
        } else {
            ascii >= 3 && ascii * 2 > units().count()
        }
    };
    [(0, UTF_16LE), (1, UTF_16BE)].into_iter().find(|&(low, _)| fits(low)).map(|found| found.1)
}

/// The legacy encoding that an XML declaration or DOT's `charset` names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
    let (_, rest) =
        start.split_once(if start.starts_with("<?xml") { "encoding" } else { "charset" })?;
    let value = rest.trim_start().strip_prefix('=')?.trim_start_matches([' ', '"', '\'']);
    let label = value.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next()?;
    Encoding::for_label(label.as_bytes()).filter(|&e| e != UTF_8 && e.is_ascii_compatible())
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    valid >= stray
}

fn likeliest(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The detector is slow, and learns nothing from ASCII.
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let evidence: Vec<u8> = lines.flatten().copied().take(1 << 16).collect();
    detector.feed(&evidence, false);
    detector.guess(None, Utf8Detection::Deny)
}
