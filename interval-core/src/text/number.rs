//! Numbers: decimal with an exponent or a prefix, hexadecimal, fractions and infinities.

use num_bigint::BigInt;

use super::ambiguous;
use super::error::Cause;
use super::lexer::{Lexer, Result};
use super::prefix::prefix;
use super::value::{Number, Value};

/// The decimal marks that the numbers of one interval may use, and those that they have used.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks<'a> {
    allow_comma: bool,
    point: bool,
    /// The first decimal comma.
    comma: Option<Lexer<'a>>,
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

    /// Fails if there was a comma, which in a number on its own may part two.
    pub(super) fn check_no_comma(&self) -> Result<()> {
        self.comma.map_or(Ok(()), |at| Err(at.error(Cause::AmbiguousComma)))
    }

    /// Takes a decimal mark and the digits after it, if there is one.
    fn fraction(&mut self, lexer: &mut Lexer<'a>, whole: &str, radix: u32) -> Result<&'a str> {
        let mark = *lexer;
        let comma = self.allow_comma && lexer.eat(&[","]);
        if !comma && (lexer.sees(&[".."]) || !lexer.eat(&["."])) {
            return Ok("");
        }
        let fraction = lexer.digits(radix);
        self.point |= !comma;
        self.comma = self.comma.or(comma.then_some(mark));
        if comma && fraction.is_empty() {
            return Err(mark.error(Cause::AmbiguousComma));
        }
        let second = (lexer.sees(&["."]) && !lexer.sees(&[".."]))
            || (self.allow_comma && lexer.sees(&[","]));
        if (self.comma.is_some() && self.point) || (second && !fraction.is_empty()) {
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
pub(super) struct Numeral<'a> {
    pub(super) start: Lexer<'a>,
    pub(super) radix: u32,
    pub(super) whole: &'a str,
    pub(super) fraction: &'a str,
}

impl<'a> Numeral<'a> {
    pub(super) fn read(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Self> {
        let start = *lexer;
        let radix = if lexer.eat(&["0x"]) { 16 } else { 10 };
        let whole = lexer.digits(radix);
        let fraction = marks.fraction(lexer, whole, radix)?;
        if whole.is_empty() && fraction.is_empty() {
            return Err(if radix == 16 { *lexer } else { start }.expected("a number"));
        }
        Ok(Self { start, radix, whole, fraction })
    }

    /// The numeral times 10, or 2 if it is hexadecimal, to the power `exponent`.
    pub(super) fn value(&self, exponent: i64) -> Result<Value> {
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

/// Takes an optional exponent after `letter`. One too long for `i32` is far beyond the limit anyway.
pub(super) fn exponent(lexer: &mut Lexer<'_>, letter: &str) -> Result<Option<i64>> {
    // A longer word, such as `eV`, is a unit.
    if { *lexer }.word().len() > 1 || !lexer.eat(&[letter]) {
        return Ok(None);
    }
    let sign = if lexer.sign() { -1 } else { 1 };
    match lexer.digits(10) {
        "" => Err(lexer.expected("the digits of an exponent")),
        digits => Ok(Some(sign * digits.parse::<i32>().map_or(i64::MAX / 8, i64::from))),
    }
}

/// Takes the exponent or prefix after a closing bracket, and gives its power of ten.
pub(super) fn scale(lexer: &mut Lexer<'_>) -> Result<i64> {
    let start = *lexer;
    match exponent(lexer, "e")?.unwrap_or_else(|| prefix(lexer)) {
        power if power.unsigned_abs() <= start.limit as u64 => Ok(power),
        _ => Err(start.error(Cause::HugeExponent(start.limit))),
    }
}

/// Takes a finite number that is no fraction, and the blanks around it.
pub(super) fn decimal<'a>(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Number<'a>> {
    let start = *lexer.skip_blanks();
    let negative = lexer.sign();
    let numeral = Numeral::read(lexer.skip_blanks(), marks)?;
    let exponent = exponent(lexer, if numeral.radix == 16 { "p" } else { "e" })?;
    let prefix = if exponent.is_none() && numeral.radix == 10 { prefix(lexer) } else { 0 };
    let value = numeral.value(exponent.unwrap_or(prefix))?.negated_if(negative);
    let text = start.until(*lexer);
    lexer.skip_blanks();
    Ok(Number { value, prefix, text, start })
}

/// Takes a number and the blanks around it.
pub(super) fn number<'a>(lexer: &mut Lexer<'a>, marks: &mut Marks<'a>) -> Result<Number<'a>> {
    let start = *lexer.skip_blanks();
    let negative = lexer.sign();
    let value = if lexer.skip_blanks().eat(&["infinity", "inf", "∞"]) {
        Value::infinity().negated_if(negative)
    } else if lexer.eat(&["nan"]) {
        Value::new(0, 0)
    } else {
        *lexer = start;
        let above = decimal(lexer, marks)?;
        let slash = *lexer;
        if !lexer.eat(&["/", "⁄"]) {
            return Ok(above);
        }
        quotient(&above, slash, &decimal(lexer, marks)?)?
    };
    let text = start.until(*lexer).trim_end();
    lexer.skip_blanks();
    Ok(Number { value, prefix: 0, text, start })
}

/// Around a slash, numbers other than integers are as likely to be limits, unless they are far apart.
fn quotient(above: &Number<'_>, slash: Lexer<'_>, below: &Number<'_>) -> Result<Value> {
    let is_plain = |x: &Number<'_>| {
        let is_integer = x.value.is_whole() && x.prefix == 0 && !x.text.contains(['.', ',']);
        is_integer || x.text.contains(['x', 'X'])
    };
    if below.value.is_zero() {
        return Err(below.start.error(Cause::ZeroDenominator));
    }
    let value = above.value.over(&below.value);
    match (is_plain(above) && is_plain(below) || value.is_extreme()) && !below.start.sees_sign() {
        true => Ok(value),
        false => Err(ambiguous::slash(slash, above, below)),
    }
}
