// A blade at rest (16 bytes, cached with its tile) and in this frame's pose (48 bytes).

// A tile is this many cells a side, with a blade in each.
const TILE_SIDE = 16u;
const TILE_BLADES = TILE_SIDE * TILE_SIDE;

// No blade is taller than this many times the average.
const TALLEST = 2.0;
// Radians: the most that a blade leans at rest.
const MOST_LEAN = 2.0;

struct Field {
    // Out to each of these ranges a blade gets the mesh of that bucket; beyond them, the last.
    detail_ranges: vec3f,
    // The side of a finest cell, which holds one blade.
    cell: f32,
    segments: vec4u,
    // Every blade shows within this range. Beyond it they thin with the square of the range.
    dense_range: f32,
    reach: f32,
    // The share of cells that hold a blade: 1 unless the grass is very sparse.
    filled: f32,
    levels: u32,
    tiles_in_view: u32,
    new_tiles: u32,
}

@group(0) @binding(30) var<uniform> field: Field;

struct Blade {
    // Where in its tile the root is, from 0 to 1.
    within: vec2f,
    ground: f32,
    // As a multiple of the average. A height of 0 is a cell where nothing grows.
    height: f32,
    // From 0 for the narrowest to 1 for the widest. Like the seed it is a whole byte, so every adapter packs it alike.
    girth: f32,
    // The direction that it faces and bends to; the length is radians.
    lean: vec2f,
    // It lasts out to this many times the dense range.
    stamina: f32,
    // From 0 to 1.
    hue: f32,
    seed: f32,
}

fn pack_blade(blade: Blade) -> vec4u {
    return vec4u(
        pack2x16unorm(blade.within),
        bitcast<u32>(blade.ground),
        pack4x8unorm(vec4f(blade.height / TALLEST, blade.girth, blade.lean / (2.0 * MOST_LEAN) + 0.5)),
        pack2x16float(vec2f(blade.stamina, 0.0)) | pack4x8unorm(vec4f(0.0, 0.0, blade.hue, blade.seed)),
    );
}

fn unpack_blade(words: vec4u) -> Blade {
    let shape = unpack4x8unorm(words.z);
    let look = unpack4x8unorm(words.w);
    return Blade(
        unpack2x16unorm(words.x),
        bitcast<f32>(words.y),
        shape.x * TALLEST,
        shape.y,
        (shape.zw - 0.5) * (2.0 * MOST_LEAN),
        unpack2x16float(words.w & 0xffffu).x,
        look.z,
        look.w,
    );
}

struct Pose {
    root: vec3f,
    // The cubic Bezier's other three points, from the root.
    low: vec3f,
    high: vec3f,
    tip: vec3f,
    half_width: f32,
    // The level unit vector across the blade.
    side: vec2f,
    glow: f32,
    tip_albedo: vec3f,
    luck: f32,
    ground_normal: vec2f,
    sun: f32,
    // The canopy's height as a share of the most that it can be.
    canopy: f32,
    field_tip: vec3f,
    // Where along it the ear starts: 1 for a leaf, which has none.
    neck: f32,
}

struct PackedPose {
    root: vec3f,
    tip_color: u32,
    spine: vec4u,
    rest: vec4u,
}

// Colours are stored as square roots, which spends the bytes as the eye would.
fn pack_pose(pose: Pose) -> PackedPose {
    return PackedPose(
        pose.root,
        pack4x8unorm(vec4f(sqrt(pose.tip_albedo), pose.luck)),
        vec4u(
            pack2x16float(pose.low.xy),
            pack2x16float(vec2f(pose.low.z, pose.high.x)),
            pack2x16float(pose.high.yz),
            pack2x16float(pose.tip.xy),
        ),
        vec4u(
            pack2x16float(vec2f(pose.tip.z, pose.half_width)),
            pack4x8unorm(vec4f(pose.side * 0.5 + 0.5, pose.glow, 0.0)),
            pack4x8unorm(vec4f(pose.ground_normal * 0.5 + 0.5, pose.sun, pose.canopy)),
            pack4x8unorm(vec4f(sqrt(pose.field_tip), pose.neck)),
        ),
    );
}

fn unpack_pose(words: PackedPose) -> Pose {
    let own = unpack4x8unorm(words.tip_color);
    let between = unpack2x16float(words.spine.y);
    let end = unpack2x16float(words.rest.x);
    let side_and_glow = unpack4x8unorm(words.rest.y);
    let site = unpack4x8unorm(words.rest.z);
    let average = unpack4x8unorm(words.rest.w);
    return Pose(
        words.root,
        vec3f(unpack2x16float(words.spine.x), between.x),
        vec3f(between.y, unpack2x16float(words.spine.z)),
        vec3f(unpack2x16float(words.spine.w), end.x),
        end.y,
        side_and_glow.xy * 2.0 - 1.0,
        side_and_glow.z,
        own.rgb * own.rgb,
        own.a,
        site.xy * 2.0 - 1.0,
        site.z,
        site.w,
        average.rgb * average.rgb,
        average.a,
    );
}
