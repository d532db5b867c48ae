// Draws skinned figures. Each shades itself with the capsules that stand for its body.
import package::figure::shade::{Surface, shade_surface};
import package::world::capsule::{Capsule, passing, share_along};
import package::world::dither::bayer;
import package::world::frame::{frame, project};
import package::world::grass::{canopy_sky, canopy_sun, grass};
import package::world::ground::{cover_at, ground_height, local_spot};
import package::world::light::{light, through_air};
import package::world::noise::{bytes, hash, hash_cell, unit};
import package::world::site::open_sun;
import package::world::waves::wave_shine;

struct Vertex {
    position: vec3f,
    // Bytes: two bones, and the first one's weight.
    skin: u32,
    normal: vec3f,
    // sRGB, as 0xRRGGBB.
    color: u32,
    // Bytes: gloss, metal and glow.
    finish: u32,
}

struct Instance {
    first_bone: u32,
    first_capsule: u32,
    capsules: u32,
    presence: f32,
}

@group(0) @binding(30) var<storage> vertices: array<Vertex>;
@group(0) @binding(31) var<storage> instances: array<Instance>;
@group(0) @binding(32) var<storage> bones: array<mat4x4f>;
@group(0) @binding(33) var<storage> capsules: array<Capsule>;

// Metres off the surface at which its shadow is looked for, so that it does not fall on itself.
const SHADOW_LIFT = 0.04;
const PENUMBRA = 0.05;
// A figure parts the grass, so it takes only this share of the canopy's shade.
const CANOPY_SHARE = 0.6;
// A voxel's side in metres, and how far its colour strays.
const VOXEL = 0.04;
const VOXEL_GRAIN = 0.22;

struct FigurePoint {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(perspective, centroid) point: vec3f,
    // With how much sun gets here.
    @location(1) @interpolate(perspective, centroid) normal: vec4f,
    // With how much sky gets here.
    @location(2) @interpolate(perspective, centroid) albedo: vec4f,
    // Gloss, metal, glow and presence.
    @location(3) @interpolate(perspective, centroid) finish: vec4f,
    // Where on the model at rest, just under the surface.
    @location(4) @interpolate(perspective, centroid) rest: vec3f,
}

// How much of the sun and of the sky get past the figure's own body.
fn past_body(instance: Instance, point: vec3f, normal: vec3f) -> vec2f {
    var open = vec2f(1.0);
    for (var i = 0u; i < instance.capsules; i++) {
        let capsule = capsules[instance.first_capsule + i];
        let near = passing(capsule, point + normal * SHADOW_LIFT, light.sun);
        open.x *= 1.0 - (1.0 - smoothstep(-PENUMBRA, PENUMBRA, near.gap)) * smoothstep(0.0, 0.1, near.range);

        // The nearest ball of the capsule hides as much sky as its solid angle.
        let axis = capsule.end - capsule.start;
        let to_ball = capsule.start + axis * share_along(point - capsule.start, axis) - point;
        let range = max(length(to_ball), capsule.radius);
        open.y *= 1.0 - saturate(dot(normal, to_ball) / range + 0.15) * (capsule.radius * capsule.radius) / (range * range);
    }
    return open;
}

fn past_grass(point: vec3f) -> vec2f {
    let spot = local_spot(point.xz);
    let height = (point.y - ground_height(spot, 0u)) / grass.height;
    return mix(vec2f(1.0), vec2f(canopy_sun(height), canopy_sky(height)), CANOPY_SHARE * cover_at(spot, 0u).x);
}

@vertex
fn figure_vertex(@builtin(instance_index) number: u32, @builtin(vertex_index) index: u32) -> FigurePoint {
    let instance = instances[number];
    let vertex = vertices[index];
    let weight = bytes(vertex.skin).z;
    let bone = bones[instance.first_bone + (vertex.skin & 255u)] * weight
        + bones[instance.first_bone + ((vertex.skin >> 8u) & 255u)] * (1.0 - weight);
    let point = (bone * vec4f(vertex.position, 1.0)).xyz;
    let normal = normalize((bone * vec4f(vertex.normal, 0.0)).xyz);
    let open = past_body(instance, point, normal) * past_grass(point);
    return FigurePoint(
        project(point),
        point,
        vec4f(normal, open.x * open_sun(point)),
        vec4f(pow(bytes(vertex.color).zyx + 1e-6, vec3f(2.2)), open.y),
        vec4f(bytes(vertex.finish).xyz, instance.presence),
        vertex.position - 0.01 * vertex.normal,
    );
}

fn shade_point(figure: FigurePoint, tint: f32) -> vec4f {
    // In a sliver, rounding can carry even a centroid's values out of range.
    let albedo = saturate(figure.albedo);
    let finish = saturate(figure.finish);
    let normal = normalize(figure.normal.xyz + 1e-6);
    let surface = Surface(albedo.rgb * tint, normal, finish.x, finish.y, finish.z, saturate(figure.normal.w), albedo.w);
    let color = shade_surface(surface, normalize(frame.eye - figure.point)) + surface.albedo * wave_shine(figure.point.xz, normal);
    return vec4f(through_air(color, figure.point), 1.0);
}

@fragment
fn smooth_fragment(figure: FigurePoint) -> @location(0) vec4f {
    return shade_point(figure, 1.0);
}

@fragment
fn voxel_fragment(figure: FigurePoint) -> @location(0) vec4f {
    if figure.finish.w < bayer(figure.position.xy) {
        discard;
    }
    let voxel = vec3i(floor(figure.rest / VOXEL));
    let grain = unit(hash_cell(voxel.xz, hash(bitcast<u32>(voxel.y)))) - 0.5;
    // Voxels smaller than a pixel would only shimmer.
    let resolved = saturate(VOXEL / (frame.pixel * distance(figure.point, frame.eye)) - 1.0);
    return shade_point(figure, 1.0 + VOXEL_GRAIN * resolved * grain);
}
