//! A vertex on the map.

#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub x: f32,
    pub y: f32,
    /// The radius of the disc that it wants to itself.
    pub room: f32,
}

impl Point {
    /// The way from `other` to this point, and its length squared, which is never quite 0.
    pub fn offset_from(self, other: Self) -> ([f32; 2], f32) {
        let [x, y] = [self.x - other.x, self.y - other.y];
        ([x, y], x * x + y * y + 1e-9)
    }

    pub fn shift(&mut self, [x, y]: [f32; 2], times: f32) {
        self.x += times * x;
        self.y += times * y;
    }
}

/// Moves two points apart, each by the `share` of their distance that follows from its square.
#[inline(always)]
pub(super) fn part(points: &mut [Point], a: usize, b: usize, share: impl FnOnce(f32) -> f32) {
    let (offset, square) = points[a].offset_from(points[b]);
    let share = share(square);
    points[a].shift(offset, share);
    points[b].shift(offset, -share);
}

/// For the inner loops: `f32::min` minds NaN, which costs a call in wasm.
pub(super) fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}
