//! Sets of a tiny graph's vertices.

/// The most vertices that the exact solver takes.
pub(super) const MAX_VERTICES: usize = 20;

/// A set of vertices, one bit each.
pub(super) type Mask = u32;

pub(super) fn size_of(set: Mask) -> usize {
    set.count_ones() as usize
}

pub(super) fn members(mut set: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}
