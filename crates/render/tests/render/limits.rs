//! Drawings far beyond ordinary use.

use std::time::{Duration, Instant};

use leatherback_render::{Format, Loss, MAX_PIXELS, View, bake, cut, pixel};
use leatherback_turtle::PenMode::{Erase, Paint, Reverse};
use leatherback_turtle::{Bitmap, Edge, Face, Origin, Point, Rgb};

use crate::picture::{FIT, PLAIN, scaled};
use crate::sketch::{BLACK, RED, Sketch, WHITE};
use crate::vector::elements;

const EXTREMES: [f64; 13] =
    [0.0, 1e-300, 0.01, -3.0, 40.0, 7e4, -3e7, 5e9, 1e15, -1e39, f64::MAX, f64::INFINITY, f64::NAN];

#[test]
fn extreme_numbers_give_well_formed_files() {
    let mut state = 1_u64;
    let mut pick = |choices: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % choices
    };
    for round in 0..400 {
        let mut sketch = Sketch::sized(40.0, 30.0);
        for _ in 0..12 {
            let (a, b) = (EXTREMES[pick(EXTREMES.len())], EXTREMES[pick(EXTREMES.len())]);
            sketch.mode([Paint, Paint, Erase, Reverse][pick(4)]).dash([0xff, 0xff, 0xf0][pick(3)]).rt(37.0);
            match pick(11) {
                0 | 1 => _ = sketch.move_to(Point::new(a, b), Origin::NONE),
                2 => _ = sketch.width(a),
                3 => _ = sketch.dot(a, b),
                4 => _ = sketch.font(Face::Serif, a).with(|world| world.label("Qg@", true, Origin::NONE)),
                5 => sketch.stamp_rect(a, b, true, Origin::NONE),
                6 => _ = sketch.width(1.0).arc(a, b, Origin::NONE),
                7 => _ = sketch.fill(),
                8 => _ = sketch.paste(Bitmap { width: 2, height: 1, rgba: vec![200; 8] }),
                9 => sketch.set_scrunch(a, b),
                _ => _ = sketch.forward(a, Origin::NONE),
            }
        }
        let views = [PLAIN, scaled(2.5), scaled(1e-300), View { scale: 1e-14, fit: true }];
        let view = views[round % views.len()];
        sketch.picture(view);
        for file in [sketch.svg(view), sketch.eps(view)] {
            let mut numbers = file.lines().filter(|line| !line.starts_with("<image"));
            assert!(!numbers.any(|line| line.contains("NaN") || line.contains("inf")), "round {round}");
        }
        sketch.file(Format::Pdf, view);
        sketch.file(Format::PlotterSvg, view);
        if round % 10 < 2 {
            sketch.file(Format::Gif, view);
        }
        let far = Point::new(EXTREMES[pick(EXTREMES.len())], EXTREMES[pick(EXTREMES.len())]);
        pixel(sketch.scene(), far);
        assert_eq!(cut(sketch.scene(), far, 3, 2).rgba.len(), 24);
        bake(sketch.scene_mut(), view);
        sketch.picture(PLAIN);
    }
}

#[test]
fn a_line_to_far_away_keeps_its_direction() {
    for far in [1e6, 1e14, 1e300] {
        let picture = Sketch::new().setxy(far, far / 2.0).picture(PLAIN);
        assert_eq!([picture.at(80, 40), picture.at(80, 42)], [BLACK, WHITE], "{far}");
    }
}

#[test]
fn a_huge_pen_or_shape_covers_the_picture() {
    let mut sketch = Sketch::new();
    assert_eq!(sketch.width(1e300).rt(10.0).fd(5.0).picture(PLAIN).count(BLACK), 40_000);
    assert_eq!(sketch.mode(Erase).fd(5.0).picture(PLAIN).inked(), 0);
    assert_eq!(Sketch::new().width(1e5).dot(0.0, 0.0).picture(scaled(5.0)).count(BLACK), 1_000_000);
    assert_eq!(Sketch::new().disc(1e12).picture(PLAIN).count(BLACK), 40_000);
}

#[test]
fn a_huge_letter_covers_the_picture() {
    let mut sketch = Sketch::new();
    sketch.font(Face::Sans, 1e9).jump(-14_000.0, -30_000.0).label("I");
    assert_eq!(sketch.picture(PLAIN).count(BLACK), 40_000);
}

#[test]
fn a_huge_text_makes_a_bounded_file() {
    for height in [0.0, 0.001, 15.0] {
        let mut sketch = Sketch::new();
        sketch.font(Face::Serif, height).label(&"g".repeat(1_000_000)).picture(FIT);
        assert!(sketch.svg(PLAIN).len() < 20 << 20);
    }
}

#[test]
fn countless_labels_or_patches_become_one_picture() {
    let mut sketch = Sketch::new();
    for _ in 0..300 {
        sketch.label(&"g".repeat(1000));
    }
    assert_eq!(elements(&sketch.svg(PLAIN)), ["image"]);
    assert_eq!(sketch.file(Format::Pdf, PLAIN).1, Some(Loss::TooManyLetters));

    let mut sketch = Sketch::sized(800.0, 800.0);
    for _ in 0..1000 {
        sketch.mode(Reverse).jump(-390.0, -390.0).setxy(390.0, 390.0).mode(Paint).fd(1.0);
    }
    assert_eq!(elements(&sketch.svg(PLAIN)), ["image", "path"]);
    assert_eq!(sketch.file(Format::Eps, PLAIN).1, Some(Loss::TooManyPatches));
}

#[test]
fn cut_is_limited_in_size() {
    let bitmap = cut(Sketch::new().scene(), Point::ORIGIN, u32::MAX, 1);
    assert_eq!((bitmap.width, bitmap.rgba.len()), (MAX_PIXELS, 4 * 8192));
}

/// The bound leaves room for a busy machine and an unoptimised build.
fn renders_promptly(sketch: &Sketch) {
    let start = Instant::now();
    assert!(sketch.picture(PLAIN).inked() > 1000);
    assert!(sketch.svg(PLAIN).len() < 60 << 20);
    assert!(start.elapsed() < Duration::from_secs(40), "{:?}", start.elapsed());
}

#[test]
fn a_million_long_strokes() {
    renders_promptly(Sketch::sized(800.0, 800.0).jump(0.0, -150.0).poly(1_000_000, 300.0, 170.3));
}

#[test]
fn a_million_short_strokes() {
    let mut sketch = Sketch::sized(800.0, 800.0);
    sketch.set_edge(Edge::Wrap);
    for index in 0..1_000_000_u64 {
        sketch.color(Rgb((index / 1000) as u8, 0, 0)).fd(3.0).rt((index * index % 359) as f64);
    }
    renders_promptly(&sketch);
}

#[test]
fn a_shape_whose_sides_all_cross() {
    renders_promptly(Sketch::sized(800.0, 800.0).filled(RED, |sketch| sketch.poly(100_000, 300.0, 170.3)));
}
