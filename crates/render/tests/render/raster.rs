//! What each pen and item does to the pixels.

use leatherback_render::{Canvas, bake, cut, label_size, pixel};
use leatherback_turtle::PenMode::{Erase, Paint, Reverse};
use leatherback_turtle::{Edge, Face, Point, Rgb, Size};

use crate::picture::{PLAIN, Picture, scaled};
use crate::sketch::{BLACK, BLUE, GREEN, RED, Sketch, WHITE, gallery};

#[test]
fn level_and_upright_lines_are_one_sharp_pixel_wide() {
    for start in [0.0, 0.25, 0.5, -0.7] {
        let picture = Sketch::new().jump(start, start).poly(4, 50.0, 90.0).picture(PLAIN);
        assert_eq!((picture.count(BLACK), picture.inked()), (200, 200), "from {start}");
    }
    assert_eq!(Sketch::new().fd(50.0).picture(PLAIN).extent(), [100, 100, 50, 100]);
}

#[test]
fn whole_widths_have_sharp_edges() {
    for (width, scale) in [(2, 1), (3, 1), (4, 1), (30, 1), (1, 2), (1, 3), (2, 3), (3, 2)] {
        let picture = Sketch::new().width(width.into()).jump(0.0, -500.0).fd(1000.0).picture(scaled(scale.into()));
        let expected = picture.height * (width * scale) as usize;
        assert_eq!((picture.count(BLACK), picture.inked()), (expected, expected), "width {width}, scale {scale}");
    }
}

#[test]
fn slanting_lines_are_soft_and_weigh_the_same_at_every_angle() {
    for width in [1.0, 2.5, 8.0, 20.0] {
        for (heading, strokes) in (1..360).step_by(11).zip([1, 40].into_iter().cycle()) {
            let steps = 80.0 / f64::from(strokes);
            let picture = Sketch::new().width(width).rt(heading.into()).poly(strokes, steps, 0.0).picture(PLAIN);
            let expected = 80.0 * width + std::f64::consts::FRAC_PI_4 * width * width;
            assert!((picture.area() / expected - 1.0).abs() < 0.15, "{width} wide at {heading}: {}", picture.area());
            assert!(picture.inked() > picture.count(BLACK) + 40);
        }
    }
}

#[test]
fn the_thinnest_pen_still_shows() {
    assert_eq!(Sketch::new().width(0.0).fd(50.0).picture(PLAIN).count(BLACK), 51);
    assert_eq!(Sketch::new().dot(3.0, 4.0).picture(PLAIN).extent(), [103, 103, 96, 96]);
}

#[test]
fn dashes_follow_their_bits_across_strokes() {
    let picture = Sketch::new().dash(0b1110_0100).poly(4, 5.0, 0.0).picture(PLAIN);
    let seen: String = (1..20).map(|y| if picture.at(0, y) == BLACK { '#' } else { '.' }).collect();
    assert_eq!(seen, "##..#..###..#..###.");
    assert_eq!(Sketch::new().dash(0).fd(50.0).picture(PLAIN).inked(), 0);
}

#[test]
fn a_shape_with_very_many_corners_is_filled_like_one_with_few() {
    let ring = |sides: u32| {
        let mut sketch = Sketch::new();
        sketch.jump(-60.0, 0.0).turtle_mut().pen.down = false;
        let (steps, turn) = (400.0 / f64::from(sides), 360.0 / f64::from(sides));
        sketch.filled(RED, |s| s.poly(sides, steps, turn).poly(sides, steps / 2.0, turn)).picture(PLAIN)
    };
    let (few, many) = (ring(2000), ring(20_000));
    assert_eq!((many.at(40, 0), many.at(-30, 0)), (RED, WHITE));
    assert!((many.area() - 9549.0).abs() < 20.0, "{}", many.area());
    assert_eq!(few.differences(&many, 80), 0);
}

#[test]
fn erasing_leaves_no_ghost() {
    for scale in [0.5, 1.0, 1.5, 2.0, 3.0] {
        for width in [1.0, 1.5, 2.0, 5.0, 21.0] {
            let picture = Sketch::new().width(width).medley().mode(Erase).medley().picture(scaled(scale));
            assert_eq!(picture.inked(), 0, "width {width}, scale {scale}");
        }
    }
}

#[test]
fn erasing_backwards_in_pieces_leaves_no_ghost() {
    for heading in (0..360).step_by(5) {
        let mut sketch = Sketch::new();
        sketch.jump(0.3, -0.4).rt(heading.into()).fd(70.0).mode(Erase).poly(7, -10.0, 0.0);
        assert_eq!(sketch.picture(PLAIN).inked(), 0, "heading {heading}");
    }
}

#[test]
fn erasing_spares_the_next_row_and_uncovers_a_later_background() {
    let mut sketch = Sketch::new();
    sketch.color(RED).fill().mode(Erase).fd(50.0).set_background(BLUE);
    let picture = sketch.picture(PLAIN);
    assert_eq!((picture.count(BLUE), picture.count(RED)), (51, 40_000 - 51));
}

