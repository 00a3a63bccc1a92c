//! Passes a parabola through three measurements that are known only as intervals.
//!
//! `cargo run --example interpolation --features linear`

use directed_interval::Directed;
use directed_interval::linear::{self, Matrix, SolutionSet};

/// The Vandermonde matrix, which takes three coefficients to the parabola's values at the nodes.
fn powers(nodes: &[f64]) -> Matrix {
    Matrix::from_fn(nodes.len(), 3, |i, j| Directed::point(nodes[i]).powi(j as i32))
}

fn main() -> Result<(), linear::Error> {
    let nodes = [1.0, 2.0, 3.0];
    let data = [Directed::new(1.0, 2.0), Directed::new(3.0, 5.0), Directed::new(6.0, 10.0)];
    let a = powers(&nodes);

    // No proper coefficients fit the data exactly: the second comes out improper.
    let fitted = linear::cramer(&a, &data)?;
    println!("coefficients of 1, t and t²: {:?}", fitted.outer());
    assert_eq!(&(&a * fitted.outer())[..], data);

    // The interval parabola runs between the parabolas through the lower and the upper ends. Others
    // that meet the data can leave it: each is a sum of the data with Lagrange's weights.
    println!("{:>4}  {:18}every parabola through the data", "t", "interval parabola");
    let times = [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5];
    for (t, value) in times.iter().zip(&(&powers(&times) * fitted.outer())[..]) {
        let at_t = powers(&[*t]);
        let weights = linear::outer_box(&a.transpose(), at_t.row(0))?;
        let band = weights.into_iter().map(Directed::from).collect::<linear::Vector>().dot(&data);
        println!("{t:4.1}  {:18}{band:.3}", value.to_string());
    }

    let hull = linear::outer_box(&a, &data)?;
    let safe = SolutionSet::Tolerable.inner_box(&a, &data)?;
    for (j, hull) in hull.iter().enumerate() {
        print!("the coefficient of t^{j} must lie in {hull:.3}");
        match &safe {
            Some(safe) => println!(", and may be anything in {:?}", safe[j]),
            None => println!(),
        }
    }
    Ok(())
}
