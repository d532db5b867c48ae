import package::probes::probe::{answers, questions};
import package::scatter::draw::{props, tiles};
import package::scatter::props::{PackedProp, TILE_PROPS, pack_prop, unpack_prop};
import package::world::dither::bayer;

// The root and the species of the prop with the question's number, or -1 where there is none.
@compute @workgroup_size(1)
fn prop(@builtin(global_invocation_id) id: vec3u) {
    let tile = tiles[u32(questions[id.x].x) / TILE_PROPS];
    let found = unpack_prop(tile, props[id.x]);
    answers[id.x] = vec4f(found.root, select(-1.0, f32(found.species), id.x % TILE_PROPS < tile.count));
}

// The chance traits of a prop at the question's place in a tile, with its scale and species.
@compute @workgroup_size(1)
fn traits(@builtin(global_invocation_id) id: vec3u) {
    let asked = questions[id.x];
    answers[id.x] = unpack_prop(tiles[0], PackedProp(pack_prop(asked.xy, asked.z, u32(asked.w)), 0.0)).random;
}

@compute @workgroup_size(1)
fn threshold(@builtin(global_invocation_id) id: vec3u) {
    answers[id.x] = vec4f(bayer(questions[id.x].xy));
}
