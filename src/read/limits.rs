//! The most that a file may ask for. Each is checked before the memory is taken.

use super::error::{Result, fail};
use super::messages::grouped;

pub(super) const MAX_VERTICES: usize = 5_000_000;
/// Counts edges as the file lists them, before repeats are merged.
pub(super) const MAX_EDGES: usize = 20_000_000;
pub(super) const MAX_BYTES: usize = 512 << 20;
const MAX_DEPTH: usize = 200;

pub(super) fn vertices(count: u64) -> Result<usize> {
    at_most(count, MAX_VERTICES, "vertices")
}

pub(super) fn edges(count: u64) -> Result<usize> {
    at_most(count, MAX_EDGES, "edges")
}

fn at_most(count: u64, limit: usize, things: &str) -> Result<usize> {
    if count > limit as u64 {
        fail!(
            "too many {things}: at least {}, and the limit is {}",
            grouped(count),
            grouped(limit)
        );
    }
    Ok(count as usize)
}

pub(crate) fn bytes(count: u64) -> Result<usize> {
    if count > MAX_BYTES as u64 {
        fail!("the file is too large: the limit is {} MiB unpacked", MAX_BYTES >> 20);
    }
    Ok(count as usize)
}

pub(super) fn depth(depth: usize) -> Result<()> {
    if depth > MAX_DEPTH {
        fail!("the nesting is too deep: the limit is {MAX_DEPTH} levels");
    }
    Ok(())
}
