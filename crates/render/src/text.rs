//! Labels as outlines from the embedded fonts, so that they look the same everywhere.

use leatherback_turtle::{Bounds, Face, Label, Point, Size, cos_degrees, sin_degrees};
use skrifa::instance::{LocationRef, Size as FontSize};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider};

use crate::path::Segment;

static MONO: &[u8] = include_bytes!("../fonts/LiberationMono-Regular.ttf");
static SANS: &[u8] = include_bytes!("../fonts/LiberationSans-Regular.ttf");
static SERIF: &[u8] = include_bytes!("../fonts/LiberationSerif-Regular.ttf");

/// The same in all three fonts. Lengths in this module are in ems, and a label's height is one em.
const UNITS_PER_EM: f64 = 2048.0;
/// Reaches the top of an accented capital.
const ASCENT: f64 = 0.92;
const DESCENT: f64 = 0.22;
const LINE_SPACING: f64 = 1.2;

/// The most letters drawn of one label, not counting those out of sight. More than fill a page, and it bounds the
/// memory that their outlines take.
pub(crate) const MAX_LETTERS: usize = 20_000;

/// The room that `text` takes as a label, in steps. A line break starts a new line.
pub fn label_size(text: &str, face: Face, height: f64) -> Size {
    let ems = font(face).map_or(Size::default(), |font| lay_out(&font, text, |_, _| {}));
    Size { width: ems.width * height, height: ems.height * height }
}

/// The corners of the box around a label.
pub(crate) fn corners(label: &Label) -> [Point; 4] {
    let Size { width, height } = label_size(&label.text, label.face, 1.0);
    let (bottom, place) = (1.0 - DESCENT - height, placement(label));
    [(0.0, ASCENT), (width, ASCENT), (width, bottom), (0.0, bottom)].map(|(x, y)| place(Point::new(x, y)))
}

/// The outlines of those of a label's letters that may be seen, to be filled by the non-zero rule.
pub(crate) fn outline(label: &Label, visible: Bounds) -> Vec<Segment> {
    let Some(font) = font(label.face) else { return Vec::new() };
    let (glyphs, near) = (font.outline_glyphs(), visible.grown(2.0 * label.height));
    let mut tracer = Tracer { place: placement(label), start: Point::ORIGIN, segments: Vec::new() };
    let mut letters = 0;
    lay_out(&font, &label.text, |id, start| {
        if letters < MAX_LETTERS
            && near.contains((tracer.place)(start))
            && let Some(glyph) = glyphs.get(id)
        {
            letters += 1;
            let before = tracer.segments.len();
            tracer.start = start;
            if glyph.draw(FontSize::unscaled(), &mut tracer).is_err() {
                tracer.segments.truncate(before);
            }
        }
    });
    tracer.segments
}

fn font(face: Face) -> Option<FontRef<'static>> {
    let data = match face {
        Face::Mono => MONO,
        Face::Sans => SANS,
        Face::Serif => SERIF,
    };
    FontRef::new(data).ok()
}

/// Passes each glyph and the start of its baseline to `visit`, and returns the size of the whole.
fn lay_out(font: &FontRef, text: &str, mut visit: impl FnMut(GlyphId, Point)) -> Size {
    let (characters, metrics) = (font.charmap(), font.glyph_metrics(FontSize::unscaled(), LocationRef::default()));
    let (mut at, mut width) = (Point::ORIGIN, 0.0_f64);
    for character in text.chars() {
        if character == '\n' {
            at = Point::new(0.0, at.y - LINE_SPACING);
        } else if character == '\t' || !character.is_control() {
            let id = characters.map(if character == '\t' { ' ' } else { character }).unwrap_or(GlyphId::NOTDEF);
            visit(id, at);
            at.x += f64::from(metrics.advance_width(id).unwrap_or(0.0)) / UNITS_PER_EM;
            width = width.max(at.x);
        }
    }
    Size { width, height: 1.0 - at.y }
}

/// From ems along and above the baseline to steps.
fn placement(label: &Label) -> impl Fn(Point) -> Point + use<> {
    let (at, dx, dy) = (label.at, sin_degrees(label.heading) * label.height, cos_degrees(label.heading) * label.height);
    move |em| Point::new(at.x + em.x * dx - em.y * dy, at.y + em.x * dy + em.y * dx)
}

struct Tracer<F> {
    place: F,
    start: Point,
    segments: Vec<Segment>,
}

impl<F: Fn(Point) -> Point> Tracer<F> {
    fn point(&self, x: f32, y: f32) -> Point {
        (self.place)(Point::new(self.start.x + f64::from(x) / UNITS_PER_EM, self.start.y + f64::from(y) / UNITS_PER_EM))
    }
}

impl<F: Fn(Point) -> Point> OutlinePen for Tracer<F> {
    fn move_to(&mut self, x: f32, y: f32) {
        self.segments.push(Segment::Move(self.point(x, y)));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.segments.push(Segment::Line(self.point(x, y)));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.segments.push(Segment::Quad(self.point(cx, cy), self.point(x, y)));
    }

    fn curve_to(&mut self, ax: f32, ay: f32, bx: f32, by: f32, x: f32, y: f32) {
        self.segments.push(Segment::Cubic(self.point(ax, ay), self.point(bx, by), self.point(x, y)));
    }

    fn close(&mut self) {
        self.segments.push(Segment::Close);
    }
}
