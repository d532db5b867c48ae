// The rock that shows where the ground is too steep for grass.
import package::world::frame::frame;
import package::world::light::{frosted, shade_matt};
import package::world::swatch::swatch_at;

// Bare ground turns from soil to rock between these sines of its slope.
const ROCK_START = 0.3;
const ROCK_END = 0.42;
// No rock shows through this much growth.
const FULL_GROWTH = 0.99;
const DARK_ROCK = vec3f(0.06, 0.07, 0.055);
const PALE_ROCK = vec3f(0.21, 0.22, 0.175);
// Metres after which the pattern repeats, from large to small. Powers of two, so that the anchor can be wrapped exactly.
const CRAG_PERIOD = 512;
const CHIP_PERIOD = 32;
const GRIT_PERIOD = 4;

fn mottle(point: vec3f, period: i32, footprint: f32) -> vec4f {
    let flat = vec2f(frame.anchor & vec2i(period - 1)) + point.xz;
    return 4.0 * (swatch_at(flat / f32(period), footprint / f32(period)) - 0.5);
}

// Each part is about -1 to 1. `footprint` is the metres that a pixel covers.
fn rock_pattern(point: vec3f, footprint: f32) -> vec4f {
    return 0.7 * mottle(point, CRAG_PERIOD, footprint) + 0.45 * mottle(point, CHIP_PERIOD, footprint)
        + 0.2 * mottle(point, GRIT_PERIOD, footprint);
}

// How much of the ground is rock. Its ledges break through the thinning grass.
fn rock_share(normal: vec3f, growth: f32, pattern: vec4f) -> f32 {
    let exposed = max(smoothstep(0.2, 0.3, (1.0 - growth) * (0.7 + 1.1 * pattern.r + 0.7 * pattern.a)), smoothstep(0.5, 0.8, 1.0 - growth));
    return exposed * smoothstep(ROCK_START, ROCK_END, length(normal.xz));
}

// `sun` is how much of the sun gets here.
fn rock_color(normal: vec3f, sun: f32, pattern: vec4f) -> vec3f {
    let crevice = mix(0.45, 1.0, smoothstep(0.0, 0.14, abs(pattern.g + 0.3 * pattern.a)));
    let albedo = mix(DARK_ROCK, PALE_ROCK, saturate(0.5 + 0.45 * pattern.r + 0.7 * pattern.a)) * crevice;
    let facets = clamp(3.0 * pattern.gb, vec2f(-1.0), vec2f(1.0)) * 0.25 + 0.3 * pattern.ar;
    return shade_matt(frosted(albedo, 0.4 + pattern.b), normalize(normal + vec3f(facets.x, 0.0, facets.y)), sun);
}
