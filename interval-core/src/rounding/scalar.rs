//! The choice of a back end for a lone operation, outside any formula.

/// Evaluates `$work` with `$r` bound to the best one-lane back end that inlines into any code.
macro_rules! single {
    (|$r:ident| $work:expr) => {
        match $crate::rounding::Token::best() {
            #[cfg(target_arch = "x86_64")]
            $crate::rounding::Token::Avx512(token) => {
                let $r = $crate::rounding::OneLane(token);
                $work
            }
            #[cfg(target_arch = "x86_64")]
            $crate::rounding::Token::Avx2(token) => {
                let $r = $crate::rounding::OneLane(token);
                $work
            }
            $crate::rounding::Token::Portable($r) => $work,
        }
    };
}
pub(crate) use single;
