//! The mathematical subroutines that the shared library does not have. All take and give reals.

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::library::math;
use crate::runtime::library::number::general;
use crate::runtime::natives;

natives! {
    pub fn ROUND(_, x: f64) -> f64 {
        Ok(math::nearest_half_up(x))
    }

    pub fn FLOOR(_, x: f64) -> f64 {
        Ok(x.floor())
    }

    /// Has the sign of the dividend, and keeps its fraction.
    pub fn REMAINDER(_, dividend: f64, divisor: f64) -> f64 {
        if divisor == 0.0 {
            return Err(Fault::DivisionByZero { dividend: general(dividend) }.into());
        }
        // Most operands are small and whole, and integers are several times faster.
        let (n, d) = (dividend as u32, divisor as u32);
        let are_natural = f64::from(n) == dividend && f64::from(d) == divisor;
        Ok(if are_natural { (n % d).into() } else { dividend % divisor })
    }

    /// A power, as in the original, so not even an odd root takes a negative number.
    pub fn ROOT(_, index: f64, x: f64) -> f64 {
        let root = math::root(x, index);
        if index == 0.0 || root.is_nan() {
            return Err(Fault::Root { index: general(index), value: general(x) }.into());
        }
        math::finite(root)
    }
}
