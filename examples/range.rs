//! The textbook interval result beside the two bounds of `interval!`, for some real formulas.

use directed_interval::{Backend, Formula, Function, Interval, interval};

fn show<const N: usize>(name: &str, f: Function<impl Formula, N>, sides: [&str; N]) {
    let x = sides.map(|side| side.parse::<Interval>().expect("the sides below are valid"));
    let r = f.range(x);
    println!("{name}, on {}", sides.join(" × "));
    println!("  textbook  {:.9}", f.natural(x));
    println!("  outer     {:.9}", r.outer());
    println!("  inner     {:.9}\n", r.inner().display_inward());
}

fn main() {
    println!("rounding with {}\n", Backend::best());
    show(
        "a resistor bridge's output",
        interval!(|v, r1, r2, r3, r4| v * (r2 / (r1 + r2) - r4 / (r3 + r4))),
        ["10 ± 0.125", "100 ± 5%", "100 ± 5%", "100 ± 1%", "120 ± 5%"],
    );
    show("Markov's exp(-x) + atan(x)", interval!(|x| exp(-x) + atan(x)), ["[1, 2]"]);
    show("x(1 - x)", interval!(|x| x * (1 - x)), ["[0, 1]"]);
    // These three are from the FPBench suite.
    show(
        "the Doppler shift's rate of change",
        interval!(|u, v, t| let c = 331.4 + 0.6 * t; -c * v / (c + u)^2),
        ["[-100, 100]", "[20, 20000]", "[-30, 50]"],
    );
    show(
        "a turbine's efficiency term",
        interval!(|v, w, r| 3 + 2 / r ^ 2 - 0.125 * (3 - 2 * v) * (w * r) ^ 2 / (1 - v) - 4.5),
        ["[-4.5, -0.3]", "[0.4, 0.9]", "[3.8, 7.8]"],
    );
    show(
        "the sine's Taylor polynomial",
        interval!(|x| x - x ^ 3 / 6 + x ^ 5 / 120 - x ^ 7 / 5040),
        ["[-1.5, 1.5]"],
    );
}
