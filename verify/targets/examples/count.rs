//! Evaluates a formula on some boxes, for `benches/instructions`: `count BACKEND FORMULA METHOD BOXES`.

use std::hint::black_box;

use directed_interval::{Backend, Formula, Function, Interval, interval};

const MOST: usize = 64;

fn run(best: Function<impl Formula, 3>, backend: &str, method: &str, count: usize) {
    let backend = Backend::ALL.iter().find(|known| known.to_string() == backend);
    let f = backend.and_then(|&backend| best.on(backend)).expect("a back end of this CPU");
    let mut rng = fastrand::Rng::with_seed(1);
    let mut side = |()| {
        let lo = 3.5 * rng.f64() - 2.0;
        Interval::new(lo, lo + rng.f64())
    };
    let (boxes, mut out) = ([(); MOST].map(|()| [(); 3].map(&mut side)), [Interval::EMPTY; MOST]);
    let (boxes, out) = black_box((&boxes[..count], &mut out[..count]));
    match method {
        "natural" => boxes.iter().zip(&mut *out).for_each(|(&x, out)| *out = f.natural(x)),
        "natural_batch" => f.natural_batch(boxes, out),
        _ => panic!("unknown method {method}"),
    }
    black_box(out);
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let [_, backend, formula, method, count] = &arguments[..] else {
        panic!("four arguments are needed")
    };
    let count = count.parse().expect("a number of boxes");
    match &formula[..] {
        "rigid body" => run(
            interval!(|x, y, z| 2 * x * y * z + 3 * z ^ 2 - y * x * y * z + 3 * z ^ 2 - y),
            backend,
            method,
            count,
        ),
        "damped wave" => run(interval!(|d, t, w| exp(-d * t) * cos(w * t)), backend, method, count),
        _ => panic!("unknown formula {formula}"),
    }
}
