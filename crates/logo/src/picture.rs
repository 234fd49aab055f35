//! The drawing as a file.

use leatherback_render::{RenderError, View};
use leatherback_turtle::Scene;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Png,
    Svg,
    Eps,
}

impl Format {
    pub fn named(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "png" => Some(Self::Png),
            "svg" => Some(Self::Svg),
            "eps" => Some(Self::Eps),
            _ => None,
        }
    }

    pub fn encode(self, scene: &Scene, view: View) -> Result<Vec<u8>, RenderError> {
        if self != Self::Png && scene.was_baked() {
            crate::complain("logo: the drawing grew too large to keep as lines, so its older part is stored as pixels");
        }
        match self {
            Self::Png => leatherback_render::png(scene, view),
            Self::Svg => leatherback_render::svg(scene, view).map(String::into_bytes),
            Self::Eps => leatherback_render::eps(scene, view).map(String::into_bytes),
        }
    }
}
