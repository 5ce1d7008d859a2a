//! What every reader of text needs: its encoding, its numbers and keywords, entities and XML.

pub(super) mod encoding;
pub(super) mod entities;
pub(super) mod head;
pub(super) mod parse;
pub(super) mod xml;
