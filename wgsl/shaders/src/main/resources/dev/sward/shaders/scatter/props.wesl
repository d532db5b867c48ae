// One stratum of props (trees, rocks or flowers) in a window of tiles that wraps around the eye. A tile has a cell for
// each prop that it may hold, and keeps those that it does hold at its front: prop n is in slot n / 256.
import package::scatter::models::{Model, models};
import package::world::frame::{TAU, frame};
import package::world::mesh::rings;
import package::world::noise::{bytes, hash_cell};

const TILE_SIDE = 16u;
const TILE_PROPS = TILE_SIDE * TILE_SIDE;
// Kernels that visit props have a workgroup of this size for each tile.
const THREADS_A_TILE = 32u;

// The strata.
const TREES = 0u;
const ROCKS = 1u;
const FLOWERS = 2u;

const LARGEST_SCALE = 3.0;
// A level of detail dissolves into the next over this share of its range, and the last one into nothing over this.
const DETAIL_DISSOLVE = 0.07;
const REACH_DISSOLVE = 0.05;
// Props end at ranges that are spread over this last share of the reach, so that the woods have no edge.
const REACH_SPREAD = 0.15;

struct Stratum {
    // A level of detail shows while the prop's radius over its range is above its figure here. The last has 0.
    least_sizes: vec4f,
    // The window's first tile, and its tiles a side.
    first: vec2i,
    side: i32,
    kind: u32,
    // A tile is 2^tile_octave metres wide.
    tile_octave: u32,
    // The level of the ground that decides what stands where. It is baked all over the window.
    level: u32,
    reach: f32,
    // 0 to 1.
    amount: f32,
    // Added to the ground's warmth.
    warmth: f32,
    // Nothing stands below this height.
    shore: f32,
    // Every prop is scaled by this.
    stature: f32,
    // Tiles of another generation are stale.
    generation: u32,
}

struct Tile {
    number: vec2i,
    generation: u32,
    count: u32,
    // The heights of its roots.
    lowest: f32,
    highest: f32,
}

struct PackedProp {
    // Ten bits each for x and z in the tile, eight for the scale and four for the model.
    bits: u32,
    // The height of the drawn ground, from when it was last in view.
    ground: f32,
}

// Not a uniform: lavapipe 22.3 would compile a shader anew for the kind at every draw, and never free it.
@group(0) @binding(32) var<storage> stratum: Stratum;

struct Prop {
    root: vec3f,
    species: u32,
    model: Model,
    scale: f32,
    // The cosine and sine of its turn about the vertical.
    turn: vec2f,
    // From 0 to 1.
    random: vec4f,
}

fn tile_size() -> f32 {
    return f32(1u << stratum.tile_octave);
}

fn tile_corner(tile: Tile) -> vec2f {
    return vec2f((tile.number << vec2u(stratum.tile_octave)) - frame.anchor);
}

// `within` runs from 0 up to 1 across the tile.
fn pack_prop(within: vec2f, scale: f32, species: u32) -> u32 {
    let place = vec2u(within * 1024.0);
    return place.x | (place.y << 10u) | (u32(saturate(scale / LARGEST_SCALE) * 255.0) << 20u) | (species << 28u);
}

fn unpack_prop(tile: Tile, packed: PackedProp) -> Prop {
    let within = vec2f(vec2u(extractBits(packed.bits, 0u, 10u), extractBits(packed.bits, 10u, 10u))) / 1024.0;
    let flat = tile_corner(tile) + within * tile_size();
    let species = packed.bits >> 28u;
    // Of its place alone: adapters may round its scale differently.
    let random = bytes(hash_cell(tile.number, extractBits(packed.bits, 0u, 20u)));
    return Prop(
        vec3f(flat.x, packed.ground, flat.y),
        species,
        models[species],
        f32(extractBits(packed.bits, 20u, 8u)) * (LARGEST_SCALE / 255.0) * stratum.stature,
        vec2f(cos(random.x * TAU), sin(random.x * TAU)),
        random,
    );
}

fn turned(prop: Prop, vector: vec3f) -> vec3f {
    return vec3f(prop.turn.x * vector.x - prop.turn.y * vector.z, vector.y, prop.turn.y * vector.x + prop.turn.x * vector.z);
}

fn centre_of(prop: Prop) -> vec3f {
    return prop.root + vec3f(0.0, prop.model.centre * prop.scale, 0.0);
}

// For each level of detail, the share of its pixels that show. One is whole before the other starts to dissolve.
fn dissolves(prop: Prop) -> vec4f {
    let range = max(distance(centre_of(prop), rings.eye), 1e-3);
    let size = prop.model.radius * prop.scale / range;
    let arrived = 2.0 * saturate((size / max(stratum.least_sizes, vec4f(1e-9)) - 1.0) / DETAIL_DISSOLVE);
    let shares = min(arrived, 2.0 - vec4f(0.0, arrived.xyz));
    let own_reach = stratum.reach * (1.0 - REACH_SPREAD * prop.random.y);
    return saturate(min(shares, vec4f((1.0 - range / own_reach) / REACH_DISSOLVE)));
}