#[test]
fn reversing_swaps_pen_and_background() {
    let picture = Sketch::new().color(RED).disc(20.0).mode(Reverse).fd(50.0).picture(PLAIN);
    assert_eq!([picture.at(0, 10), picture.at(1, 10), picture.at(0, 40)], [WHITE, RED, RED]);
}

#[test]
fn reversing_twice_restores_every_pixel() {
    for (name, mut sketch) in gallery() {
        for (width, scale) in [(1.0, 1.0), (4.0, 1.0), (2.5, 1.5)] {
            let before = sketch.picture(scaled(scale));
            let once = sketch.mode(Reverse).color(GREEN).width(width).medley().picture(scaled(scale));
            assert!(once.differences(&before, 0) > 1000, "{name}");
            assert_eq!(sketch.medley().picture(scaled(scale)).differences(&before, 0), 0, "{name}");
        }
    }
}

#[test]
fn reversing_backwards_restores_every_pixel() {
    for heading in (0..360).step_by(5) {
        let picture = Sketch::new().mode(Reverse).rt(heading.into()).fd(300.0).fd(-300.0).picture(PLAIN);
        assert_eq!(picture.inked(), 0, "heading {heading}");
    }
}

#[test]
fn a_dot_or_a_flood_reversed_twice_is_gone() {
    let mut sketch = Sketch::new();
    assert_eq!(sketch.mode(Reverse).dot(5.0, 5.0).picture(PLAIN).inked(), 1);
    assert_eq!(sketch.dot(5.0, 5.0).picture(PLAIN).inked(), 0);

    let before = sketch.mode(Paint).circle(40.0).picture(PLAIN);
    assert_eq!(sketch.mode(Reverse).color(RED).fill().picture(PLAIN).at(20, 0), RED);
    assert_eq!(sketch.fill().picture(PLAIN).differences(&before, 0), 0);
}

#[test]
fn a_flood_fills_a_square_exactly() {
    let picture = Sketch::new().poly(4, 50.0, 90.0).jump(9.0, 9.0).color(RED).fill().picture(PLAIN);
    assert_eq!((picture.count(RED), picture.count(BLACK), picture.inked()), (49 * 49, 200, 51 * 51));
}

#[test]
fn a_flood_never_leaks() {
    for heading in 0..90 {
        let mut sketch = Sketch::new();
        sketch.rt(heading.into()).poly(3, if heading % 2 == 0 { 80.0 } else { 20.0 }, 120.0).rt(30.0);
        sketch.turtle_mut().pen.down = false;
        let picture = sketch.fd(10.0).color(RED).fill().picture(PLAIN);
        assert!(picture.count(RED) > 100 && picture.at(-99, 99) == WHITE, "heading {heading}");
    }
}

/// How many pixels let the white background through, in a picture with no green in its ink.
fn halo(picture: &Picture) -> usize {
    picture.pixels.iter().filter(|pixel| pixel.1 > 8).count()
}

#[test]
fn floods_on_both_sides_of_a_line_leave_no_halo() {
    for (width, scale) in [(1.0, 1.0), (1.0, 2.0), (3.0, 1.0)] {
        let (mut circle, mut triangle) = (Sketch::new(), Sketch::new());
        circle.width(width).circle(60.0);
        triangle.width(width).jump(-30.0, -40.0).rt(7.0).poly(3, 100.0, 120.0).jump(0.0, 0.0);
        for mut sketch in [circle, triangle] {
            let picture = sketch.color(RED).fill().jump(95.0, 95.0).color(BLUE).fill().picture(scaled(scale));
            assert_eq!((picture.at(0, 0), picture.at(-90, 90), halo(&picture)), (RED, BLUE, 0), "{width}, {scale}");
        }
    }
}

#[test]
fn a_flood_leaves_no_halo_around_a_shape_or_a_baked_line() {
    assert_eq!(halo(&Sketch::new().disc(40.0).jump(90.0, 90.0).color(RED).fill().picture(PLAIN)), 0);

    let mut sketch = Sketch::new();
    bake(sketch.circle(60.0).scene_mut(), PLAIN);
    let picture = sketch.color(RED).fill().jump(95.0, 95.0).color(BLUE).fill().picture(PLAIN);
    assert_eq!((picture.at(0, 0), halo(&picture)), (RED, 0));
}

#[test]
fn a_second_flood_leaves_nothing_of_the_first() {
    let twice = Sketch::new().circle(60.0).color(GREEN).fill().color(RED).fill().picture(PLAIN);
    assert_eq!(twice.differences(&Sketch::new().circle(60.0).color(RED).fill().picture(PLAIN), 0), 0);
}

