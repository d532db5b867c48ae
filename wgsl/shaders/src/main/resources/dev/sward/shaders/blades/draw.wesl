// Draws posed blades. A blade is a few pixels wide, so it is lit at its vertices.
import package::blades::blade::{PackedPose, Pose, TALLEST, field, unpack_pose};
import package::cull::buckets::{NOWHERE, drawn};
import package::world::frame::{flat_to_3d, frame, project};
import package::world::grass::{Leaf, dappled, grains, grass, leaf_albedo, leaf_normal, lift, light_leaf, veins};
import package::world::ground::upward_normal;
import package::world::light::air_along;
import package::world::waves::wave_glow;

@group(0) @binding(33) var<storage> poses: array<PackedPose>;

// A stalk's width as a share of a leaf's.
const STEM_WIDTH = 0.28;
// A leaf's neck is 1, but a GPU may unpack its byte to a little less.
const LEAF_NECK = 0.995;

struct BladePoint {
    @builtin(position) position: vec4f,
    // The colour in shade, and the canopy's exposure.
    @location(0) @interpolate(perspective, centroid) shaded: vec4f,
    // What the sun adds, and the blade's luck.
    @location(1) @interpolate(perspective, centroid) sunlit: vec4f,
    // From -1 to 1 across the blade; and along an ear, from 0 to 1.
    @location(2) @interpolate(perspective, centroid) uv: vec2f,
}

// One cross-section of a blade.
struct Rung {
    // From 0 at the root to 1 at the tip.
    along: f32,
    // As a share of the blade's width.
    width: f32,
    ear: f32,
}

// `share` is the rung's place in the mesh. Rungs crowd towards the tip, where a blade curves most and shows most.
fn leaf_rung(share: f32) -> Rung {
    let along = share * (1.35 - 0.35 * share);
    return Rung(along, (0.75 + 0.75 * along) * (1.0 - along * along * along), -1.0);
}

// The stem takes the lower part of the mesh, and the ear the rest.
fn stalk_rung(rung: u32, segments: u32, neck: f32) -> Rung {
    let ear_width = grass.ear_width / grass.width;
    if segments < 4u {
        let is_ear = rung > 0u;
        let width = select(STEM_WIDTH, 0.5 * ear_width, is_ear) * f32(rung < segments);
        return Rung(select(select(0.0, neck, is_ear), 1.0, rung == segments), width, select(-1.0, 0.5, is_ear));
    }
    let stem_segments = segments / 2u;
    if rung <= stem_segments {
        let share = f32(rung) / f32(stem_segments);
        return Rung(share * (1.3 - 0.3 * share) * neck, STEM_WIDTH, share - 1.0);
    }
    let share = f32(rung - stem_segments) / f32(segments - stem_segments);
    // The rungs crowd towards both ends, which rounds them.
    let ear = smoothstep(0.0, 1.0, share);
    return Rung(mix(neck, 1.0, ear), ear_width * sqrt(saturate(1.0 - ear * ear * ear)) * f32(rung < segments), ear);
}

fn bezier(pose: Pose, t: f32) -> vec3f {
    let s = 1.0 - t;
    return 3.0 * s * t * (s * pose.low + t * pose.high) + t * t * t * pose.tip;
}

fn bezier_tangent(pose: Pose, t: f32) -> vec3f {
    let s = 1.0 - t;
    return s * s * pose.low + 2.0 * s * t * (pose.high - pose.low) + t * t * (pose.tip - pose.high);
}

// Vertices run left, right, left, right from the root; the tip is one vertex.
@vertex
fn blade_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> BladePoint {
    let item = drawn(instance, index);
    let pose = unpack_pose(poses[item.survivor]);
    let segments = field.segments[item.bucket];
    let number = item.vertex / 2u;
    let across = select(f32(item.vertex % 2u) * 2.0 - 1.0, 0.0, number == segments);
    var rung = leaf_rung(f32(number) / f32(segments));
    if pose.neck < LEAF_NECK {
        rung = stalk_rung(number, segments, pose.neck);
    }
    // A lone triangle needs a wider foot to cover as much as a blade does.
    let width = rung.width * select(1.0, 1.7, segments == 1u);

    let offset = bezier(pose, rung.along);
    let side = flat_to_3d(pose.side);
    let point = pose.root + offset + side * (across * width * pose.half_width);
    let range = max(distance(point, frame.eye), 1e-4);
    let to_eye = (frame.eye - point) / range;

    let along = mix(rung.along, max(rung.along, 0.75), lift(range));
    let albedo = select(leaf_albedo(pose.tip_albedo, along), grass.ear_color, rung.ear >= 0.0);
    let normal = leaf_normal(bezier_tangent(pose, rung.along), side, across, to_eye);
    // A blade that lies down among others that lie down is still on top.
    let height = max(offset.y / (pose.canopy * TALLEST * grass.height + 1e-4), 0.72 * rung.along);
    let lit = light_leaf(Leaf(albedo, pose.field_tip, normal, height), upward_normal(pose.ground_normal), pose.sun, to_eye, range);
    let air = air_along(-to_eye, range);
    return BladePoint(
        select(NOWHERE, project(point), item.real),
        vec4f((lit.shaded + wave_glow(pose.glow, along, pose.luck)) * air.kept + air.added, lit.exposure),
        vec4f(lit.sunlit * air.kept, pose.luck),
        vec2f(across, rung.ear),
    );
}

@fragment
fn blade_fragment(point: BladePoint) -> @location(0) vec4f {
    // In a sliver, rounding can carry even a centroid's values out of range.
    let uv = clamp(point.uv, vec2f(-1.0), vec2f(1.0));
    let detail = select(veins(uv.x), grains(uv.x, uv.y), uv.y > 0.0);
    let sun = dappled(saturate(point.shaded.w), point.sunlit.w) * detail;
    return vec4f(max(point.shaded.rgb, vec3f()) + clamp(point.sunlit.rgb, vec3f(), vec3f(4.0)) * sun, 1.0);
}
