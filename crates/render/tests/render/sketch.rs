//! A terse way to draw, and the drawings that several tests share.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use leatherback_turtle::{Bitmap, Dash, Edge, Face, Origin, PenMode, Point, Rgb, Size, World};

pub const BLACK: Rgb = Rgb(0, 0, 0);
pub const WHITE: Rgb = Rgb(255, 255, 255);
pub const RED: Rgb = Rgb(255, 0, 0);
pub const GREEN: Rgb = Rgb(0, 160, 0);
pub const BLUE: Rgb = Rgb(0, 0, 255);

/// A world that draws black on white and has no edges. The methods are named as in Logo.
#[derive(Clone)]
pub struct Sketch(World);

impl Deref for Sketch {
    type Target = World;

    fn deref(&self) -> &World {
        &self.0
    }
}

impl DerefMut for Sketch {
    fn deref_mut(&mut self) -> &mut World {
        &mut self.0
    }
}

impl Sketch {
    pub fn new() -> Sketch {
        Sketch::sized(200.0, 200.0)
    }

    pub fn sized(width: f64, height: f64) -> Sketch {
        let mut world = World::new(Size { width, height }, BLACK, WHITE);
        world.set_edge(Edge::Window);
        Sketch(world)
    }

    pub fn with(&mut self, change: impl FnOnce(&mut World)) -> &mut Self {
        change(self);
        self
    }

    pub fn fd(&mut self, steps: f64) -> &mut Self {
        self.with(|world| world.forward(steps, Origin::NONE).unwrap())
    }

    pub fn rt(&mut self, degrees: f64) -> &mut Self {
        self.with(|world| world.turtle_mut().turn(degrees))
    }

    pub fn setxy(&mut self, x: f64, y: f64) -> &mut Self {
        self.with(|world| world.move_to(Point::new(x, y), Origin::NONE).unwrap())
    }

    /// Moves without drawing, and faces north.
    pub fn jump(&mut self, x: f64, y: f64) -> &mut Self {
        self.turtle_mut().pen.down = false;
        self.setxy(x, y).turtle_mut().pen.down = true;
        self.with(|world| world.turtle_mut().set_heading(0.0))
    }

    pub fn color(&mut self, color: Rgb) -> &mut Self {
        self.with(|world| world.turtle_mut().pen.color = color)
    }

    pub fn width(&mut self, steps: f64) -> &mut Self {
        self.with(|world| world.turtle_mut().pen.width = steps)
    }

    pub fn mode(&mut self, mode: PenMode) -> &mut Self {
        self.with(|world| world.turtle_mut().pen.mode = mode)
    }

    pub fn dash(&mut self, bits: u8) -> &mut Self {
        self.with(|world| world.turtle_mut().pen.dash = Dash::from_bits(bits))
    }

    pub fn font(&mut self, face: Face, height: f64) -> &mut Self {
        self.turtle_mut().face = face;
        self.with(|world| world.turtle_mut().label_height = height)
    }

    pub fn poly(&mut self, sides: u32, steps: f64, turn: f64) -> &mut Self {
        (0..sides).fold(self, |sketch, _| sketch.fd(steps).rt(turn))
    }

    pub fn circle(&mut self, radius: f64) -> &mut Self {
        self.with(|world| world.arc(360.0, radius, Origin::NONE).unwrap())
    }

    pub fn disc(&mut self, radius: f64) -> &mut Self {
        self.with(|world| world.stamp_oval(radius, radius, true, Origin::NONE))
    }

    pub fn dot(&mut self, x: f64, y: f64) -> &mut Self {
        self.with(|world| world.dot(Point::new(x, y), Origin::NONE))
    }

    pub fn fill(&mut self) -> &mut Self {
        self.with(|world| world.fill(Origin::NONE))
    }

    pub fn label(&mut self, text: &str) -> &mut Self {
        self.with(|world| world.label(text, false, Origin::NONE))
    }

    pub fn paste(&mut self, bitmap: Bitmap) -> &mut Self {
        self.with(|world| world.paste(Arc::new(bitmap), Origin::NONE))
    }

    pub fn filled(&mut self, color: Rgb, outline: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        self.begin_shape();
        outline(self).with(|world| world.end_shape(color, Origin::NONE))
    }

