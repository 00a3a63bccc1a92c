//! The smallest case that fails as a given one does.

use std::rc::Rc;

use directed_interval::Interval;

use crate::generate::{Condition, Expr};

/// Simplifies the formula and the box, one step at a time, for as long as they `fail`.
pub fn shrink(
    mut expr: Rc<Expr>,
    mut x: Vec<Interval>,
    mut fail: impl FnMut(&Expr, &[Interval]) -> bool,
) -> (Rc<Expr>, Vec<Interval>) {
    loop {
        if let Some(smaller) = smaller_formulas(&expr).into_iter().find(|expr| fail(expr, &x)) {
            expr = smaller;
        } else if let Some(plainer) = plainer_boxes(&x).into_iter().find(|x| fail(&expr, x)) {
            x = plainer;
        } else {
            return (expr, x);
        }
    }
}

/// The formula with one operation replaced by one of its arguments, or by 1.
fn smaller_formulas(expr: &Expr) -> Vec<Rc<Expr>> {
    let mut smaller = Vec::new();
    match expr {
        Expr::Variable(_) | Expr::Decimal(_) | Expr::Pi => return smaller,
        Expr::Power(base, n) => {
            smaller.push(base.clone());
            smaller.extend(
                smaller_formulas(base).into_iter().map(|base| Rc::new(Expr::Power(base, *n))),
            );
        }
        Expr::If(condition, arms) => {
            let fork = |condition: &Condition, arms| Rc::new(Expr::If(condition.clone(), arms));
            smaller.extend(arms.clone());
            smaller.extend(
                smaller_formulas(&arms[0])
                    .into_iter()
                    .map(|yes| fork(condition, [yes, arms[1].clone()])),
            );
            smaller.extend(
                smaller_formulas(&arms[1])
                    .into_iter()
                    .map(|no| fork(condition, [arms[0].clone(), no])),
            );
            if let Condition::Join(_, parts) = condition {
                smaller.extend(parts.iter().map(|part| fork(part, arms.clone())));
            }
        }
        Expr::Apply(name, arguments) => {
            smaller.extend(arguments.iter().cloned());
            for (i, argument) in arguments.iter().enumerate() {
                smaller.extend(smaller_formulas(argument).into_iter().map(|argument| {
                    let mut arguments = arguments.clone();
                    arguments[i] = argument;
                    Rc::new(Expr::Apply(name, arguments))
                }));
            }
        }
    }
    smaller.push(Rc::new(Expr::Decimal("1")));
    smaller
}

/// The box with one side replaced by one that comes earlier in a list of plain ones.
fn plainer_boxes(x: &[Interval]) -> Vec<Vec<Interval>> {
    let plain = [(0.0, 0.0), (1.0, 1.0), (0.0, 1.0), (1.0, 2.0), (-1.0, 1.0)];
    let plain = plain.map(|(lo, hi)| Interval::new(lo, hi));
    let mut boxes = Vec::new();
    for k in 0..x.len() {
        for &side in plain.iter().take_while(|&&side| side != x[k]) {
            boxes.push([&x[..k], &[side], &x[k + 1..]].concat());
        }
    }
    boxes
}

#[test]
fn a_failing_case_shrinks_to_its_cause() {
    let fails =
        |expr: &Expr, x: &[Interval]| expr.to_string().contains("sqrt") && x[1].width() > 0.0;
    let x = vec![Interval::new(-3.5, 7.0); 3];
    let large = (0..)
        .map(crate::generate::formula)
        .find(|expr| fails(expr, &x) && expr.to_string().len() > 50);
    let (expr, x) = shrink(large.unwrap(), x, fails);
    assert!(expr.to_string().len() <= "sqrt(0.5)".len(), "{expr}");
    assert_eq!(x, [Interval::point(0.0), Interval::new(0.0, 1.0), Interval::point(0.0)]);
}
