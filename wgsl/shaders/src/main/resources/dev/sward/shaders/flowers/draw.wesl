// Draws the flowers: the animation gives each vertex's offset from the stem, and the pose bends the stem.
import package::cull::buckets::{NOWHERE, drawn, survivors};
import package::flowers::flower::{Pose, garden};
import package::flowers::model::{
    HEART, LEAF, PETAL, STEM, STEM_RADIUS, Vertex, animated, is_material, looks, vertices,
};
import package::world::frame::{flat_to_3d, frame, project};
import package::world::grass::{backlight, canopy_sky, canopy_sun, grass};
import package::world::light::{air_along, light};

@group(0) @binding(37) var<storage> poses: array<Pose>;

// The least width of a stem, in pixels.
const LEAST_PIXELS = 0.6;
const WITHERED = vec3f(0.16, 0.09, 0.035);
// Radians a second.
const PULSE_RATE = 2.2;
const VEINS_A_PETAL = 3.5;

struct FlowerPoint {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(perspective, centroid) from_eye: vec3f,
    @location(1) @interpolate(perspective, centroid) normal: vec3f,
    // Along and across its part, and how much of the sun and of the sky get here.
    @location(2) @interpolate(perspective, centroid) place: vec4f,
    // The mask, the flower's seed, how withered it is and how far it has grown.
    @location(3) @interpolate(flat, either) plant: vec4f,
    @location(4) @interpolate(flat, either) species: u32,
}

// Tips a vector over, by a direction whose length is radians (Rodrigues' formula).
fn tipped(vector: vec3f, bend: vec2f) -> vec3f {
    let angle = max(length(bend), 1e-4);
    let axis = vec3f(bend.y, 0.0, -bend.x) / angle;
    return mix(axis * dot(axis, vector), vector, cos(angle)) + cross(axis, vector) * sin(angle);
}

fn turned(vector: vec3f, turn: vec2f) -> vec3f {
    let size = length(turn);
    return vec3f(turn.x * vector.x - turn.y * vector.z, size * vector.y, turn.y * vector.x + turn.x * vector.z);
}

// The stem is an arc of a circle, so it keeps its length.
fn on_stem(pose: Pose, rise: f32) -> vec3f {
    let angle = max(length(pose.bend), 1e-3);
    let level = flat_to_3d(pose.bend / angle) * (1.0 - cos(angle * rise));
    return (level + vec3f(0.0, sin(angle * rise), 0.0)) * (pose.height / angle);
}

fn thickening(vertex: Vertex, pose: Pose) -> f32 {
    let least = 0.5 * LEAST_PIXELS * frame.pixel * distance(pose.root, frame.eye);
    return select(1.0, max(1.0, least / STEM_RADIUS), is_material(vertex.material, STEM));
}

@vertex
fn flower_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> FlowerPoint {
    let item = drawn(instance, index);
    let pose = poses[survivors[item.survivor]];
    let number = garden.first_vertices[item.bucket] + item.vertex;
    let vertex = vertices[number];
    let now = animated(number, pose.species, pose.growth);

    let is_head = is_material(vertex.material, PETAL) || is_material(vertex.material, HEART);
    let tilt = pose.bend * now.rise * select(1.0, 0.6, is_head) + pose.nod * f32(is_head);
    let from_root = on_stem(pose, now.rise) + tipped(turned(now.offset * thickening(vertex, pose), pose.turn), tilt);
    let point = pose.root + from_root;
    let height = max(from_root.y / max(pose.canopy, 1e-3), 0.8 * now.rise);
    return FlowerPoint(
        select(NOWHERE, project(point), item.real),
        point - frame.eye,
        tipped(turned(now.normal, normalize(pose.turn)), tilt),
        vec4f(vertex.along, vertex.across, pose.sun * canopy_sun(height), canopy_sky(height)),
        vec4f(vertex.material, pose.seed, pose.withering, pose.growth),
        pose.species,
    );
}

