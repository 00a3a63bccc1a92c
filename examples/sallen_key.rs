//! The worst case of a Sallen-Key low-pass filter, and a chart of which part matters most.
//!
//! Writes `sallen-key.svg`, or the file that the first argument names.

use std::error::Error;
use std::f64::consts::TAU;

use directed_interval::{Interval, formula, interval};
use plotters::prelude::*;

#[formula]
fn decibels(power_ratio: f64) -> f64 {
    10.0 * power_ratio.log10()
}

/// The gain of the unity-gain filter, in kilohms, microfarads and kilohertz.
#[formula]
fn gain(r1: f64, r2: f64, c1: f64, c2: f64, frequency: f64) -> f64 {
    let w = TAU * frequency;
    let (real, imaginary) = (1.0 - w * w * r1 * r2 * c1 * c2, w * c2 * (r1 + r2));
    -decibels!(real * real + imaginary * imaginary)
}

const R: Interval = Interval::percent(10.0, 1.0);
const PARTS: [Interval; 4] = [R, R, Interval::percent(0.022, 10.0), Interval::percent(0.01, 5.0)];

fn main() -> Result<(), Box<dyn Error>> {
    let nominal = gain(10.0, 10.0, 0.022, 0.01, 0.8);
    let f = interval!(|r1, r2, c1, c2| gain!(r1, r2, c1, c2, 0.8));
    let worst = f.refine(PARTS, 1e-6).enclosure();
    println!("gain at 800 Hz: {nominal:.3} dB nominal, {worst:.3}");
    println!("within 2 dB of unity: {:?}", worst.check(Interval::around(0.0, 2.0)));

    let mut bars = vec![("all".to_owned(), worst.outer())];
    for (name, alone) in f.parameters().iter().zip(f.sensitivity(PARTS)) {
        bars.push((name.to_uppercase(), alone.outer()));
    }
    bars.sort_by(|a, b| a.1.width().total_cmp(&b.1.width()));

    let path = std::env::args().nth(1).unwrap_or("sallen-key.svg".to_owned());
    let canvas = SVGBackend::new(&path, (640, 300)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let axis = worst.outer() + Interval::around(0.0, 0.1);
    let mut chart = ChartBuilder::on(&canvas)
        .caption("Gain at 800 Hz as each part varies", ("sans-serif", 20))
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(40)
        .build_cartesian_2d(axis.lo()..axis.hi(), -0.5..4.5)?;
    let name = |&y: &f64| bars[y as usize].0.clone();
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh().label_style(("sans-serif", 15)).x_desc("dB; the line is the nominal gain");
    mesh.y_labels(5).y_label_formatter(&name).draw()?;
    chart.draw_series(bars.iter().zip(0..).map(|((name, bar), row)| {
        let colour = if name == "all" { RGBColor(213, 94, 0) } else { RGBColor(86, 160, 211) };
        let y = f64::from(row);
        Rectangle::new([(bar.lo(), y - 0.3), (bar.hi(), y + 0.3)], colour.filled())
    }))?;
    chart.draw_series(LineSeries::new([(nominal, -0.5), (nominal, 4.5)], BLACK))?;
    canvas.present()?;
    println!("wrote {path}");
    Ok(())
}
