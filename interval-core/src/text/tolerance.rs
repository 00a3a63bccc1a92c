//! A middle with what it may deviate by: `10 ± 0.5`, `25 +0.1/-0.05`, `1.234(5)` and `3.56?1`.

use num_bigint::Sign;

use super::ambiguous::check_prefix;
use super::error::Cause;
use super::lexer::{Lexer, PLUS_MINUS, Result};
use super::number::{Marks, Numeral, decimal, exponent, number, scale};
use super::value::{Number, Value};

fn around(middle: &Value, radius: &Value) -> [Value; 2] {
    [true, false].map(|below| middle.plus(&radius.clone().negated_if(below)))
}

/// Takes `± radius` where there is no middle, or nothing.
pub(super) fn around_zero(lexer: &mut Lexer<'_>) -> Result<Option<[Value; 2]>> {
    let zero = Number { value: Value::new(0, 1), prefix: 0, text: "", start: *lexer };
    if !lexer.skip_blanks().sees(PLUS_MINUS) {
        return Ok(None);
    }
    tolerance(lexer, &zero, &mut Marks::new(true))
}

/// Takes the tolerance after `middle` and gives the ends, or takes nothing if there is none.
pub(super) fn tolerance<'a>(
    lexer: &mut Lexer<'a>,
    middle: &Number<'a>,
    marks: &mut Marks<'a>,
) -> Result<Option<[Value; 2]>> {
    let offsets = if lexer.eat(PLUS_MINUS) {
        let radius = radius(lexer, middle, marks)?;
        [radius.clone().negated_if(true), radius]
    } else if let Some(offsets) = deviations(lexer, middle, marks)? {
        offsets
    } else {
        return Ok(None);
    };
    marks.check_certain()?;
    if !middle.value.is_finite() || offsets[0].is_nan() {
        return Err(middle.start.error(Cause::NotFinite));
    }
    Ok(Some(offsets.map(|offset| middle.value.plus(&offset))))
}

fn is_smaller(middle: &Value, offset: &Value) -> bool {
    offset.abs().compare(&middle.abs()).is_lt()
}

/// Takes `%` or `ppm`, and gives that share of the middle.
fn share(lexer: &mut Lexer<'_>, middle: &Number<'_>) -> Result<Option<Value>> {
    let at = *lexer;
    let power = match () {
        () if lexer.eat(&["%", "％"]) => -2,
        () if lexer.eat(&["ppm"]) => -6,
        () => return Ok(None),
    };
    lexer.skip_blanks();
    match middle.text {
        "" => Err(at.error(Cause::ShareOfNothing)),
        _ => Ok(Some(middle.value.abs().scaled(power))),
    }
}

fn radius<'a>(lexer: &mut Lexer<'a>, middle: &Number<'a>, marks: &mut Marks<'a>) -> Result<Value> {
    let radius = number(lexer, marks)?;
    if radius.value.sign() == Sign::Minus {
        return Err(radius.start.error(Cause::NegativeRadius));
    }
    match share(lexer, middle)? {
        Some(unit) => Ok(radius.value.times(&unit)),
        None => check_prefix(middle, " ± ", &radius, is_smaller).map(|()| radius.value),
    }
}