    /// Something of every kind that a pen can paint, erase or reverse.
    pub fn medley(&mut self) -> &mut Self {
        self.jump(-80.0, 10.0).poly(4, 50.0, 90.0).jump(10.3, 10.7).rt(17.0).poly(5, 70.0, 144.0);
        self.jump(-50.0, -45.0).circle(30.0).disc(12.0).jump(0.0, -40.0).poly(120, 1.0, 3.0);
        self.jump(-20.0, -85.0).label("Logo").dot(70.0, -60.0).jump(-150.0, 70.0).setxy(500.0, 120.0)
    }
}

/// Named drawings that between them use every kind of item.
pub fn gallery() -> Vec<(&'static str, Sketch)> {
    let drawing = |name, draw: fn(&mut Sketch) -> &mut Sketch| (name, draw(&mut Sketch::new()).clone());
    vec![
        drawing("lines", Sketch::medley),
        drawing("pens", |s| {
            for width in 1..=6 {
                let x = f64::from(width) * 30.0 - 115.0;
                s.width(width.into()).dash(0xff).color(BLUE).jump(x, 60.0).poly(4, 20.0, 90.0);
                s.jump(x + 0.4, 25.3).poly(4, 20.0, 90.0).jump(x, -5.0).poly(3, 20.0, 120.0).dot(x, -20.0);
                s.dash(0b1111_0000).color(RED).jump(x, -90.0).fd(30.0).rt(30.0).fd(30.0);
            }
            s.width(1.0).jump(0.0, 0.0).circle(95.0)
        }),
        drawing("floods", |s| {
            s.jump(-45.0, 45.0).circle(40.0).color(RED).fill().color(BLACK);
            s.jump(10.0, 40.0).rt(80.0).poly(5, 80.0, 144.0).jump(20.0, 39.0).color(GREEN).fill().color(BLACK);
            s.jump(-90.0, -90.0).poly(4, 70.0, 90.0).jump(-80.0, -60.0).label("Abo8").jump(-85.0, -85.0);
            s.color(Rgb(255, 220, 0)).fill().color(BLUE).jump(45.0, -45.0).circle(40.0).fill();
            s.jump(0.0, 0.0).color(Rgb(60, 60, 60)).fill()
        }),
        drawing("shapes", |s| {
            s.jump(-80.0, 0.0).rt(20.0).filled(Rgb(255, 220, 0), |s| s.poly(5, 90.0, 144.0));
            s.jump(30.0, 30.0).color(BLUE).disc(40.0).jump(10.0, -80.0).color(BLACK);
            s.filled(RED, |s| s.poly(4, 70.0, 90.0)).jump(-50.0, -50.0).circle(30.0).color(GREEN).fill();
            s.jump(-95.0, 95.0).color(Rgb(40, 40, 40)).fill()
        }),
        drawing("erased", |s| {
            s.medley().mode(PenMode::Erase).medley().mode(PenMode::Paint).jump(50.0, 50.0).color(RED).disc(30.0);
            s.mode(PenMode::Erase).jump(50.0, 0.0).fd(100.0).jump(0.0, 0.0).setxy(99.0, 80.0)
        }),
        drawing("reversed", |s| {
            s.jump(-20.0, 0.0).disc(50.0).mode(PenMode::Reverse).medley();
            s.width(9.0).jump(30.0, -80.0).poly(3, 50.0, 120.0).jump(-80.0, -10.0).poly(60, 2.0, 6.0)
        }),
        drawing("labels", |s| {
            s.jump(-95.0, 80.0).label("Hello, <world> & \"é\"").font(Face::Sans, 24.0).jump(-95.0, 50.0);
            s.label("Sans Ωж\nsecond").font(Face::Serif, 60.0).color(BLUE).jump(-95.0, -40.0).label("Serif");
            s.font(Face::Sans, 11.0)
                .jump(0.0, -90.0)
                .rt(50.0)
                .with(|w| w.label("Along the heading", true, Origin::NONE))
        }),
        drawing("bitmaps", |s| {
            s.jump(-50.0, 50.0).circle(30.0).color(RED).fill().color(BLACK).setxy(-90.0, 10.0);
            let piece = leatherback_render::cut(s.scene(), Point::new(-95.0, 95.0), 90, 90);
            s.jump(-20.0, -20.0).setxy(90.0, -70.0).jump(0.0, 0.0).paste(piece);
            s.jump(50.0, 50.0).circle(30.0);
            leatherback_render::bake(s.scene_mut(), leatherback_render::View::default());
            s.color(BLUE).fill().jump(-80.0, -80.0).color(Rgb(40, 40, 40)).fill()
        }),
    ]
}
