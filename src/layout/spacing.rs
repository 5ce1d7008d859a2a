//! Gives each point its room. The forces alone shrink a dense community to a speck.
//!
//! A pass cuts the drawing into parallel strips, in a new direction, and works along each.
//! It costs O(n log n).

use super::point::{self, Point};
use crate::graph::Adjacency;
use std::f32::consts::PI;
use std::iter::repeat_n;

/// The share of a crowded place that rooms may cover. Discs at random jam at about 0.8.
const CROWDING: f32 = 0.62;
/// Turning by this share of a half circle, any few passes in a row take well-spread directions.
const GOLDEN_RATIO: f32 = 0.618_034;
/// With more edges than this, some pass every place, and moving a vertex off one is no use.
const MOST_EDGES_TO_CLEAR: usize = 100;

/// Opens the crowded stretches of each strip, by the least movement that keeps its order: isotonic
/// regression, by pooling adjacent violators. A crowd pushes those around it along, so that no rim
/// builds up. The rooms count in full only once `progress`, which runs to 1, is well on.
pub(super) fn spread(points: &mut [Point], pass: usize, progress: f32) {
    let grown = libm::exp2f(14.0 * (progress - 0.7).min(0.0));
    let area = |point: &Point| grown * PI * point.room * point.room / CROWDING;
    // Wide strips move crowds smoothly, and narrow ones then find the small knots.
    let spacing = (points.iter().map(area).sum::<f32>() / points.len() as f32).sqrt();
    let width = spacing * (3.0 + (1.0 - progress) * (points.len() as f32).sqrt() / 4.0);
    for_each_strip(points, width, pass, |points, strip, direction| {
        // A pool is a run of points that touch: their count, and the sum of their wishes for the
        // place of the strip's start if all before them touched too.
        let mut pools: Vec<(f32, f32)> = Vec::new();
        let mut wishes = Vec::with_capacity(strip.len());
        let mut filled = 0.0;
        for &v in strip {
            let length = area(&points[v]) / width;
            let wish = along(points[v], direction) - filled - length / 2.0;
            filled += length;
            wishes.push(wish);
            let (mut count, mut sum) = (1.0, wish);
            while let Some(last) = pools.pop_if(|last| last.1 * count > sum * last.0) {
                (count, sum) = (count + last.0, sum + last.1);
            }
            pools.push((count, sum));
        }
        let starts = pools.iter().flat_map(|&(count, sum)| repeat_n(sum / count, count as usize));
        for ((&v, wish), start) in strip.iter().zip(wishes).zip(starts) {
            points[v].shift(direction, 0.5 * (start - wish));
        }
    });
}

/// Parts the points whose rooms overlap. A pair on two strips is left to another pass.
pub(super) fn separate(points: &mut [Point], pass: usize) {
    let largest = points.iter().map(|point| point.room).fold(0.0, f32::max);
    for_each_strip(points, 6.0 * largest, pass, |points, strip, direction| {
        for (rank, &a) in strip.iter().enumerate() {
            let reach = along(points[a], direction) + points[a].room + largest;
            for &b in &strip[rank + 1..] {
                if along(points[b], direction) > reach {
                    break;
                }
                let wanted = points[a].room + points[b].room;
                if points[a].offset_from(points[b]).1 < wanted * wanted {
                    point::part(points, a, b, |square| (wanted / square.sqrt() - 1.0) / 2.0);
                }
            }
        }
    });
}

/// All the spacing of a small drawing. Where edges are few, it also moves vertices off those that
/// are not theirs.
pub(super) fn tidy(graph: &Adjacency, points: &mut [Point]) {
    for pass in 0..(4 * points.len()).min(60) {
        if graph.edge_count() <= MOST_EDGES_TO_CLEAR {
            graph.edges().for_each(|(u, v)| clear_edge(points, u as usize, v as usize));
        }
        separate(points, pass);
    }
}

fn clear_edge(points: &mut [Point], a: usize, b: usize) {
    let ([x, y], square) = points[b].offset_from(points[a]);
    let normal = [-y / square.sqrt(), x / square.sqrt()];
    for v in (0..points.len()).filter(|&v| v != a && v != b) {
        let [dx, dy] = points[v].offset_from(points[a]).0;
        let (share, aside) = ((dx * x + dy * y) / square, dx * normal[0] + dy * normal[1]);
        let lacking = 0.6 * points[v].room - aside.abs();
        if (0.0..1.0).contains(&share) && lacking > 0.0 {
            let push = lacking.copysign(aside) / 3.0;
            points[v].shift(normal, push);
            points[a].shift(normal, -push * (1.0 - share));
            points[b].shift(normal, -push * share);
        }
    }
}

fn along(point: Point, [x, y]: [f32; 2]) -> f32 {
    point.x * x + point.y * y
}

/// Hands over each strip's points in their order along it, with its direction.
fn for_each_strip(
    points: &mut [Point],
    width: f32,
    pass: usize,
    mut visit: impl FnMut(&mut [Point], &[usize], [f32; 2]),
) {
    let (sin, cos) = libm::sincosf(PI * GOLDEN_RATIO * pass as f32);
    let reach = points.iter().map(|p| p.x.abs() + p.y.abs()).fold(1.0, f32::max);
    // Plain numbers sort fastest: 16 bits for the strip, 22 for the place in it, 26 for the point.
    let key = |(&point, v): (&Point, u64)| {
        let strip = ((reach + along(point, [-sin, cos])) / width) as u16;
        let place = (1.0 + along(point, [cos, sin]) / reach) * ((1 << 21) - 1) as f32;
        u64::from(strip) << 48 | (place as u64) << 26 | v
    };
    let mut keys: Vec<_> = points.iter().zip(0..).map(key).collect();
    keys.sort_unstable();
    for strip in keys.chunk_by(|a, b| a >> 48 == b >> 48) {
        let strip: Vec<_> = strip.iter().map(|key| (key % (1 << 26)) as usize).collect();
        visit(points, &strip, [cos, sin]);
    }
}
