//! The drawing as a file.

pub use leatherback_render::Format;
use leatherback_render::{RenderError, View};
use leatherback_turtle::Scene;

pub fn encode(format: Format, scene: &Scene, view: View) -> Result<Vec<u8>, RenderError> {
    let (bytes, loss) = format.encode(scene, view, |_| {})?;
    loss.inspect(|loss| crate::complain(format_args!("logo: {loss}")));
    Ok(bytes)
}
