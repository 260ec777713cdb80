//! Portugol's maths subroutines that `runtime::library` does not provide. All work on reals.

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

    /// `resto`, which keeps the dividend's sign and fraction: `resto(-7.5, 2)` is -1.5.
    pub fn REMAINDER(_, dividend: f64, divisor: f64) -> f64 {
        if divisor == 0.0 {
            return Err(Fault::DivisionByZero { dividend: general(dividend) }.into());
        }
        // Most operands are small integers, and the integer remainder is several times faster.
        let (n, d) = (dividend as u32, divisor as u32);
        let are_natural = f64::from(n) == dividend && f64::from(d) == divisor;
        Ok(if are_natural { (n % d).into() } else { dividend % divisor })
    }

    /// `raiz_enesima`, computed as a power like Portugol Online's, so even an odd root of a
    /// negative number fails.
    pub fn ROOT(_, index: f64, x: f64) -> f64 {
        let root = math::root(x, index);
        if index == 0.0 || root.is_nan() {
            return Err(Fault::Root { index: general(index), value: general(x) }.into());
        }
        math::finite(root)
    }
}
