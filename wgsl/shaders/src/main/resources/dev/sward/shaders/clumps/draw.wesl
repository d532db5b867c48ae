// Draws the clumps. They take their light from the ground's normal, as their own would make a noisy field.
import package::clumps::clump::{PackedClump, unpack_clump};
import package::clumps::shape::{TAPER, quad_of};
import package::cull::buckets::{NOWHERE, drawn, survivors};
import package::world::frame::{frame, project};
import package::world::grass::{canopy_color, canopy_sky, grass, gust_brightening, lift, patch_height, tip_albedo};
import package::world::light::air_along;
import package::world::site::site_at;
import package::world::waves::{glow_strength, wave_glow};

@group(0) @binding(31) var<storage> clumps: array<PackedClump>;

// The two palettes lie this far to either side of the grass's own hue.
const PALETTE_SPREAD = 0.75;
// A tip is this much brighter than the field as a whole.
const TIP_BRIGHTNESS = 2.0;
// Roots take the light of this share of the canopy's height, as the gradient stands for all shade.
const ROOT_HEIGHT = 0.25;

struct ClumpPoint {
    @builtin(position) position: vec4f,
    // The root's colour, and the height in the canopy.
    @location(0) @interpolate(perspective, centroid) root: vec4f,
    @location(1) @interpolate(perspective, centroid) tip: vec3f,
}

@vertex
fn clump_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> ClumpPoint {
    let copy = drawn(instance, index);
    let slot = survivors[copy.survivor];
    let clump = unpack_clump(slot, clumps[slot]);
    let range = max(distance(clump.root, frame.eye), 1e-4);
    let to_eye = (frame.eye - clump.root) / range;
    let site = site_at(clump.root);
    let number = copy.vertex / 4u;
    let quad = quad_of(clump, site, number, range);
    let along = f32((copy.vertex / 2u) % 2u);
    let across = (f32(copy.vertex % 2u) * 2.0 - 1.0) * mix(1.0, TAPER, along);

    let lifted = lift(range);
    let cool = tip_albedo(site.cover, -PALETTE_SPREAD, -0.3);
    let warm = tip_albedo(site.cover, PALETTE_SPREAD, 0.3);
    let albedo = mix(mix(cool, warm, clump.hue), grass.ear_color, 0.6 * grass.ears);
    let field = canopy_color(gust_brightening(albedo, site.gust), site.normal, to_eye, site.sun);
    let root = field * mix(canopy_sky(ROOT_HEIGHT) * mix(grass.root_color / (albedo + 0.01), vec3f(1.0), 0.5), vec3f(0.85), lifted);
    let tip = field * mix(TIP_BRIGHTNESS * (1.0 - 0.13 * f32(number)), 1.1, lifted);
    let air = air_along(-to_eye, range);
    return ClumpPoint(
        select(NOWHERE, project(clump.root + quad.spine * along + quad.side * across), copy.real),
        vec4f(root * air.kept + air.added, along * min(clump.height / patch_height(site.cover) + 0.15, 1.1)),
        (tip + wave_glow(glow_strength(clump.root.xz), 0.9, clump.hue)) * air.kept + air.added,
    );
}

@fragment
fn clump_fragment(point: ClumpPoint) -> @location(0) vec4f {
    let height = clamp(point.root.w, 0.0, 1.1);
    return vec4f(max(mix(point.root.rgb, point.tip, height * height), vec3f()), 1.0);
}
