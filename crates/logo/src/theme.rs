//! The colours of Logo text, at the prompt and in the editor. They can be read on black and on white.

use leatherback_assist::Class;

#[derive(Clone, Copy, Default)]
pub struct Ink {
    /// One of the 256 that terminals number.
    pub color: Option<u8>,
    pub is_bold: bool,
    pub is_dim: bool,
}

pub fn ink(class: Class) -> Ink {
    let [red, green, orange, teal, purple, blue] = [160, 64, 166, 30, 134, 32].map(Some);
    let color = match class {
        Class::Keyword => purple,
        Class::Primitive => blue,
        Class::Procedure | Class::Definition => teal,
        Class::Variable => orange,
        Class::Word | Class::Text => green,
        Class::Unknown => red,
        Class::Comment | Class::Number | Class::Operator | Class::Bracket => None,
    };
    let is_bold = matches!(class, Class::Keyword | Class::Procedure | Class::Definition);
    Ink { color, is_bold, is_dim: class == Class::Comment }
}
