//! Numbers: decimal, hexadecimal, fractions, infinities, and the uncertain form `3.56?1`.

use num_bigint::{BigInt, Sign};

use super::error::Cause;
use super::lexer::{Lexer, Result};
use super::value::Value;

/// The decimal marks that the numbers of one interval may use, and those that they have used.
#[derive(Default)]
pub(super) struct Marks<'a> {
    allow_comma: bool,
    point: bool,
    comma: bool,
    /// Whether a comma stood where it cannot group thousands.
    certain: bool,
    /// The first that stood where it can, as in `1,000`.
    doubtful: Option<Lexer<'a>>,
}

impl<'a> Marks<'a> {
    pub(super) fn new(allow_comma: bool) -> Self {
        Self { allow_comma, ..Self::default() }
    }

    /// Fails if every comma so far may be one that groups thousands.
    pub(super) fn check_certain(&self) -> Result<()> {
        match self.doubtful {
            Some(at) if !self.certain => Err(at.error(Cause::AmbiguousGroup)),
            _ => Ok(()),
        }
    }

    /// Takes a decimal mark and the digits after it, if there is one.
    fn fraction(&mut self, lexer: &mut Lexer<'a>, whole: &str, radix: u32) -> Result<&'a str> {
        let mark = *lexer;
        let comma = self.allow_comma && lexer.eat(&[","]);
        if !comma && !lexer.eat(&["."]) {
            return Ok("");
        }
        let fraction = lexer.digits(radix);
        *(if comma { &mut self.comma } else { &mut self.point }) = true;
        if comma && fraction.is_empty() {
            return Err(mark.error(Cause::AmbiguousComma));
        }
        let second = lexer.sees(&["."]) || (self.allow_comma && lexer.sees(&[","]));
        if (self.comma && self.point) || (second && !fraction.is_empty()) {
            return Err(mark.error(Cause::MixedMarks));
        }
        if comma && fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0')
        {
            self.doubtful.get_or_insert(mark);
        } else {
            self.certain |= comma;
        }
        Ok(fraction)
    }
}

/// Digits around an optional mark, without sign or exponent.
struct Numeral<'a> {
    start: Lexer<'a>,
    radix: u32,
    whole: &'a str,
    fraction: &'a str,
}

impl<'a> Numeral<'a> {
    fn read(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Self> {
        let start = *lexer;
        let radix = if lexer.eat(&["0x"]) { 16 } else { 10 };
        let whole = lexer.digits(radix);
        let fraction = marks.fraction(lexer, whole, radix)?;
        if whole.is_empty() && fraction.is_empty() {
            return Err(if radix == 16 { *lexer } else { start }.expected("a number"));
        }
        Ok(Self { start, radix, whole, fraction })
    }

    /// Takes an optional exponent. One too long for `i32` is far beyond the limit anyway.
    fn exponent(&self, lexer: &mut Lexer<'_>) -> Result<i64> {
        if !lexer.eat(if self.radix == 16 { &["p"] } else { &["e"] }) {
            return Ok(0);
        }
        let sign = if lexer.sign() { -1 } else { 1 };
        match lexer.digits(10) {
            "" => Err(lexer.expected("the digits of an exponent")),
            digits => Ok(sign * digits.parse::<i32>().map_or(i64::MAX / 8, i64::from)),
        }
    }

    /// The numeral times 10, or 2 if it is hexadecimal, to the power `exponent`.
    fn value(&self, exponent: i64) -> Result<Value> {
        let all = [self.whole, self.fraction].concat();
        let head = all.trim_end_matches('0');
        let digits = head.trim_start_matches('0');
        let limit = self.start.limit;
        if digits.len() > limit {
            return Err(self.start.error(Cause::TooManyDigits(limit)));
        }
        let Some(integer) = BigInt::parse_bytes(digits.as_bytes(), self.radix) else {
            return Ok(Value::new(0, 1));
        };
        let (base, per_digit) = if self.radix == 16 { (2, 4) } else { (10, 1) };
        let scale = exponent + per_digit * (self.whole.len() as i64 - head.len() as i64);
        if (scale + per_digit * (digits.len() as i64 - 1)).abs() > limit as i64 {
            return Err(self.start.error(Cause::HugeExponent(limit)));
        }
        let power = BigInt::from(base).pow(scale.unsigned_abs() as u32);
        Ok(if scale < 0 { Value::new(integer, power) } else { Value::new(integer * power, 1) })
    }
}

fn unsigned<'a>(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Value> {
    let numeral = Numeral::read(lexer.skip_blanks(), marks)?;
    numeral.value(numeral.exponent(lexer)?)
}

/// Takes a number and the blanks around it.
pub(super) fn number<'a>(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Value> {
    let negative = lexer.skip_blanks().sign();
    let value = if lexer.skip_blanks().eat(&["infinity", "inf", "∞"]) {
        Value::infinity()
    } else if lexer.eat(&["nan"]) {
        Value::new(0, 0)
    } else {
        let numerator = unsigned(lexer, marks)?;
        if lexer.skip_blanks().eat(&["/", "⁄"]) {
            let start = *lexer.skip_blanks();
            match unsigned(lexer, marks)? {
                zero if zero.sign() == Sign::NoSign => {
                    return Err(start.error(Cause::ZeroDenominator));
                }
                denominator => numerator.over(&denominator),
            }
        } else {
            numerator
        }
    };
    lexer.skip_blanks();
    Ok(value.negated_if(negative))
}

/// Takes IEEE 1788's `m?rvE` and returns its ends, or takes nothing if the text has another form.
///
/// The radius `r` counts units of the last place of `m`. It is half a unit if absent and infinite
/// if `?`. The letter `v` keeps the part above (`u`) or below (`d`) the middle.
pub(super) fn uncertain(lexer: &mut Lexer<'_>) -> Result<Option<[Value; 2]>> {
    let mut ahead = *lexer;
    let negative = ahead.sign();
    let middle = match Numeral::read(ahead.skip_blanks(), &mut Marks::default()) {
        Ok(middle) if middle.radix == 10 && ahead.eat(&["?"]) => middle,
        _ => return Ok(None),
    };
    *lexer = ahead;
    let unbounded = lexer.eat(&["?"]);
    let radius = match if unbounded { "" } else { lexer.digits(10) } {
        "" => Numeral { whole: "", fraction: "5", ..middle },
        units => Numeral { whole: units, fraction: "", ..middle },
    };
    let up = lexer.eat(&["u"]);
    let down = !up && lexer.eat(&["d"]);
    let exponent = middle.exponent(lexer)?;
    let radius = match unbounded {
        true => Value::infinity(),
        false => radius.value(exponent - middle.fraction.len() as i64)?,
    };
    let middle = middle.value(exponent)?.negated_if(negative);
    let end = |stays: bool, below: bool| match stays {
        true => middle.clone(),
        false => middle.plus(&radius.clone().negated_if(below)),
    };
    Ok(Some([end(up, true), end(down, false)]))
}
