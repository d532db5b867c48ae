// The ground that grass grows on, shaded so that the field has no edge.
import package::world::frame::frame;
import package::world::grass::{canopy_color, canopy_sky, canopy_sun, field_tip_albedo, grass, gust_brightening, lift};
import package::world::light::light;
import package::world::swatch::{repeating, swatch};
import package::world::waves::field_glow;
import package::world::trample::trample_at;
import package::world::wind::gust_at;

// Metres after which the grain repeats. Powers of two, so that the anchor can be wrapped exactly.
const FINE_GRAIN = 4;
const COARSE_GRAIN = 64;

// About -1 to 1.
fn grain(point: vec2f, period: i32) -> f32 {
    let uv = (vec2f(frame.anchor & vec2i(period - 1)) + point) / f32(period);
    return 4.0 * (textureSample(swatch, repeating, uv).a - 0.5);
}

// Fine and coarse. It takes derivatives, so every pixel must call it.
fn grains_at(point: vec2f) -> vec2f {
    return vec2f(grain(point, FINE_GRAIN), grain(point, COARSE_GRAIN));
}

// `sun` is how much of the sun gets past hills, clouds and props. The air is still to be added.
fn turf_color(point: vec3f, normal: vec3f, sun: f32, cover: vec4f, grains: vec2f) -> vec3f {
    let range = max(distance(point, frame.eye), 1e-4);
    let to_eye = (frame.eye - point) / range;
    let fine = grains.x;
    let coarse = grains.y;
    let growth = saturate(cover.x * (1.0 + 0.5 * coarse * (1.0 - cover.x)));

    // Near the eye the ground is soil and thatch, deep in the blades' shade.
    let trample = trample_at(point.xz);
    let sunshine = sun * (1.0 - trample.shade);
    let height = 1.0 - growth * (0.66 - 0.25 * trample.pressed);
    let thatch = mix(grass.root_color, grass.tip_color, 0.5 * trample.pressed);
    let litter = mix(grass.soil_color, thatch, growth * saturate(0.6 + 0.5 * coarse)) * (1.0 + 0.55 * fine);
    let soil = litter * (light.ambient * canopy_sky(height)
        + light.sun_color * (sunshine * canopy_sun(height) * saturate(dot(normal, light.sun) + 0.12 * fine)));

    // From afar it is the grass itself.
    let footprint = frame.pixel * range / max(dot(normal, to_eye), 0.05);
    let tip = field_tip_albedo(cover, 0.3 * coarse);
    let canopy = canopy_color(gust_brightening(tip, gust_at(point.xz, footprint)), normal, to_eye, sunshine)
        * (1.0 + 0.3 * coarse + 0.35 * fine);
    return mix(soil, canopy + field_glow(point.xz), lift(range) * growth);
}
