//! Sets the drawings of the components side by side.

use super::point::Point;

/// Fills columns from the left, the last drawing first, and centres the whole on the origin. A
/// column is as wide as its first drawing, and smaller ones share its rows. Costs O(n).
pub(super) fn pack(drawings: &mut [Vec<Point>], aspect: f32) {
    let sizes: Vec<_> = drawings.iter_mut().map(|points| move_to_corner(points)).collect();
    let area: f32 = sizes.iter().map(|[width, height]| width * height).sum();
    let limit = sizes.iter().map(|size| size[1]).fold((area / aspect).sqrt(), f32::max);
    let (mut left, mut right, mut top, mut bottom, mut x, mut lowest) =
        (0f32, 0f32, 0f32, 0f32, 0f32, 0f32);
    for (points, [width, height]) in drawings.iter_mut().zip(sizes).rev() {
        if x + width > right {
            (x, top) = (left, bottom);
        }
        if top + height > limit {
            (left, x, top, bottom) = (right, right, 0.0, 0.0);
        }
        points.iter_mut().for_each(|point| point.shift([x, top], 1.0));
        x += width;
        (right, bottom) = (right.max(x), bottom.max(top + height));
        lowest = lowest.max(bottom);
    }
    drawings.iter_mut().flatten().for_each(|point| point.shift([right, lowest], -0.5));
}

/// Moves a drawing's box, with a margin, to start at the origin, and returns its size.
fn move_to_corner(points: &mut [Point]) -> [f32; 2] {
    let margin = 1.0 + 0.6 * (points.len() as f32).sqrt().min(5.0);
    let reach = |side: fn(&Point) -> f32| {
        points.iter().map(|point| side(point) + margin * point.room).fold(f32::MIN, f32::max)
    };
    let corner = [reach(|p| -p.x), reach(|p| -p.y)];
    let size = [corner[0] + reach(|p| p.x), corner[1] + reach(|p| p.y)];
    points.iter_mut().for_each(|point| point.shift(corner, 1.0));
    size
}
