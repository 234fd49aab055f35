//! Baking a little at a time.

use leatherback_render::{Baker, Likeness, abridge, compare};
use leatherback_turtle::Rgb;

use crate::picture::PLAIN;
use crate::sketch::Sketch;

fn scribble(sketch: &mut Sketch, round: u32) {
    sketch.jump(f64::from(round % 12) * 15.0 - 90.0, f64::from(round / 12) * 15.0 - 90.0).poly(100, 0.3, 3.6);
    sketch.filled(Rgb(200, 0, 0), |sketch| sketch.poly(3, 4.0, 120.0));
}

#[test]
fn baking_catches_up_with_a_program_and_loses_nothing() {
    let (mut baked, mut kept, mut baker) = (Sketch::new(), Sketch::new(), Baker::default());
    let mut finished_at = None;
    for round in 0..144 {
        scribble(&mut baked, round);
        scribble(&mut kept, round);
        if round >= 80 && finished_at.is_none() {
            baker.step(baked.scene_mut(), PLAIN, || false);
            finished_at = baked.scene().was_baked().then_some(round);
        }
    }
    assert!(finished_at.is_some_and(|round| round > 100), "{finished_at:?}");
    assert_eq!(compare(kept.scene(), baked.scene()).likeness, Likeness::Same);
}

#[test]
fn only_a_drawing_that_takes_too_long_is_abridged() {
    let mut sketch = Sketch::new();
    sketch.poly(2000, 0.1, 0.18);
    assert!(abridge(sketch.scene(), PLAIN, || false).is_none());
    let asked = std::cell::Cell::new(0);
    let start = abridge(sketch.scene(), PLAIN, || asked.replace(asked.get() + 1) == 2).unwrap();
    let comparison = compare(sketch.scene(), &start);
    assert!((0.4..0.6).contains(&comparison.missing) && comparison.extra == 0.0, "{}", comparison.missing);
}
