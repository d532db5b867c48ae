// The ground around the eye, baked. Everything that stands on the ground reads it from here.
// It is a clipmap: a layer a level, each twice as coarse as the last, addressed by vertex numbers that wrap.
import package::world::frame::frame;
import package::world::noise::{Spot, on_lattice};
import package::world::swatch::repeating;

const GROUND_SIZE = 256;
const GROUND_LEVELS = 7;

@group(0) @binding(4) var ground_heights: texture_2d_array<f32>;
// The normal's x and z, how much of the sun the hills let through, and warmth: 0 is polar and 1 tropical.
@group(0) @binding(5) var ground_surface: texture_2d_array<f32>;
// Growth, tallness, dryness and hue.
@group(0) @binding(6) var ground_cover: texture_2d_array<f32>;

// Vertices are 2^octave metres apart.
fn ground_octave(level: u32) -> u32 {
    return level + 1u;
}

fn ground_texel(vertex: vec2i) -> vec2i {
    return vertex & vec2i(GROUND_SIZE - 1);
}

fn vertex_height(vertex: vec2i, level: u32) -> f32 {
    return textureLoad(ground_heights, ground_texel(vertex), level, 0).x;
}

// The height of the triangle under a spot. Each square is cut from its north-west corner to its south-east one.
fn ground_height(spot: Spot, level: u32) -> f32 {
    let point = on_lattice(spot, ground_octave(level));
    let t = point.within;
    let first = vertex_height(point.cell, level);
    let middle = vertex_height(point.cell + select(vec2i(0, 1), vec2i(1, 0), t.x > t.y), level);
    let last = vertex_height(point.cell + 1, level);
    return first + (middle - first) * max(t.x, t.y) + (last - middle) * min(t.x, t.y);
}

fn ground_uv(spot: Spot, level: u32) -> vec2f {
    let point = on_lattice(spot, ground_octave(level));
    return (vec2f(ground_texel(point.cell)) + point.within + 0.5) / f32(GROUND_SIZE);
}

fn surface_at(spot: Spot, level: u32) -> vec4f {
    return textureSampleLevel(ground_surface, repeating, ground_uv(spot, level), level, 0.0);
}

fn cover_at(spot: Spot, level: u32) -> vec4f {
    return textureSampleLevel(ground_cover, repeating, ground_uv(spot, level), level, 0.0);
}

// Slower, for decisions that must fall alike on every adapter: samplers round the bytes that they blend.
fn exact_cover_at(spot: Spot, level: u32) -> vec4f {
    let point = on_lattice(spot, ground_octave(level));
    var sum = vec4f();
    for (var i = 0; i < 4; i++) {
        let corner = vec2i(i & 1, i >> 1u);
        let weights = 1.0 - abs(point.within - vec2f(corner));
        sum += textureLoad(ground_cover, ground_texel(point.cell + corner), level, 0) * (weights.x * weights.y);
    }
    return sum;
}

fn local_spot(point: vec2f) -> Spot {
    return Spot(frame.anchor, point);
}

fn upward_normal(xz: vec2f) -> vec3f {
    return vec3f(xz.x, sqrt(saturate(1.0 - dot(xz, xz))), xz.y);
}
