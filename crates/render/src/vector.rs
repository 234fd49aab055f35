//! A Scene as the few kinds of mark that the vector formats share.

use leatherback_turtle::{Item, PenMode, Rgb, Scene, Strokes};

use crate::dash::Dashes;
use crate::frame::{Frame, Patch};
use crate::path::{self, Segment};
use crate::{Canvas, text};

/// Something to draw, in steps. Erasing is painting in the background's colour.
pub(crate) enum Mark<'a> {
    Line {
        path: Vec<Segment>,
        color: Rgb,
        width: f64,
        dashes: Option<Dashes>,
    },
    /// Filled by the even-odd rule.
    Area {
        path: Vec<Segment>,
        color: Rgb,
    },
    /// Filled by the non-zero rule. If `rim` is not 0, the letters are also outlined that wide.
    Letters {
        path: Vec<Segment>,
        color: Rgb,
        rim: f64,
        text: &'a str,
    },
    /// Each pixel is either opaque or clear.
    Pixels(Patch),
}

/// Passes the marks to `draw`, bottom first.
pub(crate) fn marks<'a>(scene: &'a Scene, frame: Frame, mut draw: impl FnMut(Mark<'a>)) {
    let mut patches = patches(scene, frame).into_iter().peekable();
    for (index, item) in scene.items().enumerate() {
        while let Some((_, patch)) = patches.next_if(|&(before, _)| before <= index) {
            draw(Mark::Pixels(patch));
        }
        if let Some(mark) = outline(item, frame, scene.background()) {
            draw(mark);
        }
    }
    patches.for_each(|(_, patch)| draw(Mark::Pixels(patch)));
}

fn mode(item: Item) -> PenMode {
    match item {
        Item::Strokes(strokes) => strokes.style.mode,
        Item::Polygon(polygon) => polygon.mode,
        Item::Flood(flood) => flood.mode,
        Item::Label(label) => label.mode,
        Item::Image(_) => PenMode::Paint,
    }
}

fn needs_pixels(item: Item) -> bool {
    matches!(item, Item::Flood(_) | Item::Image(_)) || mode(item) == PenMode::Reverse
}

/// The pixels of the items that have no outline, each with the index of the item that it goes beneath.
fn patches(scene: &Scene, frame: Frame) -> Vec<(usize, Patch)> {
    let Some(last) = scene.items().enumerate().filter(|&(_, item)| needs_pixels(item)).map(|(index, _)| index).last()
    else {
        return Vec::new();
    };
    let mut items = scene.items().enumerate().take(last + 1).peekable();
    let mut canvas = Canvas::blank(frame, scene.background());
    canvas.track_touches();

    // While a drawing is only lines and the floods between them, the floods can all go at the very bottom, where
    // the lines hide their jagged edges however far the picture is enlarged.
    let is_plain = |item| mode(item) == PenMode::Paint && !matches!(item, Item::Polygon(_) | Item::Image(_));
    while let Some((_, item)) = items.next_if(|&(_, item)| is_plain(item)) {
        canvas.draw(item);
        if canvas.flood_reached_lines() {
            break;
        }
        canvas.forget_touched();
    }
    let mut patches: Vec<_> = canvas.cropped_areas().map(|patch| (0, patch)).into_iter().collect();

    for (index, item) in items {
        if !needs_pixels(item) {
            patches.extend(canvas.take_touched().map(|patch| (index, patch)));
        }
        canvas.draw(item);
    }
    patches.extend(canvas.take_touched().map(|patch| (last, patch)));
    patches
}

fn outline(item: Item, frame: Frame, background: Rgb) -> Option<Mark> {
    let erasing = mode(item) == PenMode::Erase;
    let ink = |color| if erasing { background } else { color };
    // An eraser is made wider, to take the soft edge of what it follows as well.
    let rim = if erasing { 1.25 / frame.scale } else { 0.0 };
    let visible = frame.visible(2.0);
    let mark = match item {
        Item::Strokes(strokes) if !needs_pixels(item) => {
            let width = frame.pen_pixels(strokes.style.width) / frame.scale + rim;
            let dashes = Dashes::of(strokes.style);
            if dashes.as_ref().is_some_and(|dashes| dashes.lengths.is_empty()) {
                return None;
            }
            Mark::Line { path: join(strokes, frame), color: ink(strokes.style.color), width, dashes }
        }
        Item::Polygon(polygon) if !needs_pixels(item) => {
            Mark::Area { path: path::polygon(polygon, visible), color: ink(polygon.color) }
        }
        Item::Label(label) if !needs_pixels(item) => {
            Mark::Letters { path: text::outline(label, visible), color: ink(label.color), rim, text: &label.text }
        }
        _ => return None,
    };
    match &mark {
        Mark::Line { path, .. } | Mark::Area { path, .. } | Mark::Letters { path, .. } if path.is_empty() => None,
        _ => Some(mark),
    }
}

fn join(strokes: Strokes, frame: Frame) -> Vec<Segment> {
    let visible = frame.visible(frame.pen_pixels(strokes.style.width) / 2.0 + 2.0);
    let mut path = Vec::new();
    for piece in strokes.lines().flat_map(|line| path::pieces(line, visible)) {
        if path.last() != Some(&Segment::Line(piece.from)) {
            path.push(Segment::Move(piece.from));
        }
        path.push(Segment::Line(piece.to));
    }
    path
}

/// Cuts a line's path into paths that no reader will find too long. Each begins where the last ended.
pub(crate) fn short_paths(path: &[Segment]) -> impl Iterator<Item = Vec<Segment>> {
    const SEGMENTS: usize = 1000;
    let mut end = None;
    path.chunks(SEGMENTS).map(move |chunk| {
        let resume = end.filter(|_| matches!(chunk.first(), Some(Segment::Line(_)))).map(Segment::Move);
        if let Some(&(Segment::Move(to) | Segment::Line(to))) = chunk.last() {
            end = Some(to);
        }
        resume.into_iter().chain(chunk.iter().copied()).collect()
    })
}
