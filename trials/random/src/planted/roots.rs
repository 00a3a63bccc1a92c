//! Systems with planted roots.

use std::ops::ControlFlow::Continue;

use directed_interval::{Backend, Interval, Roots};

use super::{Outcome, Planter, holds, options};
use crate::generate::NAMES;
use crate::interpreter::load;

impl Planter {
    /// Random formulas, each less its own value at one point. Confirms that root if it is proved.
    ///
    /// # Errors
    ///
    /// If it is lost, or proved twice.
    pub fn one_root(&mut self) -> Outcome {
        let root = [(); 3].map(|()| self.quarter(8));
        let mut equations = vec![];
        while equations.len() < 3 {
            let (expr, k) = (self.formula(), equations.len());
            if self.value(&expr, &root, 0.0).is_ok() {
                let (at_root, slope) = (substituted(&expr.to_string(), root), self.rng.u8(..3));
                equations.push(format!(
                    "({expr}) - ({at_root}) + {slope} * ({} - {:?})",
                    NAMES[k], root[k]
                ));
            }
        }
        let (text, x) = (format!("|x, y, z| ({})", equations.join(", ")), self.around(root));
        let Some(roots) = self.roots(&text, x, 150)? else { return Ok(0) };
        let proved = roots.proved().iter().filter(|x| holds(*x, &root)).count();
        let is_kept =
            proved == 1 || proved == 0 && roots.undecided().iter().any(|x| holds(x, &root));
        ensure!(is_kept, "{text} on {x:?} has the root {root:?}, but {roots:?}");
        Ok(proved)
    }

    /// Products of parallel planes in sheared coordinates, so that every root is known. Some are double.
    ///
    /// # Errors
    ///
    /// If one is lost, or a proved box does not hold exactly one.
    pub fn all_roots(&mut self) -> Outcome {
        let [a, b, c] = [(); 3].map(|()| self.quarter(4));
        let levels =
            [(); 3].map(|()| Vec::from_iter((0..self.rng.u8(1..=3)).map(|_| self.quarter(8))));
        let forms =
            ["x".to_owned(), format!("y + {a:?} * x"), format!("z + {b:?} * x + {c:?} * y")];
        let [p, q, r] = [0, 1, 2].map(|i| {
            Vec::from_iter(levels[i].iter().map(|level| format!("({} - {level:?})", forms[i])))
                .join(" * ")
        });
        let mut known = vec![];
        for (x, v, w) in levels[0]
            .iter()
            .flat_map(|&x| levels[1].iter().map(move |&v| (x, v)))
            .flat_map(|(x, v)| levels[2].iter().map(move |&w| (x, v, w)))
        {
            let root = [x, v - a * x, w - b * x - c * (v - a * x)];
            known.extend(Some(root).filter(|root| !known.contains(root)));
        }
        let (text, x) = (format!("|x, y, z| ({p}, {q} + {p}, {r} - {q})"), self.around(known[0]));
        known.retain(|root| holds(&x, root));
        let roots = self.roots(&text, x, 400)?.ok_or("it does not compile")?;
        let is_single =
            |x: &[Interval; 3]| known.iter().filter(|root| holds(x, *root)).count() == 1;
        let is_kept = |root: &[f64; 3]| {
            roots.proved().iter().chain(roots.undecided()).any(|x| holds(x, root))
        };
        ensure!(
            roots.proved().iter().all(is_single) && known.iter().all(is_kept),
            "{text} on {x:?}: {roots:?}"
        );
        Ok(roots.proved().len())
    }

    fn roots(
        &self,
        text: &str,
        x: [Interval; 3],
        boxes: usize,
    ) -> Result<Option<Roots<3>>, String> {
        let (_, loaded) = load::<3>("|x, y, z| x", self.operand()).expect("it compiles");
        let Some(system) = loaded.system::<3>(text, &self.operand()) else { return Ok(None) };
        let [roots, portable] = [Backend::best(), Backend::Portable].map(|backend| {
            let system = system.on(backend).expect("it is available");
            system
                .roots_with(x, options(1e-12, boxes), |_| Continue(()))
                .expect("the options are valid")
        });
        ensure!(
            roots == portable,
            "{text} on {x:?}: {roots:?}, but {portable:?} on the portable back end"
        );
        for (i, one) in roots.proved().iter().enumerate() {
            let is_apart =
                |other: &[Interval; 3]| one.iter().zip(other).any(|(a, b)| a.is_disjoint(*b));
            let is_inside = one.iter().zip(x).all(|(a, b)| a.is_subset(b));
            ensure!(
                is_inside && roots.proved()[..i].iter().all(is_apart),
                "{text} on {x:?}: {roots:?}"
            );
        }
        Ok(Some(roots))
    }
}

/// The text with numbers for the parameters.
fn substituted(text: &str, point: [f64; 3]) -> String {
    let is_gap = |c: char| !c.is_alphanumeric() && c != '_';
    let text = format!("{text} ");
    let word = |word: &str| {
        let (name, gap) = word.split_at(word.len() - 1);
        let number = NAMES[..3].iter().position(|known| *known == name);
        number.map_or(word.to_owned(), |k| format!("({:?}){gap}", point[k]))
    };
    text.split_inclusive(is_gap).map(word).collect()
}
