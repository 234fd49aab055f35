//! The kinds of picture file, and what a drawing can lose by being written in one.

use std::fmt;

use leatherback_turtle::Scene;

use crate::{RenderError, View, eps, film, pdf, plotter, svg};

/// A kind of picture file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Png,
    Svg,
    /// SVG with one group to a colour, in which lines that meet are one path.
    PlotterSvg,
    Pdf,
    /// An animation in which a turtle draws the picture.
    Gif,
    Eps,
}

/// Why a vector file is less than the drawing. Its `Display` says so to the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loss {
    Baked,
    TooManyLetters,
    TooManyPatches,
    Unplottable,
}

impl fmt::Display for Loss {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Baked => "the drawing grew too large to keep as lines, so its older part is stored as pixels",
            Self::TooManyLetters => "the labels have too many letters to keep as outlines, so the file holds pixels",
            Self::TooManyPatches => {
                "so many fills, bitmaps and reversed lines lie among the lines that all up to the last are stored as pixels"
            }
            Self::Unplottable => "what a pen cannot draw is left out: fills, bitmaps, erasing, reversing or a vast amount of text",
        })
    }
}

impl Format {
    /// The format of files with this extension, in any letter case.
    pub fn named(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "png" => Some(Self::Png),
            "svg" => Some(Self::Svg),
            "pdf" => Some(Self::Pdf),
            "gif" => Some(Self::Gif),
            "eps" => Some(Self::Eps),
            _ => None,
        }
    }

    /// The file, and what the user should be told about it. `progress` may hear of the fraction that is done.
    pub fn encode(
        self,
        scene: &Scene,
        view: View,
        progress: impl FnMut(f64),
    ) -> Result<(Vec<u8>, Option<Loss>), RenderError> {
        let bytes = |(text, loss): (String, _)| (text.into_bytes(), loss);
        match self {
            Self::Png => Ok((crate::png(scene, view)?, None)),
            Self::Gif => Ok((film::gif(scene, view, progress)?, None)),
            Self::Svg => svg::write(scene, view).map(bytes),
            Self::PlotterSvg => plotter::write(scene, view).map(bytes),
            Self::Eps => eps::write(scene, view).map(bytes),
            Self::Pdf => pdf::write(scene, view),
        }
    }
}
