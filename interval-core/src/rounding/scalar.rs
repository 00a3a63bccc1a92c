//! The choice of a back end for a lone operation, outside any formula.

/// Evaluates `$work` with `$r` bound to the best one-lane back end that inlines into any code.
macro_rules! single {
    (|$r:ident| $work:expr) => {
        $crate::rounding::with_backend!($crate::rounding::Token::best(), |$r.plain()| $work)
    };
}
pub(crate) use single;
