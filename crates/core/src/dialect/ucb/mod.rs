//! Berkeley Logo (UCBLogo 6.2), and the default dialect that grows from it.

mod messages;

use leatherback_turtle::Size;

use super::{Dialect, Operator, Screen, Syntax};
use crate::primitives::{self, Primitive, arithmetic, predicates};
use crate::value::{Letter, number};
use crate::workspace::{Standing, cell};

pub(super) static UCB: Dialect = BERKELEY;

pub(super) static DEFAULT: Dialect =
    Dialect { name: "default", screen: Screen { pen: 0, background: 7, color_names: true, ..SCREEN }, ..BERKELEY };

const BERKELEY: Dialect = Dialect {
    name: "ucb",
    syntax: Syntax {
        comments: true,
        bars: true,
        arrays: true,
        continuation: true,
        operators: OPERATORS,
        sign: &arithmetic::MINUS,
    },
    numerals: &number::GENERAL,
    truth: ["false", "true"],
    listed_letter: |letter| Letter::marked(letter.folded(), letter.mark()),
    settings: &[
        ("allowgetset", cell::ALLOW_GET_SET),
        ("caseignoredp", cell::CASE_IGNORED),
        ("command.line", cell::COMMAND_LINE),
        ("erract", cell::ERROR_ACTION),
        ("fullprintp", cell::FULL_PRINT),
        ("loadnoisily", cell::LOAD_NOISILY),
        ("printdepthlimit", cell::PRINT_DEPTH),
        ("printwidthlimit", cell::PRINT_WIDTH),
        ("redefp", cell::REDEFINABLE),
        ("startup", cell::STARTUP),
        ("unburyonedit", cell::UNBURY_ON_EDIT),
    ],
    variables: &[
        ("allowgetset", "true"),
        ("caseignoredp", "true"),
        ("command.line", ""),
        ("fullprintp", "false"),
        ("logoplatform", "Unix-Nographics"),
        ("logoversion", "6.2"),
        ("unburyonedit", "true"),
        ("usealternatenames", "false"),
    ],
    vocabulary,
    error: messages::error,
    whereabouts: messages::whereabouts,
    notice: messages::notice,
    screen: SCREEN,
};

const OPERATORS: &[Operator] = &[
    Operator { text: "=", level: 0, meaning: &predicates::EQUALP },
    Operator { text: "<>", level: 0, meaning: &predicates::NOTEQUALP },
    Operator { text: "<", level: 0, meaning: &arithmetic::LESSP },
    Operator { text: ">", level: 0, meaning: &arithmetic::GREATERP },
    Operator { text: "<=", level: 0, meaning: &arithmetic::LESSEQUALP },
    Operator { text: ">=", level: 0, meaning: &arithmetic::GREATEREQUALP },
    Operator { text: "+", level: 1, meaning: &arithmetic::SUM },
    Operator { text: "-", level: 1, meaning: &arithmetic::DIFFERENCE },
    Operator { text: "*", level: 2, meaning: &arithmetic::PRODUCT },
    Operator { text: "/", level: 2, meaning: &arithmetic::QUOTIENT },
];

/// Berkeley Logo keeps colours in 16 bits, and fills only the upper eight.
const fn bytes(red: u8, green: u8, blue: u8) -> [f64; 3] {
    const PERCENT: f64 = 100.0 * 256.0 / 65535.0;
    [red as f64 * PERCENT, green as f64 * PERCENT, blue as f64 * PERCENT]
}

const SCREEN: Screen = Screen {
    field: Size { width: 800.0, height: 800.0 },
    palette: &[
        bytes(0, 0, 0),
        bytes(0, 0, 255),
        bytes(0, 255, 0),
        bytes(0, 255, 255),
        bytes(255, 0, 0),
        bytes(255, 0, 255),
        bytes(255, 255, 0),
        bytes(255, 255, 255),
        bytes(155, 96, 59),
        bytes(197, 136, 18),
        bytes(100, 162, 64),
        bytes(120, 187, 187),
        bytes(255, 149, 119),
        bytes(144, 113, 208),
        bytes(255, 163, 0),
        bytes(183, 183, 183),
    ],
    fixed_colors: 8,
    pen: 7,
    background: 0,
    color_names: false,
    position_decimals: Some(6),
};

/// The words that Berkeley Logo defines in Logo, each by its first name. A program may replace them freely.
const LIBRARY: &str = "mdarray combine reverse gensym mditem pick remove remdup quoted pop dequeue backslashedp \
    mdsetitem push queue closeall filep iseq rseq xcor ycor pen setpen name localmake poall pops pons popls pon popl pots \
    ern erpl buryall buryname unburyall unburyname edall edps edns edpls edn edpl savel emacs.debug namelist pllist ignore \
    for do.while while do.until until case cond ` macroexpand invoke foreach map map.se filter find reduce crossmap \
    cascade cascade.2 transfer ?rest ?in ?out #";

fn vocabulary() -> Vec<(&'static str, &'static Primitive, Standing)> {
    let library: Vec<&str> = LIBRARY.split(' ').collect();
    let named = |primitive: &'static Primitive| {
        let standing = if library.contains(&primitive.name()) { Standing::Library } else { Standing::Primitive };
        primitive.all_names().map(move |name| (name, primitive, standing))
    };
    primitives::GROUPS.iter().flat_map(|group| group.primitives).copied().flat_map(named).collect()
}
