//! The files in `samples` were written by version 0.1. Every later version must open them, so add
//! new files and never change these.

use directed_interval::{Directed, Interval, MultiDirected, RealInterval};

use crate::INF;

type Sample = (Vec<Interval>, Interval<f32>, Vec<Directed>, Vec<RealInterval>, Vec<MultiDirected>);

fn sample() -> Sample {
    let directed = vec![Directed::new(7.0, -0.3), Directed::new(INF, -INF)];
    (
        vec![
            Interval::new(0.1, 2.5),
            Interval::new(-5e-324, f64::MAX),
            Interval::new(-1e22, INF),
            Interval::ENTIRE,
            Interval::EMPTY,
        ],
        Interval::new(0.0, 0.1),
        directed.clone(),
        vec![RealInterval::open_closed(0.0, 0.1), RealInterval::ENTIRE, RealInterval::EMPTY],
        vec![MultiDirected::new([directed[0], Directed::new(1.0, 4.0)]), MultiDirected::new([])],
    )
}

#[test]
fn the_text_sample_is_read_and_written_alike() {
    fn check<X>(lines: &mut std::str::Lines<'_>, values: &[X])
    where
        X: std::str::FromStr<Err: std::fmt::Debug>
            + std::fmt::Display
            + std::fmt::Debug
            + PartialEq,
    {
        for value in values {
            let line = lines.next().unwrap();
            assert_eq!(line.parse::<X>().unwrap(), *value);
            assert_eq!(format!("{value:#}"), line);
        }
    }
    let (lines, sample) = (&mut include_str!("samples/0.1.txt").lines(), sample());
    check(lines, &sample.0);
    check(lines, &[sample.1]);
    check(lines, &sample.2);
    check(lines, &sample.3);
    check(lines, &sample.4);
    #[cfg(feature = "exact")]
    {
        use directed_interval::exact::{BigFloat, Rational};
        let x = Interval::new(Rational::new(-1, 3), Rational::new(1, 10));
        check(lines, std::slice::from_ref(&x));
        check(lines, &[x.round_outward::<BigFloat<64>>()]);
    }
}

#[cfg(feature = "serde")]
mod with_serde {
    use super::*;

    #[test]
    fn the_json_sample_is_read_and_written_alike() {
        let json = include_str!("samples/0.1.json").trim_end();
        assert_eq!(serde_json::from_str::<Sample>(json).unwrap(), sample());
        assert_eq!(serde_json::to_string(&sample()).unwrap(), json);
    }

    #[test]
    fn the_postcard_sample_is_read_and_written_alike() {
        let bytes = include_bytes!("samples/0.1.postcard");
        assert_eq!(postcard::from_bytes::<Sample>(bytes).unwrap(), sample());
        assert_eq!(postcard::to_allocvec(&sample()).unwrap(), bytes);
    }

    #[test]
    fn json_keeps_every_bit() {
        let through_json = |x: Directed| -> Directed {
            serde_json::from_reader(serde_json::to_vec(&x).unwrap().as_slice()).unwrap()
        };
        let mut rng = fastrand::Rng::with_seed(8);
        for _ in 0..500 {
            let x = Directed::new(crate::float(&mut rng), crate::float(&mut rng));
            assert_eq!(through_json(x), x);
        }
        let half = through_json(Directed::new(f64::NAN, 1.0));
        assert!(half.first().is_nan() && half.second() == 1.0);
    }

    #[test]
    fn deserialising_validates() {
        for (json, cause) in
            [(r#""[2, 1]""#, "above the upper"), (r#""[NaN, 1]""#, "NaN"), ("[1, 2]", "a string")]
        {
            let error = serde_json::from_str::<Interval>(json).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
