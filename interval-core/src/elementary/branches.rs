//! The branches of a formula. Of all but [`BRANCH`], only the domain is used.

use super::{Domain, Elementary};
use crate::endpoint::Scalar;
use crate::ends::{self, Ends};

/// `if test < 0 { yes } else { no }`.
pub static BRANCH: Elementary<3> = Elementary {
    image: |[test, yes, no]| ends::branch(Scalar::<f64>::new(), &test, &yes, &no),
    domain: |_| Domain::Jumps,
    kernel: None,
};

/// Checks that are not made prove nothing, unless their guard says that no point needs them.
pub static UNCHECKED: Elementary<1> = Elementary {
    image: |_| Ends::ENTIRE,
    domain: |[guard]| if guard.hi <= 0.0 { Domain::Continuous } else { Domain::Partly },
    kernel: None,
};

/// `if test < 0` does not jump if the box decides the test, or if the `gap` between its arms is zero.
pub static SEAM: Elementary<2> = Elementary {
    image: |_| Ends::ENTIRE,
    domain: |[test, gap]| unless_jump(test.hi < 0.0 || test.lo >= 0.0 || gap == Ends::point(0.0)),
    kernel: None,
};

/// A quotient or a logarithm has a value where a test keeps its argument from zero, but may have no
/// limit there.
pub static APART: Elementary<1> = Elementary {
    image: |_| Ends::ENTIRE,
    domain: |[x]| unless_jump(x.lo > 0.0 || x.hi < 0.0),
    kernel: None,
};

fn unless_jump(continuous: bool) -> Domain {
    if continuous { Domain::Continuous } else { Domain::Jumps }
}
