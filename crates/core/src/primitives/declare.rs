//! How a primitive is declared. Its names, inputs, help and example all come from the one declaration.

use leatherback_turtle::Point;

use crate::compile::Inline;
use crate::compile::parse::{Parsed, Parser};
use crate::compile::tree::Call;
use crate::fault::{Fault, Outcome};
use crate::machine::{Control, Machine};
use crate::value::sequence::Sequence;
use crate::value::{Array, List, Value, Word, number};
use crate::workspace::Arity;

#[derive(Clone, Copy)]
pub(crate) struct Primitive {
    /// Separated by blanks, the full name first.
    names: &'static str,
    /// What the word does, and then an example: `? ` starts an instruction, `> ` continues it, and the rest is output.
    pub help: &'static str,
    /// The help as it was first declared, which supplies the explanation if `help` is only an example.
    pub first_help: &'static str,
    pub inputs: &'static [Parameter],
    pub arity: Arity,
    pub role: Role,
    pub grouping: Grouping,
    pub inline: Inline,
    /// The caller has checked the number of inputs. A command gives [`Value::NOTHING`].
    pub run: fn(&mut Machine, &[Value]) -> Outcome<Value>,
}

pub(crate) struct Parameter {
    pub name: &'static str,
    pub times: Times,
    pub kind: Kind,
}

/// What an input must be, for dialects whose messages say so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Anything,
    Number,
    Truth,
    Word,
    List,
    WordOrList,
    Array,
    Position,
}

/// A chapter of the reference.
pub(crate) struct Group {
    pub title: &'static str,
    pub primitives: &'static [&'static Primitive],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Command,
    Operation,
    /// Leaves a [`Control`] with the machine, and has whatever result that has.
    Control,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Times {
    Once,
    Optional,
    Any,
}

/// How a call without parentheses takes its inputs.
#[derive(Clone, Copy)]
pub(crate) enum Grouping {
    Usual,
    /// Takes fewer at the end of a line.
    MayStandAlone,
    /// Also takes a list that follows its usual inputs, with a warning.
    SecondList,
    /// Takes the rest of the line as one list.
    RestOfLine,
    /// Takes them in a way of its own. It is given the call without inputs, and whether that is in parentheses.
    Own(fn(&mut Parser, Call, bool) -> Parsed),
}

impl Primitive {
    pub const fn new(
        help: &'static str,
        inputs: &'static [Parameter],
        role: Role,
        run: fn(&mut Machine, &[Value]) -> Outcome<Value>,
    ) -> Self {
        let (mut arity, mut index) = (Arity::exactly(0), 0);
        while index < inputs.len() {
            match inputs[index].times {
                Times::Once => arity = Arity::exactly(arity.min + 1),
                Times::Optional => arity.max += 1,
                Times::Any => arity.max = Arity::UNLIMITED,
            }
            index += 1;
        }
        Self {
            names: "",
            help,
            first_help: help,
            inputs,
            arity,
            role,
            grouping: Grouping::Usual,
            inline: Inline::No,
            run,
        }
    }

    /// A copy, with other help unless `help` is empty.
    pub const fn variant(&self, help: &'static str) -> Self {
        Self { help: if help.is_empty() { self.help } else { help }, ..*self }
    }

    pub const fn names(self, names: &'static str) -> Self {
        Self { names, ..self }
    }

    /// The greatest number of inputs, for a dialect that allows fewer than the primitive could take.
    pub const fn at_most(mut self, count: usize) -> Self {
        self.arity.max = count;
        self
    }

    /// The number of inputs without parentheses, if it is not the least.
    pub const fn usually(mut self, count: usize) -> Self {
        self.arity.default = count;
        self
    }

    /// The least number of inputs that the dialect reports, if it is not the least that will do.
    pub const fn nominal_min(mut self, count: usize) -> Self {
        self.arity.min = count;
        self
    }

    pub const fn grouping(self, grouping: Grouping) -> Self {
        Self { grouping, ..self }
    }

    pub const fn inline(self, inline: Inline) -> Self {
        Self { inline, ..self }
    }

    pub fn all_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names.split_ascii_whitespace()
    }

    pub fn name(&self) -> &'static str {
        self.all_names().next().unwrap_or_default()
    }
}

