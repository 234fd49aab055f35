//! Groups tokens into calls, which takes the number of inputs of every name.

use super::tree::{Call, Callee, Expression, Mention};
use crate::dialect::Dialect;
use crate::fault::Fault;
use crate::limits;
use crate::primitives::{Grouping, Primitive, internal};
use crate::read::split::{Kind, Token};
use crate::value::{List, Value, Word};
use crate::workspace::{Arity, Meaning, Symbol, Workspace, cell};

/// What keeps a whole instruction from being grouped.
pub(super) enum Obstacle {
    Unknown,
    Mistake(Expression),
}

impl Obstacle {
    fn mistake(fault: Fault, word: Mention) -> Self {
        Self::Mistake(Expression::mistake(fault, word))
    }
}

type Parsed = Result<Expression, Obstacle>;

pub(super) struct Parser<'a> {
    pub tokens: &'a [Token],
    pub at: usize,
    pub depth: usize,
    /// Whether to make the best of unknown names, because the instruction is about to run.
    pub insistent: bool,
    /// Receives the unknown names that were made the best of.
    pub unknown: &'a mut Vec<Symbol>,
    /// Receives each name whose meaning was looked up.
    pub symbols: &'a mut Vec<Symbol>,
    pub dialect: &'static Dialect,
    pub workspace: &'a mut Workspace,
}

fn mention(token: &Token) -> Mention {
    Mention { name: token.value.clone(), span: token.span }
}