#[test]
fn a_wrapped_line_comes_back_on_the_other_side() {
    let picture = Sketch::new().with(|world| world.set_edge(Edge::Wrap)).fd(150.0).picture(PLAIN);
    assert_eq!([99, -99, -50, -49].map(|y| picture.at(0, y)), [BLACK, BLACK, BLACK, WHITE]);
}

#[test]
fn labels_are_measured_as_they_are_drawn() {
    assert_eq!(label_size("abcd", Face::Mono, 2048.0), Size { width: 4.0 * 1229.0, height: 2048.0 });
    assert_eq!(label_size("a\nbc", Face::Mono, 2048.0), Size { width: 2.0 * 1229.0, height: 2.2 * 2048.0 });
    assert_eq!(label_size("", Face::Sans, 10.0), Size { width: 0.0, height: 10.0 });
    assert_eq!(label_size("i", Face::Sans, 2048.0).width, 455.0);
    for face in [Face::Mono, Face::Sans, Face::Serif] {
        let [left, right, top, bottom] = Sketch::new().font(face, 30.0).label("HEH").picture(PLAIN).extent();
        let end = 100 + label_size("HEH", face, 30.0).width as usize;
        assert!((100..=103).contains(&left) && (end - 3..=end).contains(&right), "{face:?}");
        assert!((79..=81).contains(&top) && (99..=100).contains(&bottom), "{face:?}");
    }
}

#[test]
fn pixel_and_cut_see_what_the_picture_shows() {
    for (name, sketch) in gallery() {
        let picture = sketch.picture(PLAIN);
        let copy = Sketch::new()
            .jump(-100.0, 100.0)
            .paste(cut(sketch.scene(), Point::new(-100.0, 100.0), 200, 200))
            .picture(PLAIN);
        assert_eq!(copy.differences(&picture, 1), 0, "{name}");
        for (x, y) in (-99..99).map(|x| (x, x / 2 + 20)) {
            let (seen, shown) = (pixel(sketch.scene(), Point::new(x as f64, y as f64)), picture.at(x, y));
            assert!(
                seen.0.abs_diff(shown.0) <= 48 && seen.2.abs_diff(shown.2) <= 48,
                "{name} at {x} {y}: {seen:?} {shown:?}"
            );
        }
    }
}

#[test]
fn cut_is_clear_where_nothing_was_drawn_and_reaches_beyond_the_field() {
    let mut sketch = Sketch::new();
    let bitmap = cut(sketch.color(RED).dot(501.0, 500.0).scene(), Point::new(500.0, 500.0), 2, 2);
    assert_eq!(bitmap.rgba, [[0; 4], [255, 0, 0, 255], [0; 4], [0; 4]].concat());
    assert_eq!(cut(sketch.scene(), Point::ORIGIN, 0, 5).rgba, []);
}

#[test]
fn baking_keeps_the_picture() {
    for view in [PLAIN, scaled(1.5), scaled(2.0)] {
        for (name, mut sketch) in gallery() {
            let before = sketch.picture(view);
            bake(sketch.scene_mut(), view);
            bake(sketch.scene_mut(), view);
            assert_eq!((sketch.scene().items().count(), sketch.scene().was_baked()), (1, true));
            assert_eq!(sketch.picture(view).differences(&before, 1), 0, "{name} at {view:?}");
        }
    }
}

#[test]
fn baking_keeps_the_background_separate() {
    let mut sketch = Sketch::new();
    bake(sketch.poly(4, 50.0, 90.0).scene_mut(), PLAIN);
    sketch.set_background(BLUE);
    assert_eq!(sketch.picture(PLAIN).count(BLUE), 40_000 - 200);
}

#[test]
fn a_kept_canvas_follows_the_scene() {
    let mut sketch = Sketch::new();
    let mut canvas = Canvas::new(sketch.scene(), PLAIN).unwrap();
    let changes: [fn(&mut Sketch) -> &mut Sketch; 7] = [
        |s| s.poly(2, 50.0, 90.0),
        |s| s.poly(2, 50.0, 90.0).jump(9.0, 9.0).color(RED).fill(),
        |s| s.mode(Reverse).dot(20.0, 20.0).rt(40.0).fd(60.0),
        |s| s.fd(-30.0).mode(Paint).with(|world| world.begin_shape()).fd(30.0).rt(90.0).fd(30.0),
        |s| s.with(|world| world.end_shape(GREEN, Default::default())),
        |s| s.with(|world| world.set_background(Rgb(9, 9, 9))),
        |s| s.with(|world| world.clean()),
    ];
    for (index, change) in changes.into_iter().enumerate() {
        canvas.update(change(&mut sketch).scene());
        assert_eq!(Picture::new(canvas.width(), &canvas.rgb(), 3).differences(&sketch.picture(PLAIN), 0), 0, "{index}");
    }
    assert_eq!(canvas.color_at(Point::ORIGIN), Some(Rgb(9, 9, 9)));
    assert_eq!(canvas.color_at(Point::new(101.0, 0.0)), None);
}
