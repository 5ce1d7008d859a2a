//! XML as a stream of elements and text. Namespaces are dropped, and a document's own entities are
//! neither fetched nor expanded.

use crate::read::{ReadError, Result, fail, limits, quoted};
use html_escape::decode_html_entities;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;

pub(crate) enum Node<'a> {
    Open(&'a Element<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub(crate) struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn get(&self, name: &str) -> Result<Option<Cow<'_, str>>> {
        for attribute in self.0.attributes().with_checks(false) {
            let Ok(attribute) = attribute else {
                fail!("the attributes of {} are malformed; check its quotes", quoted(self.name()));
            };
            if attribute.key.local_name().into_inner().eq_ignore_ascii_case(name) {
                return Ok(Some(match attribute.value {
                    Cow::Borrowed(value) => decode_html_entities(value),
                    Cow::Owned(value) => decode_html_entities(&value).into_owned().into(),
                }));
            }
        }
        Ok(None)
    }

    pub fn require(&self, name: &str) -> Result<Cow<'_, str>> {
        self.get(name)?.ok_or_else(|| ReadError::new(format!("<{}> has no {name}", self.name())))
    }

    /// Whether the attribute is there with this value.
    pub fn has(&self, name: &str, value: &str) -> Result<bool> {
        Ok(self.get(name)?.is_some_and(|found| found.eq_ignore_ascii_case(value)))
    }
}

/// The name of the first element, in lower case.
pub(crate) fn root(text: &str) -> Option<String> {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                return Some(Element(tag).name().to_ascii_lowercase());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// Calls `visit` on everything in the document, and gives its errors the line.
pub(crate) fn walk(text: &str, mut visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let mut depth = 0;
    loop {
        let offset = reader.buffer_position() as usize;
        let visited = match reader.read_event() {
            Ok(Event::Start(tag)) => {
                depth += 1;
                limits::depth(depth).and_then(|()| visit(Node::Open(&Element(tag))))
            }
            Ok(Event::End(tag)) => {
                depth -= 1;
                visit(Node::Close(tag.local_name().into_inner()))
            }
            Ok(Event::Text(text)) => visit(Node::Text(&text.xml10_content())),
            Ok(Event::CData(text)) => visit(Node::Text(&text.xml10_content())),
            Ok(Event::GeneralRef(name)) => {
                visit(Node::Text(&decode_html_entities(&format!("&{};", &*name))))
            }
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => {
                Err(ReadError::new("the file ends inside an element; it is cut short"))
            }
            Ok(_) => Ok(()),
            Err(cause) => Err(ReadError::new(format!(
                "the XML is cut short or broken ({cause:.200})",
                cause = cause.to_string()
            ))),
        };
        visited.map_err(|error| error.at(text, offset))?;
    }
}
