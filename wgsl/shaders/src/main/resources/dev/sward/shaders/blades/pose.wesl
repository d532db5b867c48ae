// Bends each surviving blade and picks its colour: once a blade, so that its vertices need not.
import package::blades::blade::{PackedPose, Pose, TALLEST, TILE_BLADES, field, pack_pose};
import package::blades::tiles::{Standing, standing, tiles, widening};
import package::cull::buckets::{SURVIVORS_A_WORKGROUP, flat_workgroup, kernel_outcome, survivors};
import package::world::frame::{UP, flat_to_3d, frame};
import package::world::grass::{blade_tip_albedo, field_tip_albedo, grass, gust_brightening, patch_height};
import package::world::noise::{bytes, hash};
import package::world::site::{site_at, site_bend};
import package::world::trample::trodden;
import package::world::wind::wind_flutter;

@group(0) @binding(33) var<storage, read_write> new_poses: array<PackedPose>;

// Radians. Past this a blade would dig into the ground.
const MOST_BEND = 2.1;
// How far blades follow the ground's normal instead of growing straight up.
const SLOPE_FOLLOWING = 0.5;
// A blade shrinks away over this last share of its range.
const SHRINK_SHARE = 0.2;
// The least width, in pixels (Jahrmann and Wimmer), and the least share of it that shows edge-on.
const LEAST_PIXELS = 0.9;
const LEAST_FACING = 0.4;
const STALK_HEIGHT = 1.18;
const STALK_STIFFNESS = 0.4;

struct Spine {
    low: vec3f,
    high: vec3f,
    tip: vec3f,
}

fn tilted(up: vec3f, way: vec3f, angle: f32) -> vec3f {
    return up * cos(angle) + way * sin(angle);
}

// Three equal legs, each tilted further. A cubic Bezier is about as long as the mean of its chord and its legs
// (Gravesen), so scaling by that keeps the blade's length however it bends.
fn spine(up: vec3f, bend: vec2f, height: f32, droop: f32) -> Spine {
    let asked = max(length(bend), 1e-4);
    let angle = MOST_BEND * tanh(asked / MOST_BEND);
    let level = flat_to_3d(bend / asked);
    let way = level - up * dot(level, up);
    // Wind curves a blade; only something that presses it flat tilts its foot.
    let foot = angle * (0.08 + 0.13 * angle * angle);
    let low = tilted(up, way, foot);
    let high = low + tilted(up, way, mix(foot, angle, 0.38));
    let tip = high + tilted(up, way, angle * droop);
    let scale = 2.0 * height / (3.0 + length(tip));
    return Spine(low * scale, high * scale, tip * scale);
}

// Turns a blade that is nearly edge-on towards the eye, so that it does not vanish.
fn thickened(side: vec2f, root: vec3f) -> vec2f {
    let view = normalize(root.xz - frame.eye.xz + 1e-5);
    let view_side = vec2f(-view.y, view.x);
    let facing = dot(side, view_side);
    return normalize(side + view_side * select(-1.0, 1.0, facing > 0.0) * LEAST_FACING * (1.0 - abs(facing)));
}

fn growth(found: Standing) -> f32 {
    // No blade shrinks within the dense range.
    let span = min(SHRINK_SHARE * found.last_range, abs(found.last_range - field.dense_range) + 0.3);
    return smoothstep(0.0, span, found.last_range - found.range);
}

@compute @workgroup_size(SURVIVORS_A_WORKGROUP)
fn pose(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) thread: u32,
) {
    let survivor = flat_workgroup(group, groups) * SURVIVORS_A_WORKGROUP + thread;
    if survivor >= kernel_outcome.survivors {
        return;
    }
    let number = survivors[survivor];
    let found = standing(tiles[number / TILE_BLADES], number % TILE_BLADES);
    let blade = found.blade;
    let site = site_at(found.root);
    let random = bytes(hash(pack4x8unorm(vec4f(blade.seed, blade.girth, 0.0, 0.0))));

    let is_stalk = random.x < grass.ears * 1.001;
    let grown = growth(found);
    let canopy = patch_height(site.cover);
    let full_height = grass.height * select(blade.height, mix(blade.height, canopy, 0.6) * STALK_HEIGHT, is_stalk);
    let rest = blade.lean * select(1.0, STALK_STIFFNESS, is_stalk);
    let bend = site_bend(found.root, site.gust) + (rest + wind_flutter(site.gust, blade.seed)) * (1.0 - 0.6 * site.pressed);
    let curve = spine(normalize(mix(UP, site.normal, SLOPE_FOLLOWING)), bend, full_height * sqrt(grown), mix(1.0, 1.45, random.y));

    let facing = normalize(blade.lean + 0.6 * bend + 1e-4);
    let own_width = grass.width * mix(0.6, 1.4, blade.girth);
    let width = max(own_width * widening(found.range), LEAST_PIXELS * frame.pixel * found.range);
    let own_tip = blade_tip_albedo(site.cover, 1.5 * (blade.hue - 0.5), random.z);
    let field_tip = field_tip_albedo(site.cover, 0.9 * (blade.hue - 0.5));

    new_poses[survivor] = pack_pose(Pose(
        found.root,
        curve.low,
        curve.high,
        curve.tip,
        0.5 * width * grown,
        thickened(vec2f(-facing.y, facing.x), found.root),
        site.glow,
        trodden(gust_brightening(own_tip, site.gust), site.pressed),
        random.w,
        site.normal.xz,
        site.sun,
        canopy * (1.0 - 0.6 * site.pressed) / TALLEST,
        trodden(gust_brightening(field_tip, site.gust), site.pressed),
        select(1.0, clamp(1.0 - grass.ear_length / full_height, 0.4, 0.99), is_stalk),
    ));
}
