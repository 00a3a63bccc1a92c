//! Plots a function with its natural, outer and inner bounds on each of a few columns.
//!
//! Writes `bands.svg`, or the file that the first argument names.

use std::error::Error;

use directed_interval::{Interval, interval};
use plotters::prelude::*;

const COLUMNS: u32 = 12;
const WIDTH: f64 = 6.0;

fn main() -> Result<(), Box<dyn Error>> {
    let f = interval!(|x| x * sin(2 * x) + x ^ 2 / 4 - x);
    let path = std::env::args().nth(1).unwrap_or("bands.svg".to_owned());
    let canvas = SVGBackend::new(&path, (760, 420)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&canvas)
        .caption("x sin 2x + x²/4 − x", ("sans-serif", 20))
        .margin(12)
        .x_label_area_size(28)
        .y_label_area_size(36)
        .build_cartesian_2d(0.0..WIDTH, -6.5..6.5)?;
    chart.configure_mesh().disable_mesh().label_style(("sans-serif", 15)).draw()?;

    let edge = |i: u32| WIDTH * f64::from(i) / f64::from(COLUMNS);
    let columns: Vec<_> = (0..COLUMNS).map(|i| Interval::new(edge(i), edge(i + 1))).collect();
    let bands: [(_, _, &dyn Fn(Interval) -> Interval); 3] = [
        ("natural: one operator at a time", RGBColor(221, 221, 221), &|x| f.natural([x])),
        ("outer: contains the range", RGBColor(213, 94, 0), &|x| f.range([x]).outer()),
        ("inner: inside the range", RGBColor(140, 197, 235), &|x| f.range([x]).inner()),
    ];
    for (layer, (label, colour, bound)) in bands.into_iter().enumerate() {
        // Each band is a little narrower than the last, since the outer would hide behind the inner.
        let inset = 0.01 + 0.04 * layer as f64;
        let bar = |&x: &Interval| {
            let y = bound(x);
            Rectangle::new([(x.lo() + inset, y.lo()), (x.hi() - inset, y.hi())], colour.filled())
        };
        let key = move |(x, y)| Rectangle::new([(x, y - 6), (x + 16, y + 6)], colour.filled());
        chart.draw_series(columns.iter().map(bar))?.label(label).legend(key);
    }
    let curve = (0..=300).map(|i| WIDTH * f64::from(i) / 300.0);
    let curve = curve.map(|x| (x, f.natural([Interval::point(x)]).mid()));
    chart.draw_series(LineSeries::new(curve, BLACK.stroke_width(2)))?;
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 16))
        .draw()?;
    canvas.present()?;
    println!("wrote {path}");
    Ok(())
}
