//! The operator traits of an exact number type.

/// Implements `+ - * /` and negation for values and references, from expressions on references.
macro_rules! number_operators {
    ($T:ty, |$a:ident, $b:ident| add: $add:expr, mul: $mul:expr, div: $div:expr, neg: $neg:expr) => {
        number_operators!(@each $T, Add::add, |$a, $b| $add);
        number_operators!(@each $T, Sub::sub, |$a, $b| $a + -$b);
        number_operators!(@each $T, Mul::mul, |$a, $b| $mul);
        number_operators!(@each $T, Div::div, |$a, $b| $div);

        impl core::ops::Neg for &$T {
            type Output = $T;
            fn neg(self) -> $T {
                let $a = self;
                $neg
            }
        }

        impl core::ops::Neg for $T {
            type Output = $T;
            fn neg(self) -> $T {
                -&self
            }
        }
    };
    (@each $T:ty, $Op:ident::$op:ident, |$a:ident, $b:ident| $body:expr) => {
        number_operators!(@one $T, $Op::$op, |$a: $T, $b: $T| $body);
        number_operators!(@one $T, $Op::$op, |$a: $T, $b: &$T| $body);
        number_operators!(@one $T, $Op::$op, |$a: &$T, $b: $T| $body);
        number_operators!(@one $T, $Op::$op, |$a: &$T, $b: &$T| $body);
    };
    (@one $T:ty, $Op:ident::$op:ident, |$a:ident: $A:ty, $b:ident: $B:ty| $body:expr) => {
        impl core::ops::$Op<$B> for $A {
            type Output = $T;
            #[track_caller]
            fn $op(self, other: $B) -> $T {
                let ($a, $b): (&$T, &$T) = (&self, &other);
                $body
            }
        }
    };
}
pub(crate) use number_operators;
