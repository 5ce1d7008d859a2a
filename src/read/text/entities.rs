//! Character entities, as XML, GML and DOT write them.

use std::borrow::Cow;

/// HTML's names for U+00A0 to U+00FF, in order. GML is defined with these.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy \
    reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml \
    divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// Replaces each entity with its one character, so the text never grows. Unknown ones stay.
pub(crate) fn decode(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let mut decoded = start.to_owned();
    for piece in rest.split('&') {
        let known = piece.split_once(';').and_then(|(name, after)| Some((character(name)?, after)));
        let (first, after) = known.unwrap_or(('&', piece));
        decoded.push(first);
        decoded += after;
    }
    decoded.into()
}

fn character(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |hex| (hex, 16));
        return char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    }
    quick_xml::escape::resolve_xml_entity(name).map_or_else(
        || LATIN_1.split(' ').zip('\u{A0}'..).find(|entry| entry.0 == name).map(|entry| entry.1),
        |text| text.chars().next(),
    )
}
