//! The papers' methods with exact and multiprecision ends.

use directed_interval::exact::{BigFloat, Rational};
use directed_interval::linear::{Iteration, Matrix, SolutionSet, cramer, jacobi, two_sided};
use directed_interval::{Directed, Endpoint};

use crate::systems::*;

fn converted<T: Endpoint>(x: &[Directed]) -> Vec<Directed<T>> {
    x.iter().map(Directed::round_outward).collect()
}

fn fifths() -> Directed<Rational> {
    Directed::new(Rational::new(1, 5), Rational::new(2, 5))
}

#[test]
fn the_working_precision_gives_sixty_digits() {
    let (a, b) = (report().map(Directed::round_outward), converted::<BigFloat<256>>(&B));
    let options = Iteration::new().accuracy(Directed::point(1e-60).round_inward().second());
    let found = two_sided(&a, &b, &options).unwrap();
    let [inner, outer] = [found.inner(), found.outer()].map(|x| x[0].round_outward::<Rational>());
    assert!(inner.is_subset(fifths()) && fifths().is_subset(&outer));
    let x = jacobi(&a, &b, &options).unwrap().solution()[0].round_outward::<Rational>();
    assert!(x.distance(fifths()).to_f64() < 1e-59 && inner.distance(outer).to_f64() < 1e-59);
}

#[test]
fn rational_ends_give_the_solution_itself() {
    let a = report().map(Directed::round_outward);
    let options = Iteration::new().start(&[fifths(), fifths()]).accuracy(Rational::new(0, 1));
    let found = jacobi(&a, &converted(&B), &options).unwrap();
    assert_eq!(found.error_bound(), Some(Rational::new(0, 1)));

    let (five, b) = (points(&[[5]]).map(Directed::round_outward), converted(&[d(1.0, 2.0)]));
    assert_eq!(cramer(&five, &b).unwrap().inner(), [fifths()]);
    assert_eq!(SolutionSet::United.contains(&five, &b, &[Rational::new(2, 5)]), Ok(true));
}

#[test]
fn membership_with_long_ends_needs_little_stack() {
    type Long = BigFloat<16384>;
    let decide = || {
        // Each x is within an ulp of b / a, so `a x` and `b` share thousands of partial quotients.
        let rng = &mut fastrand::Rng::with_seed(23);
        let [a, b] = [(); 2].map(|()| {
            let digits: String = (0..5000).map(|_| rng.digit(10)).collect();
            Directed::point(format!("1.{digits}").parse::<Directed<Long>>().unwrap().first())
        });
        let (quotient, a) = (&b / &a, Matrix::from_fn(1, 1, |_, _| a.clone()));
        let b = [Directed::new(b.first(), (&b + &b).first())];
        [quotient.first(), quotient.second()].map(|x| SolutionSet::United.contains(&a, &b, &[x]))
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(decide).unwrap();
    assert_eq!(thread.join().unwrap(), [Ok(false), Ok(true)]);
}
