// The full-screen pass of both ray modes. It writes depth, and leaves the soil and the sky to their own features.
import package::frame::screen::ScreenPoint;
import package::march::cones::{Rules, cell_at, cone_rules, cones_of};
import package::march::layer::{Sighting, first_blade};
import package::march::lean_map::mapped_site;
import package::march::pattern::pattern;
import package::march::piece::MISS;
import package::march::shells::TILE_PIXELS;
import package::world::frame::{UP, depth_along, flat_to_3d, frame, ray_through};
import package::world::grass::{
    Leaf, blade_tip_albedo, dappled, field_tip_albedo, grains, grass, gust_brightening, leaf_albedo, leaf_normal, lift,
    light_leaf, veins,
};
import package::world::light::air_along;
import package::world::noise::{bytes, hash};
import package::world::trample::trodden;
import package::world::waves::wave_glow;

@group(0) @binding(32) var stretches: texture_2d<f32>;
@group(0) @binding(33) var<uniform> skyline: u32;

struct Pixel {
    @location(0) color: vec4f,
    @builtin(frag_depth) depth: f32,
}

// The tallest blades stand this far over the canopy's top: near the eye, and where only tips show.
const OVER_CANOPY = vec2f(1.2, 0.95);

// One triangle over the picture, from the grass's skyline down.
@vertex
fn cover(@builtin(vertex_index) index: u32) -> ScreenPoint {
    let top = f32(skyline * TILE_PIXELS) * frame.pixel / length(frame.up) - 1.0;
    let clip = vec2f(-1.0, top) + vec2f(vec2u(index & 1u, index >> 1u)) * vec2f(5.0, -2.0 * (top + 1.0));
    return ScreenPoint(vec4f(clip, 0.0, 1.0), clip);
}

// A cone is shaded as the flat leaf that it stands for.
fn blade_color(rules: Rules, ray: vec3f, sighting: Sighting) -> vec3f {
    let piece = sighting.piece;
    let range = piece.range + sighting.hit.after;
    let point = piece.start + piece.velocity * sighting.hit.after;
    let cell = cell_at(rules, sighting.hit.cell);
    let first = select(0.0, 3.0, sighting.hit.blade >= 3.0);
    let cones = cones_of(rules, cell, first, piece.radius);
    let own = i32(sighting.hit.blade - first);
    let top = cones.top[own];
    let slope = vec2f(cones.slope_x[own], cones.slope_y[own]);
    let random = bytes(hash(cones.seed[own]));
    let site = mapped_site(frame.eye.xz + ray.xz * range, range);

    let offset = point.xy - vec2f(sighting.hit.cell) - 0.5 - vec2f(cones.root_x[own], cones.root_y[own]) - slope * point.z;
    let sideways = normalize(vec2f(-piece.velocity.y, piece.velocity.x) + 1e-6);
    let across = clamp(dot(offset, sideways) / (cones.radius[own] - cones.narrowing[own] * point.z + 1e-6), -1.0, 1.0);

    let along = sqrt(saturate(point.z / top));
    let lean = (slope * pattern.cell + sighting.lie.xy) * top;
    let tangent = UP * (sighting.lie.w * pattern.layer * sqrt(top)) + flat_to_3d(2.0 * along * lean);
    let own_side = normalize(bytes(cones.seed[own]).xz - 0.5);
    let side = own_side * select(-1.0, 1.0, dot(own_side, sideways) > 0.0) + 0.4 * sideways;
    let normal = leaf_normal(tangent, flat_to_3d(normalize(side)), across, -ray);

    let cluster = 0.3 * grass.clumping * (bytes(cell.seed).y - 0.5);
    let tip = gust_brightening(blade_tip_albedo(site.cover, cluster + 0.7 * (random.y - 0.5), random.z), site.gust);
    let field_tip = field_tip_albedo(site.cover, cluster);
    let bottom = cones.bottom[own];
    let is_ear = bottom > 0.0;
    let detail = select(veins(across), grains(across, (point.z - bottom) / (top - bottom)), is_ear);
    let lifted = mix(along, max(along, 0.75), lift(range));
    let leaf = Leaf(
        select(leaf_albedo(trodden(tip, site.pressed), lifted), grass.ear_color, is_ear),
        trodden(gust_brightening(field_tip, site.gust), site.pressed),
        normal,
        sqrt(max(point.z, 0.0)) * (mix(OVER_CANOPY.x, OVER_CANOPY.y, lift(2.0 * range)) + 0.4 * site.pressed),
    );
    let lit = light_leaf(leaf, site.normal, site.sun, -ray, range);
    let air = air_along(ray, range);
    let glow = wave_glow(site.glow, lifted, random.w);
    return (glow + lit.shaded + lit.sunlit * (dappled(lit.exposure, random.w) * detail)) * air.kept + air.added;
}

@fragment
fn grass_fragment(point: ScreenPoint) -> Pixel {
    let ray = ray_through(point.clip);
    let stretch = textureLoad(stretches, vec2u(point.position.xy) / TILE_PIXELS, 0).xy;
    let rules = cone_rules();
    let sighting = first_blade(rules, ray, stretch);
    if sighting.hit.after >= MISS {
        discard;
    }
    return Pixel(vec4f(blade_color(rules, ray, sighting), 1.0), depth_along(ray, sighting.piece.range + sighting.hit.after));
}