/// The first parenthesis that has no partner.
pub(super) fn unbalanced(tokens: &[Token]) -> Option<Expression> {
    let mut open = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open => open.push(token),
            Kind::Close if open.pop().is_none() => {
                return Some(Expression::mistake(Fault::Unexpected(')'), mention(token)));
            }
            _ => {}
        }
    }
    open.first().map(|token| Expression::mistake(Fault::UnclosedParenthesis, mention(token)))
}

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed {
        self.deeper(|parser| parser.operand().and_then(|left| parser.operators(left, 0)))
    }

    fn deeper(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn peek(&self) -> Option<Kind> {
        self.tokens.get(self.at).map(|token| token.kind)
    }

    fn level(&self) -> Option<u8> {
        match self.peek()? {
            Kind::Operator(index) => Some(self.dialect.syntax.operators[usize::from(index)].level),
            _ => None,
        }
    }

    fn is_minus(&self) -> bool {
        matches!(self.peek(), Some(Kind::Operator(_))) && self.tokens[self.at].value.spells("-")
    }

    /// Joins `left` to what follows it by operators of level `lowest` and above.
    fn operators(&mut self, mut left: Expression, lowest: u8) -> Parsed {
        while let Some(level) = self.level().filter(|&level| level >= lowest) {
            let mut links = Vec::new();
            while let (Some(Kind::Operator(index)), true) = (self.peek(), self.level() == Some(level)) {
                let word = mention(&self.tokens[self.at]);
                self.at += 1;
                let right = self.operand()?;
                let inputs = [std::mem::replace(&mut left, Expression::Previous), self.operators(right, level + 1)?];
                links.push(word.calling(self.dialect.syntax.operators[usize::from(index)].meaning, inputs));
            }
            left = if links.len() == 1 { links.remove(0) } else { Expression::Chain(links) };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parsed {
        let tokens = self.tokens;
        let Some(token) = tokens.get(self.at) else {
            return Err(Obstacle::mistake(Fault::NotEnoughInputs, mention(&tokens[self.at - 1])));
        };
        let word = mention(token);
        if self.depth > limits::NESTING {
            return Err(Obstacle::mistake(Fault::TooNested, word));
        }
        let is_sign = token.kind == Kind::Sign || self.is_minus();
        self.at += 1;
        match token.kind {
            _ if is_sign => self.negation(word),
            Kind::Literal if token.value.as_array().is_some() => {
                Ok(word.calling(&internal::COPY, [Expression::constant(token.value.clone())]))
            }
            Kind::Literal => Ok(Expression::Literal(word.name, word.span)),
            Kind::Numeral(number) => Ok(Expression::Literal(number.into(), word.span)),
            Kind::Quoted => {
                let normal = Word::of(&word.name).map(|name| self.dialect.numerals.normalize(name));
                Ok(Expression::Literal(normal.unwrap_or(word.name), word.span))
            }
            Kind::Variable => Ok(Expression::Variable(word)),
            Kind::Name => self.call(word, false),
            Kind::Open => self.group(word),
            Kind::Close => Err(Obstacle::mistake(Fault::Unexpected(')'), word)),
            Kind::Operator(_) | Kind::Sign => Err(Obstacle::mistake(Fault::NotEnoughInputs, word)),
        }
    }

    fn negation(&mut self, word: Mention) -> Parsed {
        let operand = self.deeper(Self::operand)?;
        Ok(match operand.literal().and_then(Value::as_number) {
            Some(number) => Expression::Literal(Value::number(0.0 - number), word.span),
            None => word.calling(self.dialect.syntax.sign, [operand]),
        })
    }

    /// What follows an opening parenthesis: a call with any number of inputs, or an expression.
    fn group(&mut self, open: Mention) -> Parsed {
        let inner = if self.peek() == Some(Kind::Name) {
            self.at += 1;
            let left = self.call(mention(&self.tokens[self.at - 1]), true)?;
            self.deeper(|parser| parser.operators(left, 0))?
        } else {
            self.expression()?
        };
        if self.peek() != Some(Kind::Close) {
            return Err(Obstacle::mistake(Fault::TooMuchInParentheses, open));
        }
        self.at += 1;
        Ok(inner)
    }

    fn call(&mut self, word: Mention, parenthesized: bool) -> Parsed {
        let symbol = self.workspace.intern(&word.name).map_err(|fault| Obstacle::mistake(fault, word.clone()))?;
        self.symbols.push(symbol);
        let entry = self.workspace.entry_mut(symbol);
        if entry.meaning.is_none() && !self.insistent {
            return Err(Obstacle::Unknown);
        }
        entry.relied_on = true;
        let callee = Callee::of(symbol, entry);
        let (arity, grouping) = match &entry.meaning {
            None => return self.unknown_call(word, symbol, parenthesized),
            Some(Meaning::Procedure(procedure)) => (procedure.arity, Grouping::Usual),
            Some(Meaning::Primitive(primitive, _)) => (primitive.arity, primitive.grouping),
        };
        let mut inputs = match grouping {
            Grouping::RestOfLine => return self.rest_of_line(callee, word),
            _ => self.inputs(&word, arity, parenthesized)?,
        };
        let list_follows =
            self.tokens.get(self.at).is_some_and(|next| next.kind == Kind::Literal && next.value.is_list());
        if grouping == Grouping::SecondList && !parenthesized && list_follows {
            inputs[0] = word.calling(&internal::WARN_OF_SECOND_LIST, [inputs[0].clone()]);
            inputs.push(self.operand()?);
        }
        let too_few = !parenthesized && inputs.len() < arity.default && grouping != Grouping::MayStandAlone;
        Ok(match if too_few { Err(Fault::NotEnoughInputs) } else { arity.check(inputs.len()) } {
            Ok(()) => Expression::Call(Call { callee, word, inputs }),
            Err(fault) => Expression::mistake(fault, word),
        })
    }

    fn inputs(&mut self, word: &Mention, arity: Arity, parenthesized: bool) -> Result<Vec<Expression>, Obstacle> {
        let mut inputs = Vec::new();
        while !matches!(self.peek(), None | Some(Kind::Close)) && (parenthesized || inputs.len() < arity.default) {
            // In `(xcor + 5)` and `(xcor - 5)` the operator takes the call as its left input.
            if self.level().is_some() && (!self.is_minus() || (parenthesized && inputs.len() >= arity.max)) {
                return if parenthesized {
                    Ok(inputs)
                } else {
                    Err(Obstacle::mistake(Fault::NotEnoughInputs, word.clone()))
                };
            }
            inputs.push(self.expression()?);
        }
        Ok(inputs)
    }

    /// A call whose one input is the rest of the line, unevaluated.
    fn rest_of_line(&mut self, callee: Callee, word: Mention) -> Parsed {
        let members: Result<Vec<Value>, Fault> = self.tokens[self.at..].iter().map(Token::as_member).collect();
        self.at = self.tokens.len();
        let members = members.map_err(|fault| Obstacle::mistake(fault, word.clone()))?;
        Ok(Expression::Call(Call { callee, word, inputs: vec![Expression::constant(List::from(members))] }))
    }

    /// A name that is no procedure may still set a variable, or be a command with its number run on, as in `fd100`.
    fn unknown_call(&mut self, word: Mention, symbol: Symbol, parenthesized: bool) -> Parsed {
        self.unknown.push(symbol);
        let name = Word::of(&word.name).unwrap_or(Word::EMPTY);
        if let Some(variable) = self.setter(&name) {
            let mut inputs = self.inputs(&word, Arity::exactly(1), parenthesized)?;
            if let Err(fault) = Arity::exactly(1).check(inputs.len()) {
                return Ok(Expression::mistake(fault, word));
            }
            inputs.insert(0, Expression::constant(variable));
            return Ok(word.calling(&internal::SET, inputs));
        }
        if let Some((primitive, command, number)) = self.run_on(&name).filter(|_| self.workspace[symbol].is_unbound()) {
            let number = word.calling(&internal::WARN_OF_MISSING_SPACE, [command, number].map(Expression::constant));
            return Ok(word.calling(primitive, [number]));
        }
        let inputs = self.inputs(&word, Arity::exactly(0), parenthesized)?;
        Ok(Expression::Call(Call { callee: Callee::Named(symbol), word, inputs }))
    }

    fn setter(&self, name: &Word) -> Option<Word> {
        let allowed = self.workspace.is_on(cell::ALLOW_GET_SET) && name.len() > 3 && name.part(0..3).spells("set");
        let variable = allowed.then(|| name.part(3..name.len()))?;
        self.workspace.find(&variable).ok()?.map(|_| variable)
    }

    fn run_on(&self, name: &Word) -> Option<(&'static Primitive, Word, Word)> {
        let digits = name.letters().iter().position(|letter| letter.char().is_ascii_digit())?;
        let (command, number) = (name.part(0..digits), name.part(digits..name.len()));
        self.dialect.numerals.value(&number)?;
        match self.workspace.meaning(&command).ok()?? {
            Meaning::Primitive(primitive, _) if primitive.arity.default == 1 => Some((primitive, command, number)),
            _ => None,
        }
    }
}
