// Draws butterflies. Each side is a fan of triangles about the thorax, whose rim outlines a forewing and a hindwing.
import package::butterflies::flight::flight;
import package::world::frame::{PI, UP, flat_to_3d, frame, project};
import package::world::light::{light, through_air};
import package::world::noise::{hash, hash_cell};
import package::world::site::open_sun;

const SPOKES = 14u;
const VERTICES = 2u * SPOKES * 3u;
// Metres from the thorax to a forewing's tip. It is larger than life, so that it shows among the flowers.
const WING = 0.075;
// Radians that the body points upwards.
const CLIMBING = 0.5;
const INK = vec3f(0.015, 0.012, 0.01);
const CHALK = vec3f(0.85, 0.83, 0.75);
const VEINS = 9.0;
const DOTS = 16.0;

struct WingPoint {
    @builtin(position) position: vec4f,
    // On the flat wing, in wings: outwards and forwards.
    @location(0) @interpolate(perspective, centroid) place: vec2f,
    // The wing's colour, and how much of it is dark border.
    @location(1) @interpolate(perspective, centroid) coat: vec4f,
    @location(2) @interpolate(perspective, centroid) light: vec3f,
    @location(3) @interpolate(perspective, centroid) haze: vec3f,
}

// The rim's distance from the thorax, in wings. `around` runs from 0 at the head to 1 at the tail.
fn rim(around: f32) -> f32 {
    let fore = (around - 0.27) / 0.25;
    let hind = (around - 0.72) / 0.26;
    return max(0.2, max(1.0 - 0.55 * fore * fore, 0.74 - 0.36 * hind * hind));
}

// A monarch, a blue, a white and a brimstone.
fn coat(seed: u32) -> vec4f {
    var coats = array(
        vec4f(0.9, 0.22, 0.01, 0.27),
        vec4f(0.06, 0.3, 0.95, 0.2),
        vec4f(0.85, 0.85, 0.75, 0.07),
        vec4f(0.9, 0.75, 0.08, 0.04),
    );
    return coats[hash(seed + 1u) % 4u];
}

@vertex
fn wing_vertex(@builtin(vertex_index) index: u32) -> WingPoint {
    let seed = hash_cell(vec2i(i32(index / VERTICES), 0), frame.seed);
    let flying = flight(seed);
    let triangle = (index % VERTICES) / 3u;
    let corner = index % 3u;
    let around = (f32(triangle % SPOKES + corner) - 1.0) / f32(SPOKES);
    let place = select(vec2f(sin(PI * around), cos(PI * around)) * rim(around), vec2f(), corner == 0u);

    let level = flat_to_3d(flying.heading);
    let forwards = level * cos(CLIMBING) + UP * sin(CLIMBING);
    let right = cross(level, UP);
    let outwards = right * select(-1.0, 1.0, triangle < SPOKES) * cos(flying.beat) + cross(right, forwards) * sin(flying.beat);
    let point = flying.centre + (outwards * place.x + forwards * place.y) * (WING * flying.presence);

    // A wing is so thin that it is as bright from behind.
    let facing = abs(dot(cross(outwards, forwards), light.sun));
    let lit = light.ambient + light.sun_color * (open_sun(point) * (0.2 + 0.4 * facing));
    let haze = through_air(vec3f(), point);
    return WingPoint(project(point), place, coat(seed), through_air(lit, point) - haze, haze);
}

@fragment
fn wing_fragment(wing: WingPoint) -> @location(0) vec4f {
    let around = atan2(max(wing.place.x, 1e-4), wing.place.y) / PI;
    let out = length(wing.place) / rim(around);
    let border = wing.coat.w;
    let vein = (1.0 - smoothstep(0.0, 0.2, abs(fract(around * VEINS) - 0.5))) * 2.5 * border;
    let body = 1.0 - smoothstep(0.05, 0.09, wing.place.x);
    let dark = max(smoothstep(0.92 - border, 0.98 - border, out) * saturate(8.0 * border), max(vein, body));
    let from_dot = length(vec2f(0.2 * (fract(around * DOTS) - 0.5), out - 0.87));
    let albedo = mix(mix(wing.coat.rgb, INK, dark), CHALK, (1.0 - smoothstep(0.03, 0.05, from_dot)) * step(0.15, border));
    return vec4f(albedo * wing.light + wing.haze, 1.0);
}
