//! Comparing a drawing with a model.

use leatherback_render::{Likeness, compare};
use leatherback_turtle::{PenMode, Rgb};

use crate::sketch::Sketch;

const RED: Rgb = Rgb(255, 0, 0);
const BLUE: Rgb = Rgb(0, 0, 255);

fn likeness(model: &Sketch, drawing: &Sketch) -> Likeness {
    compare(model.scene(), drawing.scene()).likeness
}

#[test]
fn order_direction_and_pieces_do_not_matter() {
    let mut model = Sketch::new();
    model.poly(5, 50.0, 72.0);
    assert_eq!(likeness(&model, Sketch::new().rt(108.0).poly(5, 50.0, -72.0)), Likeness::Same);
    assert_eq!(likeness(&model, Sketch::new().poly(10, 50.0, 72.0)), Likeness::Same);
    assert_eq!(
        likeness(Sketch::new().fd(60.0), Sketch::new().jump(0.0, 20.0).fd(40.0).jump(0.0, 0.0).fd(20.0)),
        Likeness::Same
    );
}

#[test]
fn a_missing_side_is_measured() {
    let (mut model, mut drawing) = (Sketch::new(), Sketch::new());
    model.poly(4, 80.0, 90.0);
    drawing.poly(3, 80.0, 90.0);
    let comparison = compare(model.scene(), drawing.scene());
    assert_eq!((comparison.likeness, comparison.extra), (Likeness::Different, 0.0));
    assert!((0.22..0.26).contains(&comparison.missing), "{}", comparison.missing);
    assert_eq!(compare(drawing.scene(), model.scene()).missing, 0.0);
}

#[test]
fn size_and_place_matter() {
    let mut model = Sketch::new();
    model.poly(4, 80.0, 90.0);
    assert_eq!(likeness(&model, Sketch::new().poly(4, 83.0, 90.0)), Likeness::Different);
    assert_eq!(likeness(&model, Sketch::new().poly(4, 80.0, -90.0)), Likeness::Different);
    assert_eq!(likeness(&model, &Sketch::new()), Likeness::Different);
    assert_eq!(likeness(&Sketch::new(), &Sketch::new()), Likeness::Same);
}

#[test]
fn what_was_erased_does_not_count() {
    let mut drawing = Sketch::new();
    drawing.fd(80.0).mode(PenMode::Erase).fd(-40.0);
    assert_eq!(likeness(Sketch::new().fd(40.0), &drawing), Likeness::Same);
}

#[test]
fn colours_matter_but_not_which_is_on_top() {
    let cross = |first: Rgb, second: Rgb, upright_first: bool| {
        let mut sketch = Sketch::new();
        for (color, upright) in [(first, upright_first), (second, !upright_first)] {
            let (x, y) = if upright { (0.0, 50.0) } else { (50.0, 0.0) };
            sketch.width(12.0).color(color).jump(-x, -y).setxy(x, y);
        }
        sketch
    };
    assert_eq!(likeness(&cross(RED, BLUE, true), &cross(BLUE, RED, false)), Likeness::Same);
    assert_eq!(likeness(&cross(RED, BLUE, true), &cross(BLUE, RED, true)), Likeness::OtherColors);
    assert_eq!(likeness(&cross(RED, BLUE, true), &cross(RED, RED, true)), Likeness::OtherColors);
}
