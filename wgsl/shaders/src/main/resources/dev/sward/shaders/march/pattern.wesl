// The settings of both ray modes. march/cones says what pattern space is.

struct Pattern {
    // The cell at pattern space's origin, and where the anchor lies from there, in cells.
    first_cell: vec2i,
    anchor: vec2f,
    // Metres.
    cell: f32,
    // The layer's height, in metres.
    layer: f32,
    // In cells.
    radius: f32,
    // Each from 0 to 1.
    spread: f32,
    // The middle part of a cell that roots and tips lie in: a leaf's, and a stalk's.
    room: vec2f,
    splay: f32,
    taper: f32,
    // The share of cells whose tallest blade is a stalk; the share of it below its ear; and the ear's radius in blades.
    stalks: f32,
    neck: f32,
    ear: f32,
    // In cells.
    warp: f32,
    fewest: u32,
    most: u32,
    // Metres.
    reach: f32,
    step: f32,
    // Blades widen beyond this range, as they would be thinner than a pixel.
    sharp_range: f32,
    // Each shell is this many times as far out as the one before: see march/shells.
    shell_growth: f32,
    // The ground's greatest rise a metre, within reach.
    steepest: f32,
    // Heights in the lean map are from this one, to suit its half floats.
    datum: f32,
}

@group(0) @binding(30) var<uniform> pattern: Pattern;
