//! Draws with a real `World`, and checks the pixels and files that come out.

mod baking;
mod likeness;
mod limits;
mod moving;
mod picture;
mod raster;
mod sketch;
mod vector;
mod views;
