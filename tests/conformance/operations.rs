//! The standard's name for each of our operations.

use directed_interval::Interval;

use crate::itl::Value::{self, Number, Set, Word};

/// Whether the operation may be one step wider than the tightest. All others must be equal.
pub fn is_elementary(name: &str) -> bool {
    ["exp", "log", "pow", "sin", "cos", "tan", "asin", "acos", "atan"]
        .iter()
        .any(|family| name.starts_with(family))
}

pub fn run(name: &str, arguments: &[Value]) -> Result<Vec<Value>, String> {
    Ok(vec![match (name, arguments) {
        ("b-textToInterval", [Word(text)]) => Set(text.parse().map_err(|e| format!("{e}"))?),
        ("b-numsToInterval", &[Number(lo), Number(hi)]) => {
            Set(Interval::try_new(lo, hi).map_err(|e| e.to_string())?)
        }
        ("midRad", [Set(x)]) => return Ok(vec![Number(x.mid()), Number(x.radius())]),
        ("mulRevToPair", &[Set(b), Set(c)]) => return Ok(b.mul_rev_to_pair(c).map(Set).into()),
        ("isMember", &[Number(m), Set(x)]) => truth(x.contains(m)),
        ("pown", &[Set(x), Number(n)]) => Set(x.powi(n as i32)),
        ("fma", &[Set(x), Set(y), Set(z)]) => Set(x.mul_add(y, z)),
        (_, &[Set(x)]) => unary(name, x),
        (_, &[Set(x), Set(y)]) => binary(name, x, y),
        _ => panic!("no operation {name} takes {arguments:?}"),
    }])
}

fn truth(holds: bool) -> Value {
    Word(holds.to_string())
}

fn unary(name: &str, x: Interval) -> Value {
    Set(match name {
        "inf" => return Number(x.lo()),
        "sup" => return Number(x.hi()),
        "mid" => return Number(x.mid()),
        "rad" => return Number(x.radius()),
        "wid" => return Number(x.width()),
        "mag" => return Number(x.mag()),
        "mig" => return Number(x.mig()),
        "isEmpty" => return truth(x.is_empty()),
        "isEntire" => return truth(x.is_entire()),
        "isCommonInterval" => return truth(x.is_finite()),
        "isSingleton" => return truth(x.is_point()),
        "pos" => x,
        "neg" => -x,
        "recip" => x.recip(),
        "sqr" => x.sqr(),
        "sqrt" => x.sqrt(),
        "exp" => x.exp(),
        "exp2" => x.exp2(),
        "exp10" => x.exp10(),
        "log" => x.ln(),
        "log2" => x.log2(),
        "log10" => x.log10(),
        "sin" => x.sin(),
        "cos" => x.cos(),
        "tan" => x.tan(),
        "asin" => x.asin(),
        "acos" => x.acos(),
        "atan" => x.atan(),
        "sinh" => x.sinh(),
        "cosh" => x.cosh(),
        "tanh" => x.tanh(),
        "asinh" => x.asinh(),
        "acosh" => x.acosh(),
        "atanh" => x.atanh(),
        "sign" => x.sign(),
        "ceil" => x.ceil(),
        "floor" => x.floor(),
        "trunc" => x.trunc(),
        "roundTiesToEven" => x.round_ties_even(),
        "roundTiesToAway" => x.round(),
        "abs" => x.abs(),
        _ => panic!("no operation {name} takes one interval"),
    })
}

fn binary(name: &str, x: Interval, y: Interval) -> Value {
    match name {
        "add" => Set(x + y),
        "sub" => Set(x - y),
        "mul" => Set(x * y),
        "div" => Set(x / y),
        "pow" => Set(x.pow(y)),
        "atan2" => Set(x.atan2(y)),
        "min" => Set(x.min(y)),
        "max" => Set(x.max(y)),
        "cancelMinus" => Set(x.cancel_minus(y)),
        "cancelPlus" => Set(x.cancel_plus(y)),
        "intersection" => Set(x.intersection(y)),
        "convexHull" => Set(x.hull(y)),
        "equal" => truth(x == y),
        "subset" => truth(x.is_subset(y)),
        "interior" => truth(x.is_interior(y)),
        "disjoint" => truth(x.is_disjoint(y)),
        "less" => truth(x.ends_le(y)),
        "strictLess" => truth(x.ends_lt(y)),
        "precedes" => truth(x.precedes(y)),
        "strictPrecedes" => truth(x.strictly_precedes(y)),
        "overlap" => Word(format!("{:?}", x.overlap(y))),
        _ => panic!("no operation {name} takes two intervals"),
    }
}
