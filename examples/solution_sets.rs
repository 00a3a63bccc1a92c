//! Draws figures 1 and 2 of Popova and Ullrich: a united solution set, with the boxes proved for it.
//!
//! `cargo run --example solution_sets --features linear -- docs/images` writes two SVG files there.

use std::error::Error;
use std::path::{Path, PathBuf};

use directed_interval::linear::{self, Matrix, SolutionSet};
use directed_interval::{Directed, Interval};
use plotters::prelude::*;

type Point = (f64, f64);

const SET: RGBColor = RGBColor(205, 218, 235);
const OUTER: RGBColor = RGBColor(200, 80, 20);
const TOLERABLE: RGBColor = RGBColor(0, 130, 90);

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).map_or_else(std::env::temp_dir, PathBuf::from);
    let (diagonal, off) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
    let a = Matrix::from_rows(&[[diagonal, off], [off, diagonal]])?;
    draw(&folder.join("solution-sets-1.svg"), &a, &[Directed::new(0.0, 2.0); 2])?;
    draw(&folder.join("solution-sets-2.svg"), &a, &[Directed::new(-3.0, 3.0), Directed::point(0.0)])
}

/// The part of the united set in the quadrant with these signs, where it is a convex polygon.
fn quadrant(a: &Matrix, b: &[Directed], (s, t): Point, reach: f64) -> Vec<Point> {
    let mut polygon = vec![(0.0, 0.0), (s * reach, 0.0), (s * reach, t * reach), (0.0, t * reach)];
    for (i, b) in b.iter().enumerate() {
        // Within a quadrant each end of a row of A x is linear, and the row must meet b.
        let row = |(x, y): Point| a[(i, 0)] * x + a[(i, 1)] * y;
        polygon = clip(&polygon, |p| b.second() - row(p).first());
        polygon = clip(&polygon, |p| row(p).second() - b.first());
    }
    polygon
}

/// The part of a convex polygon where the linear function `room` is not negative.
fn clip(polygon: &[Point], room: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for (&p, &q) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        if room(p) >= 0.0 {
            kept.push(p);
        }
        if room(p) * room(q) < 0.0 {
            let share = room(p) / (room(p) - room(q));
            kept.push((p.0 + share * (q.0 - p.0), p.1 + share * (q.1 - p.1)));
        }
    }
    kept
}

fn outline(x: &[Interval]) -> Vec<Point> {
    let (left, right, bottom, top) = (x[0].lo(), x[0].hi(), x[1].lo(), x[1].hi());
    vec![(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
}

fn draw(path: &Path, a: &Matrix, b: &[Directed]) -> Result<(), Box<dyn Error>> {
    let bracket = linear::bracket(a, b)?;
    let tolerable = SolutionSet::Tolerable.inner_box(a, b)?;
    let outer = bracket.outer();
    let reach = 0.65 * outer[0].width().max(outer[1].width());
    let axis = |x: Interval, legend: f64| x.mid() - reach..x.mid() + reach + legend;

    let page = SVGBackend::new(path, (400, 470)).into_drawing_area();
    page.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&page)
        .caption(format!("b = ({}, {})", b[0], b[1]), ("sans-serif", 18))
        .margin(12)
        .x_label_area_size(36)
        .y_label_area_size(44)
        .build_cartesian_2d(axis(outer[0], 0.0), axis(outer[1], 0.3 * reach))?;
    chart
        .configure_mesh()
        .disable_mesh()
        .x_desc("x₁")
        .y_desc("x₂")
        .x_labels(8)
        .y_labels(8)
        .draw()?;

    let signs = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)];
    let parts = signs.map(|signs| Polygon::new(quadrant(a, b, signs, 4.0 * reach), SET));
    let patch = |(x, y)| Rectangle::new([(x, y - 5), (x + 20, y + 5)], SET.filled());
    chart.draw_series(parts)?.label("united set").legend(patch);

    let boxes = [
        ("outer box", Some(outer), OUTER),
        ("inner box", bracket.inner(), BLACK),
        ("tolerable box", tolerable.as_deref(), TOLERABLE),
    ];
    for (name, found, colour) in boxes {
        let Some(x) = found else {
            println!("{name}: none found");
            continue;
        };
        println!("{name}: {x:?}");
        let (style, corners) = (colour.stroke_width(2), outline(x));
        // The dots keep a box in sight where it shrinks to a point.
        chart.draw_series(corners.iter().map(|&corner| Circle::new(corner, 2, colour.filled())))?;
        let line = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style);
        chart.draw_series([PathElement::new(corners, style)])?.label(name).legend(line);
    }
    let mut legend = chart.configure_series_labels();
    legend.position(SeriesLabelPosition::UpperLeft).background_style(WHITE).draw()?;
    page.present()?;
    println!("wrote {}", path.display());
    Ok(())
}
