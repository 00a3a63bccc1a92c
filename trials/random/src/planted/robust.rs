//! Robust ranges, against refinement with one player's move fixed.

use std::ops::ControlFlow::Continue;

use directed_interval::{Directed, Interval};

use super::{Outcome, Planter, options};
use crate::boxes::points;
use crate::generate::INTERVAL;
use crate::interpreter::load;

impl Planter {
    /// With `x` as the disturbance: the first end is at least `min_u f` at any `w`, and at most `max_w f`
    /// at any `u`. The second is the other way round. Confirms each move that is tried.
    ///
    /// # Errors
    ///
    /// If a bound says otherwise.
    pub fn robust(&mut self) -> Outcome {
        let (expr, middle) = (self.formula(), [(); 3].map(|()| self.quarter(8)));
        let x = self.around(middle);
        let Ok((f, _loaded)) = load::<3>(&format!("|x, y, z| {expr}"), self.operand()) else {
            return Ok(0);
        };
        let mut sides = x.map(|side| Directed::new(side.lo(), side.hi()));
        sides[0] = sides[0].dual();
        let r = f
            .robust_range_with(sides, options(1e-6, 120), |_| Continue(()))
            .expect("valid options");
        if r.outer().is_nan() || expr.has(INTERVAL) {
            return Ok(0);
        }
        let moves: Vec<_> = points(&mut self.rng, &x).into_iter().step_by(3).collect();
        for point in &moves {
            let [w, u, v] = [0, 1, 2].map(|k| Interval::point(point[k]));
            let [at_w, at_u] = [[w, x[1], x[2]], [x[0], u, v]].map(|x| {
                f.refine_with(x, options(1e-6, 24), |_| Continue(())).expect("valid options")
            });
            let first =
                at_w.min().lo() <= r.inner().first() && r.outer().first() <= at_u.max().hi();
            let second =
                at_w.max().hi() >= r.inner().second() && r.outer().second() >= at_u.min().lo();
            ensure!(
                first && second,
                "{expr} on {sides:?}: {r:?}, but at {point:?}: {at_w:?} {at_u:?}"
            );
        }
        Ok(moves.len())
    }
}
