//! What every reader of text needs: its encoding, its numbers and keywords, and XML.

pub(super) mod encoding;
mod head;
pub(super) mod parse;
pub(super) mod xml;

pub(super) use head::Head;
pub(super) use parse::{
    are_codes_like, are_times, are_years, begins, extension, is_among, is_missing, is_whole, items,
    number,
};
