// Fills new tiles. A blade depends on its world cell alone, so it is the same whenever its tile comes back.
//
// A cell of level n + 1 covers four of level n, and its blade is the blade of one of them, its heir. So a coarse tile
// holds an even scatter of the very blades that the finer tiles hold, and crossing between levels changes nothing.
import package::blades::blade::{Blade, MOST_LEAN, TILE_BLADES, TILE_SIDE, field, pack_blade, unpack_blade};
import package::cull::buckets::flat_workgroup;
import package::world::clumps::clump_at;
import package::world::frame::{TAU, frame};
import package::world::grass::{grass, patch_height};
import package::world::ground::{cover_at, ground_height};
import package::world::noise::{Spot, bytes, hash, hash_cell, unit};

struct NewTile {
    // Its first cell, counted in cells of its level.
    cell: vec2i,
    // Its corner, as a Spot.
    metre: vec2i,
    offset: vec2f,
    level: u32,
    slot: u32,
}

@group(0) @binding(31) var<storage> new_tiles: array<NewTile>;
@group(0) @binding(32) var<storage, read_write> new_blades: array<vec4u>;
// How many blades all the slots hold.
@group(0) @binding(33) var<storage, read_write> placed: atomic<i32>;

fn heir(cell: vec2i, level: u32) -> vec2i {
    let choice = hash_cell(cell, frame.seed + level * 104729u);
    return cell * 2 + vec2i(vec2u(choice, choice >> 1u) & vec2u(1u));
}

fn finest_heir(cell: vec2i, level: u32) -> vec2i {
    var found = cell;
    for (var above = level; above > 0u; above--) {
        found = heir(found, above);
    }
    return found;
}

// The coarsest level that has this cell's blade.
fn top_level(cell: vec2i, level: u32) -> u32 {
    var here = cell;
    var top = level;
    while top + 1u < field.levels && all(heir(here >> vec2u(1u), top + 1u) == here) {
        here = here >> vec2u(1u);
        top++;
    }
    return top;
}

// A blade whose top level is n ends between 2^n and 2^(n+1) dense ranges, spread so that the density is 1 / range^2.
fn stamina(top: u32, random: f32) -> f32 {
    let least = select(0.25, 0.0625, top + 1u == field.levels);
    return f32(1u << top) * inverseSqrt(mix(least, 1.0, random));
}

@compute @workgroup_size(TILE_BLADES)
fn place(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) thread: u32,
) {
    let number = flat_workgroup(group, groups);
    if number >= field.new_tiles {
        return;
    }
    let tile = new_tiles[number];
    let cell = tile.cell + vec2i(vec2u(thread % TILE_SIDE, thread / TILE_SIDE));
    let finest = finest_heir(cell, tile.level);
    let seed = hash_cell(finest, frame.seed);
    let placing = bytes(seed);
    let shaping = bytes(hash(seed));

    let cells = vec2f(finest - (tile.cell << vec2u(tile.level))) + placing.xy;
    let spot = Spot(tile.metre, tile.offset + cells * field.cell);
    let cover = cover_at(spot, 0u);
    let clump = clump_at(spot);

    // A tuft is a dome, and its blades arch away from its middle.
    let dome = 0.14 - 0.75 * dot(clump.outwards, clump.outwards);
    let tuft = 1.0 + grass.clumping * (0.3 * clump.height + dome);
    let height = patch_height(cover) * tuft * mix(0.55, 1.25, shaping.x);
    let own_way = vec2f(cos(placing.z * TAU), sin(placing.z * TAU));
    let way = own_way + grass.clumping * (2.2 * clump.outwards + 0.7 * clump.lean);
    let arch = min(grass.bend * mix(0.35, 1.9, shaping.z * shaping.z) + 0.03, MOST_LEAN);

    let blade = pack_blade(Blade(
        cells / f32(TILE_SIDE << tile.level),
        ground_height(spot, 0u),
        select(0.0, height, cover.x * field.filled > unit(hash(seed + 3u))),
        shaping.y,
        normalize(way + 1e-4) * arch,
        stamina(top_level(cell, tile.level), unit(hash(seed + 2u))),
        0.5 + 0.3 * grass.clumping * clump.hue + 0.4 * (shaping.w - 0.5),
        placing.w,
    ));
    let index = tile.slot * TILE_BLADES + thread;
    atomicAdd(&placed, i32(unpack_blade(blade).height > 0.0) - i32(unpack_blade(new_blades[index]).height > 0.0));
    new_blades[index] = blade;
}
