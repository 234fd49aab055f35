//! Finds mistakes without running anything.

use leatherback_core::Dialect;
use leatherback_core::outline::{Flaw, FlawKind, partner};

use crate::{Analysis, Edit, Extent, apply};

/// One fix can uncover the next, but not for ever.
const ROUNDS_OF_FIXES: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub extent: Extent,
    pub severity: Severity,
    /// The kind of problem, such as `unknown-word`.
    pub code: &'static str,
    pub message: String,
    /// How to put it right. Logo text in it stands in backquotes.
    pub hint: Option<String>,
    pub fix: Option<Fix>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It is certain to fail, if it is reached.
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
    /// Nothing else could have been meant.
    pub is_safe: bool,
}

impl Problem {
    pub(crate) fn error(extent: Extent, code: &'static str, message: String) -> Self {
        Self { extent, severity: Severity::Error, code, message, hint: None, fix: None }
    }
}

impl Analysis<'_> {
    /// In order of place.
    pub fn problems(&self) -> Vec<Problem> {
        let counts = |flaw: &&Flaw| self.is_program || !matches!(flaw.kind, FlawKind::MissingEnd { .. });
        let mut problems: Vec<Problem> = self.outline.flaws.iter().filter(counts).map(|flaw| self.flaw(flaw)).collect();
        problems.sort_by_key(|problem| problem.extent);
        problems
    }

    /// The first problem that leaves the text's lines, lists or definitions in doubt.
    pub(crate) fn unreadable(&self) -> Option<Problem> {
        self.outline.flaws.first().map(|flaw| self.flaw(flaw))
    }

    fn flaw(&self, flaw: &Flaw) -> Problem {
        let (code, message) = match flaw.kind {
            FlawKind::Unclosed(opener) => ("unclosed", format!("this {opener} has no {}", partner(opener))),
            FlawKind::Unexpected(closer) => ("unexpected", format!("unexpected {closer}")),
            FlawKind::MissingEnd { .. } => ("missing-end", "this procedure has no end".into()),
            FlawKind::BadTitle => ("bad-title", "this title cannot be read".into()),
        };
        Problem::error(flaw.extent, code, message)
    }
}

/// The text after its safe fixes, and their number.
pub fn fix(text: &str, dialect: &'static Dialect) -> (String, usize) {
    let (mut text, mut count) = (text.to_owned(), 0);
    for _ in 0..ROUNDS_OF_FIXES {
        let (mut edits, mut free) = (Vec::new(), 0);
        let fixes = Analysis::new(&text, dialect).problems().into_iter().filter_map(|problem| problem.fix);
        for fix in fixes.filter(|fix| fix.is_safe) {
            let Some(whole) = fix.edits.iter().map(|edit| edit.extent).reduce(Extent::to) else { continue };
            if whole.start >= free {
                (free, count) = (whole.end + 1, count + 1);
                edits.extend(fix.edits);
            }
        }
        if edits.is_empty() {
            break;
        }
        text = apply(&text, &edits);
    }
    (text, count)
}