fn petal_albedo(species: u32, uv: vec2f, seed: f32, sharpness: f32) -> vec3f {
    let look = looks[species];
    let veins = sharpness * (abs(fract(uv.y * 0.5 * VEINS_A_PETAL) - 0.5) - 0.25);
    let outer = smoothstep(0.45 * look.blotch, 1.25 * look.blotch, uv.x + 0.15 * veins + 0.3 * (1.0 - sharpness));
    // Petals shade each other towards their feet, and along the edge that lies under a neighbour.
    let openness = 1.0 - sharpness * (0.3 * (1.0 - uv.x) + 0.25 * saturate(-uv.y));
    return mix(look.foot, look.tip, outer) * (openness * (0.75 + 0.25 * seed + 0.4 * veins));
}

// Rings of florets.
fn heart_albedo(species: u32, uv: vec2f, sharpness: f32) -> vec3f {
    return looks[species].heart * (0.6 + 0.4 * uv.x + 0.25 * sharpness * sin(22.0 * uv.x) * sin(40.0 * uv.y));
}

// Thin tissue: what comes through has passed the pigment twice, and is deeper in colour.
fn tissue_light(albedo: vec3f, normal: vec3f, to_eye: vec3f, sun: f32, sky: f32) -> vec3f {
    let facing = dot(normal, light.sun);
    let deep = albedo * mix(vec3f(1.0), albedo / max(max(albedo.r, albedo.g), max(albedo.b, 1e-3)), 0.5);
    let through = saturate(0.16 - 0.84 * facing) * (0.4 + 0.4 * backlight(to_eye));
    let sunlight = albedo * (0.7 * saturate(0.12 + 0.88 * facing)) + deep * through;
    return light.sun_color * sunlight * sun + albedo * light.ambient * (sky * (0.7 + 0.2 * normal.y));
}

// A Fresnel rim in the petal's own colour, and a pulse that runs from foot to tip in each flower's own rhythm.
fn petal_glow(albedo: vec3f, uv: vec2f, facing: f32, seed: f32) -> vec3f {
    let grazing = 1.0 - facing;
    let edge = max(uv.y * uv.y, uv.x * uv.x * uv.x);
    let rim = 0.1 + 0.55 * grazing * grazing * grazing + 0.45 * edge * edge * edge;
    let pulse = max(sin(3.0 * uv.x - frame.clock * PULSE_RATE + 40.0 * seed), 0.0);
    let hue = exp2((fract(7.0 * seed) - 0.6) * vec3f(1.0, 0.0, -1.6));
    return albedo * hue * rim + garden.glow_color * (0.4 * pow(pulse, 10.0));
}

@fragment
fn flower_fragment(point: FlowerPoint) -> @location(0) vec4f {
    // In a sliver, rounding can carry even a centroid's values out of range.
    let place = clamp(point.place, vec4f(0.0, -1.0, 0.0, 0.0), vec4f(1.0));
    let range = max(length(point.from_eye), 1e-4);
    let to_eye = -point.from_eye / range;
    let either_side = normalize(point.normal + 1e-5);
    let normal = select(-either_side, either_side, dot(either_side, to_eye) > 0.0);
    let sharpness = saturate(looks[point.species].radius / (8.0 * frame.pixel * range) - 0.3);

    let mask = point.plant.x;
    var albedo = mix(grass.root_color, grass.tip_color, select(0.55, 0.35 + 0.4 * place.x, is_material(mask, LEAF)));
    var glow = albedo * (0.5 * place.x * place.x);
    if is_material(mask, PETAL) {
        // A bud is green until it swells.
        let petal = petal_albedo(point.species, place.xy, point.plant.y, sharpness);
        albedo = mix(albedo, petal, smoothstep(0.2, 0.55, point.plant.w));
        glow = petal_glow(albedo, place.xy, dot(normal, to_eye), point.plant.y);
    } else if is_material(mask, HEART) {
        albedo = heart_albedo(point.species, place.xy, sharpness);
        glow = 2.0 * albedo;
    }
    let withered = smoothstep(0.0, 0.6, point.plant.z);
    let color = tissue_light(mix(albedo, WITHERED, withered), normal, to_eye, place.z, place.w)
        + glow * (garden.glow * (1.0 - withered) * point.plant.w);
    let air = air_along(-to_eye, range);
    return vec4f(color * air.kept + air.added, 1.0);
}
