//! The nominal resistances for which a loaded voltage divider meets its specification under all tolerances.
//!
//! Writes `resistors.svg`, or the file that the first argument names.

use std::error::Error;

use directed_interval::{Interval, Paving, Verdict, interval};
use plotters::prelude::*;

/// The E12 series, in kΩ.
const STOCK: [f64; 13] = [1.0, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2, 10.0];

fn main() -> Result<(), Box<dyn Error>> {
    // Volts, kΩ and mA.
    let (supply, load) = (Interval::percent(5.0, 2.0), Interval::new(20.0, 100.0));
    let meets = interval!(|r1, r2| {
        let (top, bottom) = (percent(r1, 2), percent(r2, 2));
        let below = bottom * load / (bottom + load);
        let out = supply * below / (top + below);
        2.2 <= out && out <= 2.8 && supply / (top + below) <= 1.2
    });
    let all = [Interval::new(0.5, 12.5); 2];
    let paving = meets.pave(all, 0.08);
    println!("{} boxes inside, {} undecided", paving.inside().len(), paving.undecided().len());

    let mut stock: Vec<_> = STOCK.iter().flat_map(|&r1| STOCK.map(|r2| (r1, r2))).collect();
    stock.retain(|&(r1, r2)| meets.check([r1, r2].map(Interval::point)) == Verdict::Proved);
    println!("stock pairs that are proved to work: {stock:?}");

    let frugal = interval!(|r1, r2| r1 + r2).maximize_in(&meets, all, 1e-3);
    let point = frugal.point().ok_or("no design works")?;
    println!("the greatest total is in {:.4} kΩ, at {point:.3?}", frugal.value());

    let path = std::env::args().nth(1).unwrap_or("resistors.svg".to_owned());
    draw(&path, &paving, &stock)?;
    println!("wrote {path}");
    Ok(())
}

/// Blue boxes are inside, orange ones undecided, and the dots are the stock pairs.
fn draw(path: &str, paving: &Paving<2>, stock: &[(f64, f64)]) -> Result<(), Box<dyn Error>> {
    let canvas = SVGBackend::new(path, (560, 560)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&canvas)
        .margin(20)
        .x_label_area_size(44)
        .y_label_area_size(50)
        .build_cartesian_2d(1.0..10.0, 1.0..12.0)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .label_style(("sans-serif", 16))
        .x_desc("upper resistor, nominal (kΩ)")
        .y_desc("lower resistor, nominal (kΩ)")
        .draw()?;
    let colours = [RGBColor(140, 195, 230), RGBColor(213, 94, 0)];
    for (boxes, colour) in [paving.inside(), paving.undecided()].into_iter().zip(colours) {
        let corners = boxes.iter().map(|[x, y]| [(x.lo(), y.lo()), (x.hi(), y.hi())]);
        chart.draw_series(corners.map(|corners| Rectangle::new(corners, colour.filled())))?;
    }
    chart.draw_series(stock.iter().map(|&pair| Circle::new(pair, 3, BLACK.filled())))?;
    Ok(canvas.present()?)
}
