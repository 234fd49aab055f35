//! Points, sizes and rectangles, in turtle steps.

/// A place on the plane: `x` grows to the right and `y` upwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The centre of the field: home.
    pub const ORIGIN: Point = Point::new(0.0, 0.0);

    /// The point with these coordinates.
    pub const fn new(x: f64, y: f64) -> Point {
        Point { x, y }
    }

    /// The point that lies a `fraction` of the way to `other`.
    pub fn towards(self, other: Point, fraction: f64) -> Point {
        Point::new(self.x + (other.x - self.x) * fraction, self.y + (other.y - self.y) * fraction)
    }

    /// The length of the straight line to `other`.
    pub fn distance(self, other: Point) -> f64 {
        libm::hypot(other.x - self.x, other.y - self.y)
    }

    pub(crate) fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }
}

/// A width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// An upright rectangle, edges included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    /// Holds nothing; the starting point for [`Bounds::including`].
    pub const EMPTY: Bounds = Bounds::centred(f64::NEG_INFINITY, f64::NEG_INFINITY);

    pub(crate) const fn centred(half_width: f64, half_height: f64) -> Bounds {
        Bounds { min: Point::new(-half_width, -half_height), max: Point::new(half_width, half_height) }
    }

    /// Whether no point lies within.
    pub fn is_empty(self) -> bool {
        self.min.x > self.max.x || self.min.y > self.max.y
    }

    /// Whether `point` lies within or on an edge.
    #[inline]
    pub fn contains(self, point: Point) -> bool {
        self.min.x <= point.x && point.x <= self.max.x && self.min.y <= point.y && point.y <= self.max.y
    }

    /// The smallest rectangle that also holds `point`.
    pub fn including(self, point: Point) -> Bounds {
        Bounds {
            min: Point::new(self.min.x.min(point.x), self.min.y.min(point.y)),
            max: Point::new(self.max.x.max(point.x), self.max.y.max(point.y)),
        }
    }

    /// This rectangle with `margin` added on every side.
    pub fn grown(self, margin: f64) -> Bounds {
        Bounds {
            min: Point::new(self.min.x - margin, self.min.y - margin),
            max: Point::new(self.max.x + margin, self.max.y + margin),
        }
    }

    /// The part of a line that lies within, if any. Keeps its direction however far away one end is.
    pub fn clip_line(self, mut from: Point, mut to: Point) -> Option<(Point, Point)> {
        if self.contains(from) && self.contains(to) {
            return Some((from, to));
        }
        for side in self.sides() {
            match (side.admits(from), side.admits(to)) {
                (true, true) => {}
                (true, false) => to = side.crossing(from, to),
                (false, true) => from = side.crossing(to, from),
                (false, false) => return None,
            }
        }
        Some((self.clamp(from), self.clamp(to)))
    }

    /// The part of a polygon that lies within.
    pub fn clip_polygon(self, mut corners: Vec<Point>) -> Vec<Point> {
        for side in self.sides() {
            if corners.iter().all(|&corner| side.admits(corner)) {
                continue;
            }
            let mut kept = Vec::new();
            for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                match (side.admits(from), side.admits(to)) {
                    (true, true) => kept.push(from),
                    (true, false) => kept.extend([from, side.crossing(from, to)]),
                    (false, true) => kept.push(side.crossing(to, from)),
                    (false, false) => {}
                }
            }
            corners = kept;
        }
        corners.into_iter().map(|corner| self.clamp(corner)).collect()
    }

    pub(crate) fn clamp(self, point: Point) -> Point {
        Point::new(point.x.max(self.min.x).min(self.max.x), point.y.max(self.min.y).min(self.max.y))
    }

    fn sides(self) -> [Side; 4] {
        [Side::Left(self.min.x), Side::Right(self.max.x), Side::Bottom(self.min.y), Side::Top(self.max.y)]
    }
}

#[derive(Clone, Copy)]
enum Side {
    Left(f64),
    Right(f64),
    Bottom(f64),
    Top(f64),
}

impl Side {
    fn admits(self, point: Point) -> bool {
        match self {
            Side::Left(x) => point.x >= x,
            Side::Right(x) => point.x <= x,
            Side::Bottom(y) => point.y >= y,
            Side::Top(y) => point.y <= y,
        }
    }

    fn crossing(self, inside: Point, outside: Point) -> Point {
        match self {
            Side::Left(x) | Side::Right(x) => {
                Point::new(x, interpolate((inside.x, inside.y), (outside.x, outside.y), x))
            }
            Side::Bottom(y) | Side::Top(y) => {
                Point::new(interpolate((inside.y, inside.x), (outside.y, outside.x), y), y)
            }
        }
    }
}

/// The value at `at` on the line through two (argument, value) pairs.
fn interpolate(a: (f64, f64), b: (f64, f64), at: f64) -> f64 {
    // Measuring from the nearer end keeps the precision, and halving keeps differences from overflowing.
    let (near, far) = if (a.0 - at).abs() <= (b.0 - at).abs() { (a, b) } else { (b, a) };
    let fraction = (at / 2.0 - near.0 / 2.0) / (far.0 / 2.0 - near.0 / 2.0);
    near.1 + (far.1 / 2.0 - near.1 / 2.0) * fraction * 2.0
}