/// Declares primitives, each as a static named after its function. A body may use `?`, and ends with a plain value.
///
/// With a title they make a `GROUP` of words. Without one they are steps, which only the compiler calls.
macro_rules! primitives {
    (const TITLE: &str = $title:literal; $(
        $(#[doc = $help:literal])* #[logo $options:tt] fn $id:ident $inputs:tt $(-> $output:ty)? $body:block
    )*) => {
        pub(crate) static GROUP: $crate::primitives::Group =
            $crate::primitives::Group { title: $title, primitives: &[$(&$id),*] };
        primitives!($($(#[doc = $help])* #[logo $options] fn $id $inputs $(-> $output)? $body)*);
    };
    ($(
        $(#[doc = $help:literal])*
        $(#[logo($($option:ident = $setting:expr),*)])?
        fn $id:ident($machine:tt: &mut Machine $(, $input:ident: $kind:ty)* $(,)?) $(-> $output:ty)? $body:block
    )*) => {$(
        #[allow(unused_parens, unused_mut, unused_variables, unused_imports, clippy::unit_arg, reason = "one shape serves all")]
        pub(crate) static $id: $crate::primitives::Primitive = {
            use $crate::primitives::declare::{Input, Output, Parameter};
            #[inline(always)]
            #[warn(unused_variables)]
            #[allow(unreachable_code, reason = "a body may always fail")]
            fn body($machine: &mut Machine $(, $input: $kind)*) -> Outcome<($($output)?)> {
                Ok($body)
            }
            fn entry(machine: &mut Machine, mut values: &[Value]) -> Outcome<Value> {
                $(let $input = <$kind as Input>::take(machine, &mut values)?;)*
                Ok(body(machine $(, $input)*)?.into_value(machine))
            }
            const INPUTS: &[Parameter] = &[$(
                Parameter { name: stringify!($input), times: <$kind as Input>::TIMES, kind: <$kind as Input>::KIND }
            ),*];
            let (help, role) = (concat!($($help, "\n"),*), <($($output)?) as Output>::ROLE);
            $crate::primitives::Primitive::new(help, INPUTS, role, entry)$($(.$option($setting))*)?
        };
    )*};
}

/// Makes a chapter of primitives that are declared elsewhere, for a dialect that shares them.
///
/// `module::WORD` takes one as it is. Comments above it replace its help: all of it, or only the example if they start
/// with one. `[names = "a b", usually = 2]` after it replaces those options.
macro_rules! chapter {
    ($title:literal; $($(#[doc = $help:literal])* $($base:ident)::+ $([$($option:ident = $setting:expr),*])?,)*) => {
        $crate::primitives::Group {
            title: $title,
            primitives: &[$(&$($base)::+.variant(concat!($($help, "\n"),*))$($(.$option($setting))*)?),*],
        }
    };
}

/// A type that a primitive's input can have.
pub(crate) trait Input<'a>: Sized {
    const TIMES: Times = Times::Once;
    const KIND: Kind = Kind::Anything;

    fn read(machine: &Machine, value: &'a Value) -> Outcome<Self>;

    #[inline(always)]
    fn take(machine: &Machine, values: &mut &'a [Value]) -> Outcome<Self> {
        match values.split_off_first() {
            Some(value) => Self::read(machine, value),
            None => Err(Fault::NotEnoughInputs),
        }
    }
}

/// The fault for an input of the wrong kind.
#[cold]
pub(crate) fn bad(value: &(impl Clone + Into<Value>)) -> Fault {
    Fault::BadInput(value.clone().into())
}

macro_rules! inputs {
    ($machine:ident, $value:ident: &$life:lifetime; $($(#[$doc:meta])* $kind:ty as $described:ident => $read:expr,)*) => {$(
        $(#[$doc])*
        impl<$life> Input<$life> for $kind {
            const KIND: Kind = Kind::$described;

            #[inline(always)]
            #[allow(unused_variables, reason = "not every kind needs the machine")]
            fn read($machine: &Machine, $value: &$life Value) -> Outcome<Self> {
                $read
            }
        }
    )*};
}

inputs! {
    machine, value: &'a;
    &'a Value as Anything => Ok(value),
    f64 as Number => machine.dialect.numerals.value(value).ok_or_else(|| bad(value)),
    /// A whole number.
    i64 as Number => number::whole(f64::read(machine, value)?).ok_or_else(|| bad(value)),
    /// A whole number that is not negative.
    u64 as Number => u64::try_from(i64::read(machine, value)?).map_err(|_| bad(value)),
    /// The same, as a size. Where that has only 32 bits, a greater one is merely too great.
    usize as Number => Ok(usize::try_from(u64::read(machine, value)?).unwrap_or(usize::MAX)),
    bool as Truth => machine.as_truth(value).ok_or_else(|| Fault::NotTruth(value.clone())),
    Word as Word => machine.dialect.numerals.word(value).ok_or_else(|| bad(value)),
    /// The letters of a word.
    String as Word => Ok(Word::read(machine, value)?.to_string()),
    List as List => List::of(value),
    Sequence as WordOrList => Sequence::of(value, machine.dialect.numerals),
    &'a Array as Array => value.as_array().ok_or_else(|| bad(value)),
    Point as Position => numbers(machine, value).map(|[x, y]| Point::new(x, y)),
}

/// A list of exactly `N` numbers.
pub(crate) fn numbers<const N: usize>(machine: &Machine, list: &Value) -> Outcome<[f64; N]> {
    let members: [Value; N] = List::of(list)?.exactly().ok_or_else(|| bad(list))?;
    let numbers = members.map(|member| machine.dialect.numerals.value(&member).unwrap_or(f64::NAN));
    if numbers.iter().all(|number| number.is_finite()) { Ok(numbers) } else { Err(bad(list)) }
}

impl<'a, T: Input<'a>> Input<'a> for Option<T> {
    const TIMES: Times = Times::Optional;
    const KIND: Kind = T::KIND;

    fn read(machine: &Machine, value: &'a Value) -> Outcome<Self> {
        T::read(machine, value).map(Some)
    }

    fn take(machine: &Machine, values: &mut &'a [Value]) -> Outcome<Self> {
        values.split_off_first().map_or(Ok(None), |value| Self::read(machine, value))
    }
}

/// All the remaining inputs.
impl<'a> Input<'a> for &'a [Value] {
    const TIMES: Times = Times::Any;

    fn read(_: &Machine, value: &'a Value) -> Outcome<Self> {
        Ok(std::slice::from_ref(value))
    }

    fn take(_: &Machine, values: &mut &'a [Value]) -> Outcome<Self> {
        Ok(std::mem::take(values))
    }
}

impl Machine {
    /// Reads a value as an input of some type.
    #[inline]
    pub fn read<'a, T: Input<'a>>(&self, value: &'a Value) -> Outcome<T> {
        T::read(self, value)
    }
}

/// A type that a primitive can give.
pub(crate) trait Output {
    const ROLE: Role = Role::Operation;

    fn into_value(self, machine: &mut Machine) -> Value;
}

impl<T: Into<Value>> Output for T
where
    T: Plain,
{
    #[inline(always)]
    fn into_value(self, _: &mut Machine) -> Value {
        self.into()
    }
}

/// An output that is a value as it stands.
pub(crate) trait Plain {}

impl Plain for Value {}
impl Plain for f64 {}
impl Plain for i64 {}
impl Plain for usize {}
impl Plain for List {}
impl Plain for Word {}
impl Plain for &str {}

impl Output for bool {
    #[inline(always)]
    fn into_value(self, machine: &mut Machine) -> Value {
        machine.truth(self)
    }
}

impl Output for Point {
    fn into_value(self, _: &mut Machine) -> Value {
        List::from_iter([self.x, self.y]).into()
    }
}

impl Output for () {
    const ROLE: Role = Role::Command;

    #[inline(always)]
    fn into_value(self, _: &mut Machine) -> Value {
        Value::NOTHING
    }
}

impl Output for Control {
    const ROLE: Role = Role::Control;

    #[inline(always)]
    fn into_value(self, machine: &mut Machine) -> Value {
        machine.control = Some(self);
        Value::NOTHING
    }
}
