//! The operator traits of an interval type, all derived from one method on references.

/// Implements a binary operator for values, references and scalars, with its assigning form.
///
/// The type needs `fn $by(&self, &Self) -> Self` and `fn point(T) -> Self`.
macro_rules! binary_operator {
    ($Type:ident, $Op:ident::$op:ident, $Assign:ident::$assign:ident, $by:ident) => {
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: $Type<T>, b: $Type<T>| -> $Type<T> { a.$by(&b) });
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: $Type<T>, b: &$Type<T>| -> $Type<T> { a.$by(b) });
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: &$Type<T>, b: $Type<T>| -> $Type<T> { a.$by(&b) });
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: &$Type<T>, b: &$Type<T>| -> $Type<T> { a.$by(b) });
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: $Type<T>, b: T| -> $Type<T> { a.$by(&$Type::point(b)) });
        $crate::operators::binary_operator!(@one [T: $crate::Endpoint] $Op::$op,
            |a: &$Type<T>, b: T| -> $Type<T> { a.$by(&$Type::point(b)) });
        $crate::operators::binary_operator!(@left f64, $Type, $Op::$op, $by);
        $crate::operators::binary_operator!(@left f32, $Type, $Op::$op, $by);

        impl<T: $crate::Endpoint, Rhs> core::ops::$Assign<Rhs> for $Type<T>
        where
            for<'a> &'a Self: core::ops::$Op<Rhs, Output = Self>,
        {
            #[inline]
            fn $assign(&mut self, other: Rhs) {
                *self = core::ops::$Op::$op(&*self, other);
            }
        }
    };
    (@left $T:ty, $Type:ident, $Op:ident::$op:ident, $by:ident) => {
        $crate::operators::binary_operator!(@one [] $Op::$op,
            |a: $T, b: $Type<$T>| -> $Type<$T> { $Type::point(a).$by(&b) });
        $crate::operators::binary_operator!(@one [] $Op::$op,
            |a: $T, b: &$Type<$T>| -> $Type<$T> { $Type::point(a).$by(b) });
    };
    (@one [$($generics:tt)*] $Op:ident::$op:ident,
        |$a:ident: $A:ty, $b:ident: $B:ty| -> $Output:ty $body:block) => {
        impl<$($generics)*> core::ops::$Op<$B> for $A {
            type Output = $Output;
            #[inline]
            #[track_caller]
            fn $op(self, $b: $B) -> $Output {
                let $a = self;
                $body
            }
        }
    };
}
pub(crate) use binary_operator;

/// Implements `+ - * /` and negation from the methods `plus`, `minus`, `times`, `over` and `negative`.
macro_rules! arithmetic_operators {
    ($Type:ident) => {
        $crate::operators::binary_operator!($Type, Add::add, AddAssign::add_assign, plus);
        $crate::operators::binary_operator!($Type, Sub::sub, SubAssign::sub_assign, minus);
        $crate::operators::binary_operator!($Type, Mul::mul, MulAssign::mul_assign, times);
        $crate::operators::binary_operator!($Type, Div::div, DivAssign::div_assign, over);

        impl<T: $crate::Endpoint> core::ops::Neg for $Type<T> {
            type Output = Self;
            #[inline]
            fn neg(self) -> Self {
                self.negative()
            }
        }

        impl<T: $crate::Endpoint> core::ops::Neg for &$Type<T> {
            type Output = $Type<T>;
            #[inline]
            fn neg(self) -> $Type<T> {
                self.negative()
            }
        }
    };
}
pub(crate) use arithmetic_operators;

/// The value, for a caller that has no way to return the error. The panic has the error's own text.
#[cfg(feature = "std")]
#[track_caller]
pub fn or_panic<T>(result: Result<T, impl core::fmt::Display>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
