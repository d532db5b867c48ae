// Rays are cut into pieces where they cross shells: spheres around the eye, each a fixed factor larger than the last.
// Neighbouring rays are thus cut alike wherever they start, and blades show no seam.

// Metres. What is nearer is not drawn, so that a blade at the eye does not fill the picture.
const FIRST_SHELL = 0.06;
// Shells grow as if from this far behind the eye, so that the first ones are not crowded.
const SHELL_OFFSET = 0.9;
// The rays of a square this many pixels wide start and end on the same shells.
const TILE_PIXELS = 8u;

fn next_shell(range: f32, growth: f32) -> f32 {
    return (range + SHELL_OFFSET) * growth - SHELL_OFFSET;
}
