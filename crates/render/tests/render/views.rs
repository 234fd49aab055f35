//! Scaling and fitting.

use leatherback_render::{RenderError, View, check_size, eps, png, svg};
use leatherback_turtle::{Face, Size};

use crate::picture::{FIT, PLAIN, scaled};
use crate::sketch::{BLACK, Sketch};

#[test]
fn scale_multiplies_the_field_and_the_pen() {
    let picture = Sketch::sized(200.0, 100.0).jump(-500.0, 10.0).setxy(500.0, 10.0).picture(scaled(3.0));
    assert_eq!((picture.width, picture.height, picture.extent()), (600, 300, [0, 599, 119, 121]));
    let picture = Sketch::new().poly(4, 80.0, 90.0).picture(scaled(0.25));
    assert_eq!((picture.width, picture.count(BLACK), picture.inked()), (50, 80, 80));
}

#[test]
fn fit_frames_a_drawing_wherever_it_is() {
    let mut sketch = Sketch::new();
    let picture = sketch.jump(5000.0, -7000.0).poly(4, 300.0, 90.0).picture(FIT);
    assert_eq!((picture.width, picture.height, picture.extent()), (341, 341, [20, 320, 20, 320]));
    assert_eq!(picture.count(BLACK), 1200);
    let picture = sketch.picture(View { scale: 2.0, fit: true });
    assert_eq!((picture.width, picture.extent()), (682, [40, 641, 40, 641]));
}

#[test]
fn fit_makes_room_for_labels_and_wide_pens() {
    let picture = Sketch::new().width(60.0).fd(10.0).font(Face::Serif, 200.0).label("Égypte").picture(FIT);
    let [left, right, top, bottom] = picture.extent();
    let margins = [left, picture.width - 1 - right, top, picture.height - 1 - bottom];
    assert!(margins.iter().all(|margin| (20..35).contains(margin)), "{margins:?}");
}

#[test]
fn fit_shrinks_a_drawing_that_is_too_large() {
    let picture = Sketch::new().setxy(1e9, 0.0).picture(FIT);
    assert_eq!((picture.width, picture.height, picture.extent()), (8192, 40, [20, 8172, 20, 20]));
}

#[test]
fn fit_shows_the_field_when_nothing_is_drawn() {
    let picture = Sketch::sized(30.0, 20.0).picture(FIT);
    assert_eq!((picture.width, picture.height, picture.inked()), (30, 20, 0));
}

#[test]
fn impossible_views_are_refused() {
    let sketch = Sketch::sized(200.0, 100.0);
    let too_large = RenderError::TooLarge { width: 10_000, height: 5000 };
    assert_eq!(png(sketch.scene(), scaled(50.0)), Err(too_large.clone()));
    assert_eq!(svg(sketch.scene(), scaled(50.0)), Err(too_large.clone()));
    assert_eq!(eps(sketch.scene(), scaled(50.0)), Err(too_large.clone()));
    assert_eq!(
        too_large.to_string(),
        "the picture would be 10000 by 5000 pixels, but the limit is 8,192 pixels a side"
    );
    for scale in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!(png(sketch.scene(), scaled(scale)), Err(RenderError::BadScale(_))));
    }
    assert_eq!(check_size(Size { width: 8192.0, height: 1.0 }, PLAIN), Ok(()));
    assert!(check_size(Size { width: 8193.0, height: 1.0 }, PLAIN).is_err());
}
