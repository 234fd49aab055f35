//! Entering a procedure on the fast path. Each way gives `None`, having changed nothing, if it cannot be done at once.

use std::mem::replace;

use super::code::Target;
use super::stacks::{Caller, Kind, Saved, Stacks};
use crate::compile::op::{Op, Shape};
use crate::value::Value;
use crate::workspace::cell::{self, Cell};

/// The value of an operand. A temporary gives its value up, which keeps a list that is being built unshared.
#[inline(always)]
pub(super) fn fetch(cells: &mut [Value], cell: Cell) -> Value {
    let value = &mut cells[cell as usize];
    if value.is_plain() || cell < cell::TEMPORARIES { value.take() } else { value.clone() }
}

#[inline(always)]
pub(super) fn target(targets: &[Target], symbol: Cell, shape: Shape) -> Option<&Target> {
    targets.get(Target::index(symbol)).filter(|target| target.count as usize == shape.inputs())
}

#[inline(always)]
pub(super) fn call(stacks: &mut Stacks, cells: &mut [Value], target: &Target, caller: Caller, operands: [Cell; 2]) -> Option<()> {
    match target.count {
        1 => call_with::<1>(stacks, cells, target, caller, operands),
        2 => call_with::<2>(stacks, cells, target, caller, operands),
        3 => call_with::<3>(stacks, cells, target, caller, operands),
        _ => call_in_general(stacks, cells, None, target, caller, operands),
    }
}

#[inline(always)]
pub(super) fn tail_call(
    stacks: &mut Stacks,
    cells: &mut [Value],
    ops: &[Op],
    target: &Target,
    caller: Caller,
    operands: [Cell; 2],
) -> Option<()> {
    let done = match target.count {
        1 => go_round_with::<1>(stacks, cells, target, caller, operands),
        2 => go_round_with::<2>(stacks, cells, target, caller, operands),
        3 => go_round_with::<3>(stacks, cells, target, caller, operands),
        _ => None,
    };
    done.or_else(|| call_in_general(stacks, cells, Some(ops), target, caller, operands))
}

/// The cells that hold the inputs of a call of one to three, if all have values.
#[inline(always)]
fn sources<const N: usize>(cells: &[Value], live: u16, [a, b]: [Cell; 2]) -> Option<[Cell; N]> {
    let is_ready = !cells[b as usize].is_unbound() && (N == 1 || !cells[a as usize].is_unbound());
    [live.into(), a, b].last_chunk().copied().filter(|_| is_ready)
}

/// With the count known and the room checked, this is straight code that calls nothing, and keeps all in registers.
#[inline(always)]
fn call_with<const N: usize>(
    stacks: &mut Stacks,
    cells: &mut [Value],
    target: &Target,
    caller: Caller,
    operands: [Cell; 2],
) -> Option<()> {
    let sources = sources::<N>(cells, caller.live, operands)?;
    if stacks.trail.capacity() - stacks.trail.len() < N || stacks.frames.len() == stacks.frames.capacity() {
        return None;
    }
    stacks.push(cells, Kind::Procedure, caller);
    let mut values: [Value; N] = std::array::from_fn(#[inline(always)] |index| fetch(cells, sources[index]));
    for (value, &variable) in values.iter_mut().zip(&target.inputs) {
        stacks.trail.push(Saved { variable, value: replace(&mut cells[variable as usize], value.take()) });
    }
    Some(())
}

/// A tail call whose inputs are the first locals of the running procedure, as when it calls itself.
#[inline(always)]
fn go_round_with<const N: usize>(
    stacks: &mut Stacks,
    cells: &mut [Value],
    target: &Target,
    caller: Caller,
    operands: [Cell; 2],
) -> Option<()> {
    let sources = sources::<N>(cells, caller.live, operands)?;
    let top = stacks.frames.last_mut().filter(|top| top.kind == Kind::Procedure && top.want == caller.want)?;
    let locals = stacks.trail.get(top.base as usize..top.base as usize + N)?;
    if locals.iter().zip(&target.inputs).any(|(saved, &variable)| saved.variable != variable) {
        return None;
    }
    top.blame = caller.blame;
    let mut values: [Value; N] = std::array::from_fn(#[inline(always)] |index| fetch(cells, sources[index]));
    for (value, &variable) in values.iter_mut().zip(&target.inputs) {
        cells[variable as usize] = value.take();
    }
    Some(())
}

/// Any call. With `ops` it is a tail call, which takes over the running procedure's frame if that will serve.
#[inline(never)]
fn call_in_general(
    stacks: &mut Stacks,
    cells: &mut [Value],
    ops: Option<&[Op]>,
    target: &Target,
    caller: Caller,
    operands: [Cell; 2],
) -> Option<()> {
    sources::<2>(cells, caller.live, operands)?;
    let inputs = &target.inputs[..target.count as usize];
    let top = stacks.frames.last_mut().filter(|top| ops.is_some() && top.kind == Kind::Procedure && top.want == caller.want);
    match top.map(|top| (top.blame = caller.blame, top.base)) {
        Some(((), base)) if stacks.starts_with(base, inputs) => {
            pass_inputs(cells, inputs, caller.live, operands, |cells, input, value| cells[input as usize] = value);
        }
        top if top.is_some() || ops.is_some_and(|ops| stacks.prepare_tail_call(ops, caller)) => {
            pass_inputs(cells, inputs, caller.live, operands, |cells, input, value| stacks.bind_local(cells, input, value));
        }
        _ => {
            stacks.push(cells, Kind::Procedure, caller);
            pass_inputs(cells, inputs, caller.live, operands, |cells, input, value| stacks.bind_new(cells, input, value));
        }
    }
    Some(())
}

/// Evaluates all inputs of a call, and only then binds them.
#[inline(always)]
fn pass_inputs(cells: &mut [Value], inputs: &[Cell], live: u16, [a, b]: [Cell; 2], mut bind: impl FnMut(&mut [Value], Cell, Value)) {
    match *inputs {
        [] => {}
        [only] => {
            let value = fetch(cells, b);
            bind(cells, only, value);
        }
        [ref earlier @ .., second_last, last] => {
            let (a, b) = (fetch(cells, a), fetch(cells, b));
            for (temporary, &input) in (usize::from(live)..).zip(earlier) {
                let value = cells[temporary].take();
                bind(cells, input, value);
            }
            bind(cells, second_last, a);
            bind(cells, last, b);
        }
    }
}
