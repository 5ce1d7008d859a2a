//! A file as people really save it gives the same graph as a clean one.

use crate::support::{SAMPLES, SKETCH, gzip, notes, outcome, zip};
use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_format_in_every_form() {
    for text in SAMPLES {
        let marked = format!("\u{FEFF}{text}");
        let (before, after) = text.split_once('ë').unwrap();
        let forms: [(&str, Vec<u8>); 16] = [
            ("clean", text.into()),
            ("byte-order mark", marked.clone().into()),
            ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16LE without a mark", utf16(text, u16::to_le_bytes)),
            ("UTF-16BE without a mark", utf16(text, u16::to_be_bytes)),
            ("windows-1252", WINDOWS_1252.encode(text).0.into()),
            ("one stray byte", [before.as_bytes(), b"\xEB", after.as_bytes()].concat()),
            ("CRLF", text.replace('\n', "\r\n").into()),
            ("CR", text.replace('\n', "\r").into()),
            ("CRCRLF", text.replace('\n', "\r\r\n").into()),
            ("spaces", format!("\n \n{}", text.replace('\n', " \n \n")).into()),
            ("no last line end", text.trim_end().into()),
            ("code fence", format!("```text\n{text}```\n").into()),
            ("gzip", gzip(text)),
            ("zip", zip(&[("graph", text)])),
        ];
        for (form, bytes) in forms {
            assert_eq!(outcome(bytes, ""), SKETCH, "{form} of {text:?}");
        }
    }
}

#[test]
fn a_code_page_is_guessed_and_said() {
    for (encoding, a, b) in
        [(WINDOWS_1251, "Наташа Ростова", "Пьер Безухов"), (SHIFT_JIS, "さくら", "山田たろう")]
    {
        let bytes = encoding.encode(&format!("{a},{b}\n")).0.into_owned();
        assert_eq!(outcome(&bytes, ""), format!("{a}~{b}"));
        assert!(notes(&bytes)[0].contains(encoding.name()));
    }
}

#[test]
fn a_declared_code_page_is_no_guess() {
    let xml = b"<?xml version='1.0' encoding='ISO-8859-2'?><gexf><node id='\xE8'/></gexf>";
    assert_eq!((outcome(xml, ""), notes(xml)), ("č".into(), Vec::new()));
}
