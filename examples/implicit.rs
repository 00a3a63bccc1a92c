//! Draws an implicit curve f(x, y) = 0 by subdivision, with a proof for nearly every cell.
//!
//! A cell whose outer bound misses zero is clear of the curve. A cell whose inner bound holds zero meets
//! it. Writes `implicit.svg`, or the file that the first argument names.

use std::error::Error;
use std::time::Instant;

use directed_interval::{Enclosure, Interval, interval};
use plotters::prelude::*;

const SIDE: f64 = 4.0;
const DRAWN_DEPTH: u32 = 7;
const DEPTH: u32 = 15;

type Cell = [Interval; 2];

fn quarters(cell: &Cell) -> [Cell; 4] {
    let [[left, right], [below, above]] =
        cell.map(|x| [Interval::new(x.lo(), x.mid()), Interval::new(x.mid(), x.hi())]);
    [[left, below], [left, above], [right, below], [right, above]]
}

fn main() -> Result<(), Box<dyn Error>> {
    // A three-leaved rose times an ellipse, offset so that the two merge where they crossed.
    let f = interval!(|x, y| let s = x^2 + y^2; (s^2 - 3.5 * x * (x^2 - 3 * y^2)) * (x^2 + 2 * y^2 - x * y - 5) - 2);
    let path = std::env::args().nth(1).unwrap_or("implicit.svg".to_owned());

    let mut cells = vec![[Interval::new(-SIDE, SIDE); 2]];
    for depth in 1..=DEPTH {
        let boxes: Vec<_> = cells.iter().flat_map(quarters).collect();
        let mut ranges = vec![Enclosure::default(); boxes.len()];
        let start = Instant::now();
        f.range_batch(&boxes, &mut ranges);
        let elapsed = start.elapsed();

        let kept = boxes.iter().zip(&ranges).filter(|(_, r)| r.outer().contains(0.0));
        let kept: Vec<_> = kept.map(|(&cell, r)| (cell, r.inner().contains(0.0))).collect();
        let open = kept.iter().filter(|(_, meets)| !meets).count();
        println!(
            "depth {depth:2}: {:6} boxes in {elapsed:9.2?}, {:6} meet the curve, {open} undecided",
            boxes.len(),
            kept.len() - open
        );
        if depth == DRAWN_DEPTH {
            draw(&path, &kept)?;
        }
        cells = kept.into_iter().map(|(cell, _)| cell).collect();
    }
    println!("wrote depth {DRAWN_DEPTH} to {path}");
    Ok(())
}

/// Blue cells are proved to meet the curve, and orange ones are undecided.
fn draw(path: &str, cells: &[(Cell, bool)]) -> Result<(), Box<dyn Error>> {
    let canvas = SVGBackend::new(path, (512, 512)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&canvas).build_cartesian_2d(-SIDE..SIDE, -SIDE..SIDE)?;
    chart.draw_series(cells.iter().map(|&([x, y], meets)| {
        let colour = if meets { RGBColor(0, 114, 178) } else { RGBColor(213, 94, 0) };
        Rectangle::new([(x.lo(), y.lo()), (x.hi(), y.hi())], colour.filled())
    }))?;
    Ok(canvas.present()?)
}
