//! Turns, stretches and scales a drawing as a whole.

use super::point::Point;

/// The share of a large drawing's box that its points' rooms are to cover.
const COVER: f32 = 0.25;

/// Points of these rooms in a disc, like the seeds of a sunflower.
pub(super) fn spiral(rooms: impl Iterator<Item = f32>) -> Vec<Point> {
    const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
    let mut covered = 0.0;
    let place = |(room, turns): (f32, u32)| {
        let (sin, cos) = libm::sincos(GOLDEN_ANGLE * f64::from(turns));
        let radius = f32::sqrt(covered / COVER);
        covered += room * room;
        Point { x: radius * cos as f32, y: radius * sin as f32, room }
    };
    rooms.zip(0..).map(place).collect()
}

/// Turns the points so that their long axis is level.
pub(super) fn level(points: &mut [Point]) {
    centre(points);
    let covariance = mean(points, |p| p.x * p.y);
    let excess = mean(points, |p| p.x * p.x - p.y * p.y);
    let (sin, cos) = libm::sincosf(libm::atan2f(2.0 * covariance, excess) / 2.0);
    for p in points {
        (p.x, p.y) = (p.x * cos + p.y * sin, p.y * cos - p.x * sin);
    }
}

/// Gives the points the shape of the frame, and a size at which their rooms cover enough of it.
pub(super) fn fit(points: &mut [Point], aspect: f32) {
    // The fewer the points, the more any distortion would show.
    let freedom = ((points.len() as f32 - 8.0) / 50.0).clamp(0.0, 1.0);
    even_out(points, 0.5 * freedom, |p| &mut p.x);
    even_out(points, 0.5 * freedom, |p| &mut p.y);
    widen(points, aspect, 1.0 + 1.5 * freedom.sqrt());
    let (width, height) = extent(points);
    let rooms = std::f32::consts::PI * mean(points, |p| p.room * p.room) * points.len() as f32;
    // A line has no area, so it counts as a band.
    let area = width * height.max(width / points.len() as f32) + 1e-9;
    // A small drawing has few communities to hold apart, and its labels want large, even gaps.
    let cover = COVER + 0.1 * (100.0 / points.len() as f32).min(1.0);
    let scale = (rooms / cover / area).sqrt();
    points.iter_mut().for_each(|p| (p.x, p.y) = (scale * p.x, scale * p.y));
}

/// Stretches the points towards an aspect, by a factor of `most` at most, and keeps their area.
pub(super) fn widen(points: &mut [Point], aspect: f32, most: f32) {
    centre(points);
    let (width, height) = extent(points);
    let factor = (aspect * height / (width + 1e-9)).clamp(1.0 / most, most).sqrt();
    points.iter_mut().for_each(|p| (p.x, p.y) = (p.x * factor, p.y / factor));
}

/// Moves the points a `share` of the way to even steps along an axis. Crowds open and stragglers
/// come in, and since their order stays, they form no rim.
fn even_out(points: &mut [Point], share: f32, axis: fn(&mut Point) -> &mut f32) {
    let mut sorted: Vec<_> = points.iter_mut().map(axis).collect();
    sorted.sort_unstable_by(|a, b| a.total_cmp(b));
    let last = sorted.len() - 1;
    let (low, high) = (*sorted[last / 20], *sorted[last - last / 20]);
    for (rank, value) in sorted.into_iter().enumerate() {
        let within = value.clamp(low, high);
        let tail = (high - low) / 5.0 + 1e-9;
        let drawn_in = within + tail * libm::tanhf((*value - within) / tail);
        *value = drawn_in + share * (low + (high - low) * rank as f32 / last as f32 - drawn_in);
    }
}

/// The sides of the box that evenly spread points would fill, from centred points' deviations.
fn extent(points: &[Point]) -> (f32, f32) {
    ((12.0 * mean(points, |p| p.x * p.x)).sqrt(), (12.0 * mean(points, |p| p.y * p.y)).sqrt())
}

fn centre(points: &mut [Point]) {
    let middle = [mean(points, |p| p.x), mean(points, |p| p.y)];
    points.iter_mut().for_each(|point| point.shift(middle, -1.0));
}

fn mean(points: &[Point], value: impl Fn(&Point) -> f32) -> f32 {
    (points.iter().map(|point| f64::from(value(point))).sum::<f64>() / points.len() as f64) as f32
}