/// Takes `+0.1/-0.05` in either order, and gives the lower first. Only a zero needs no sign, and only
/// `+a -b` no slash. A `%` at the end is for both, as in `+80/-20%`.
fn deviations<'a>(
    lexer: &mut Lexer<'a>,
    middle: &Number<'a>,
    marks: &mut Marks<'a>,
) -> Result<Option<[Value; 2]>> {
    if !lexer.sees_sign() && !lexer.sees(&["0"]) {
        return Ok(None);
    }
    let (mut ahead, mut marks_ahead) = (*lexer, *marks);
    let mut deviation = |lexer: &mut Lexer<'a>| {
        let signed = lexer.skip_blanks().sees_sign();
        let offset = decimal(lexer, &mut marks_ahead)?;
        let unit = share(lexer, middle)?;
        Ok((signed || offset.value.is_zero()).then_some((offset, unit)))
    };
    let Ok(Some((first, first_unit))): Result<_> = deviation(&mut ahead) else { return Ok(None) };
    if !(ahead.eat(&["/"]) || lexer.sees(&["+"]) && ahead.sees_minus()) {
        return Ok(None);
    }
    *lexer = ahead;
    let Some((second, unit)) = deviation(lexer)? else {
        return Err(ahead.skip_blanks().expected("the sign of the second deviation"));
    };
    *marks = marks_ahead;
    if first_unit.is_some() && unit.is_none() && !second.value.is_zero() {
        return Err(lexer.expected("`%` on both deviations"));
    }
    if first_unit.is_none() && unit.is_none() {
        let doubt = |_| second.start.error(Cause::LonePrefix);
        check_prefix(&first, "", &second, |_, _| true).map_err(doubt)?;
        check_prefix(middle, "", &second, is_smaller).map_err(doubt)?;
    }
    let one = Value::new(1, 1);
    let a = first.value.times(first_unit.as_ref().or(unit.as_ref()).unwrap_or(&one));
    let b = second.value.times(unit.as_ref().unwrap_or(&one));
    Ok(Some(if a.compare(&b).is_le() { [a, b] } else { [b, a] }))
}

/// Takes a form whose radius counts units of the middle's last place, or nothing if the text has another.
pub(super) fn in_last_places(lexer: &mut Lexer<'_>) -> Result<Option<[Value; 2]>> {
    let mut ahead = *lexer;
    let negative = ahead.sign();
    let middle = match Numeral::read(ahead.skip_blanks(), &mut Marks::default()) {
        Ok(middle) if middle.radix == 10 && ahead.sees(&["?", "("]) => middle,
        _ => return Ok(None),
    };
    *lexer = ahead;
    let form = if lexer.sees(&["?"]) { uncertain } else { concise };
    lexer.eat(&["?", "("]);
    form(lexer, &middle, negative).map(Some)
}

/// The rest of `1.234(5)e3`. Digits with a point, as in `12.3(1.2)`, are in the middle's own units.
fn concise(lexer: &mut Lexer<'_>, middle: &Numeral<'_>, negative: bool) -> Result<[Value; 2]> {
    let start = *lexer;
    let radius = Numeral::read(lexer, &mut Marks::default())?;
    let places = if start.until(*lexer).contains('.') { 0 } else { middle.fraction.len() };
    if radius.radix != 10 || !lexer.eat(&[")"]) {
        return Err(lexer.expected("`)` after the uncertain digits"));
    }
    let power = scale(lexer)?;
    Ok(around(&middle.value(power)?.negated_if(negative), &radius.value(power - places as i64)?))
}

/// The rest of IEEE 1788's `m?rvE`.
///
/// The radius `r` is half a unit if absent and infinite if `?`. The letter `v` keeps the part above
/// (`u`) or below (`d`) the middle.
fn uncertain(lexer: &mut Lexer<'_>, middle: &Numeral<'_>, negative: bool) -> Result<[Value; 2]> {
    let unbounded = lexer.eat(&["?"]);
    let radius = match if unbounded { "" } else { lexer.digits(10) } {
        "" => Numeral { whole: "", fraction: "5", ..*middle },
        units => Numeral { whole: units, fraction: "", ..*middle },
    };
    let up = lexer.eat(&["u"]);
    let down = !up && lexer.eat(&["d"]);
    let exponent = exponent(lexer, "e")?.unwrap_or(0);
    let radius = match unbounded {
        true => Value::infinity(),
        false => radius.value(exponent - middle.fraction.len() as i64)?,
    };
    let middle = middle.value(exponent)?.negated_if(negative);
    let [lo, hi] = around(&middle, &radius);
    Ok([if up { middle.clone() } else { lo }, if down { middle } else { hi }])
}
