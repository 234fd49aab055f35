//! GIF, and the growing picture that a window shows.

use std::time::Duration;

use leatherback_render::{Figure, Film, Format, Overlay, Viewer, Viewport};
use leatherback_turtle::{Point, Rgb};

use crate::picture::{PLAIN, Picture};
use crate::sketch::{BLACK, RED, Sketch, WHITE, gallery};

const SHELL: Rgb = Rgb(36, 128, 84);

/// What is seen at each frame, and for how many hundredths of a second.
fn frames(file: &[u8]) -> Vec<(Picture, u16)> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(file).unwrap();
    let width = usize::from(decoder.width());
    let (mut screen, mut frames) = (vec![[0; 4]; width * usize::from(decoder.height())], Vec::new());
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        for (index, &pixel) in frame.buffer.as_chunks::<4>().0.iter().enumerate().filter(|(_, pixel)| pixel[3] > 0) {
            let (row, column) = (index / usize::from(frame.width), index % usize::from(frame.width));
            screen[(usize::from(frame.top) + row) * width + usize::from(frame.left) + column] = pixel;
        }
        frames.push((Picture::new(width as u32, screen.as_flattened(), 4), frame.delay));
    }
    frames
}

#[test]
fn a_gif_shows_a_turtle_drawing() {
    let frames = frames(&Sketch::new().jump(0.0, -90.0).fd(180.0).file(Format::Gif, PLAIN).0);
    let (middle, _) = &frames[frames.len() / 2];
    assert!(frames.len() > 10 && middle.count(SHELL) > 20);
    assert_eq!([middle.at(0, -70), middle.at(0, 70)], [BLACK, WHITE]);
}

#[test]
fn a_gif_ends_with_the_picture_that_the_png_shows() {
    for (name, sketch) in gallery() {
        let (last, delay) = frames(&sketch.file(Format::Gif, PLAIN).0).pop().unwrap();
        assert!(last.differences(&sketch.picture(PLAIN), 40) < 40 && delay >= 200, "{name}");
    }
}

#[test]
fn a_long_drawing_makes_a_short_gif() {
    assert!(frames(&Sketch::sized(40.0, 40.0).poly(5000, 15.0, 170.3).file(Format::Gif, PLAIN).0).len() <= 152);
}

#[test]
fn a_film_keeps_the_time_of_its_program() {
    let mut sketch = Sketch::new();
    let mut film = Film::new(sketch.scene(), 1.0).unwrap();
    for (steps, milliseconds) in [(30.0, 500), (0.0, 500), (30.0, 100)] {
        film.shoot(sketch.fd(steps), Duration::from_millis(milliseconds)).unwrap();
    }
    let frames = frames(&film.finish(&sketch).unwrap());
    assert_eq!(frames.iter().map(|&(_, delay)| delay).collect::<Vec<_>>(), [100, 14]);
}

#[test]
fn a_viewer_follows_a_copy_of_a_growing_scene() {
    let viewport =
        Viewport { width: 200, height: 200, scale: 1.0, centre: Point::ORIGIN, turtle_size: 1.0, marks_field: false };
    let (mut sketch, mut viewer) = (Sketch::new(), Viewer::default());
    let mut copy = sketch.scene().clone();
    let changes: [fn(&mut Sketch) -> &mut Sketch; 5] = [
        |s| s.fd(30.0),
        |s| s.rt(90.0).poly(3, 30.0, 90.0),
        |s| s.jump(10.0, 10.0).color(RED).fill(),
        |s| s.with(|world| world.clean()).label("a"),
        |s| s.filled(BLACK, |s| s.poly(4, 20.0, 90.0)),
    ];
    for (index, change) in changes.into_iter().enumerate() {
        copy.catch_up(change(&mut sketch).scene());
        let seen = Picture::new(200, &viewer.show(&copy, viewport, &Overlay::default()).rgba, 4);
        assert_eq!(seen.differences(&sketch.picture(PLAIN), 0), 0, "{index}");
    }
    let overlay = Overlay { figures: Figure::all(&sketch), trail: Vec::new() };
    let closer = Viewport { scale: 4.0, centre: Point::new(10.0, 10.0), ..viewport };
    let seen = Picture::new(200, &viewer.show(&copy, closer, &overlay).rgba, 4);
    assert_eq!([seen.at(0, 0), seen.at(70, 70), seen.at(90, 90)], [RED, BLACK, WHITE]);
    assert!(seen.count(SHELL) > 20);
}
