// Keeps the chunks that can be seen, and sorts out those that may show rock, which is dearer to shade.
import package::cull::buckets::keep;
import package::cull::occlusion::admitted;
import package::cull::skyline::Column;
import package::terrain::chunks::{
    CHUNK_CELLS, CHUNK_VERTICES, Chunk, ROCKY_BUCKET, TURF_BUCKET, chunk_vertex, chunks, selected,
};
import package::terrain::rock::{FULL_GROWTH, ROCK_START};
import package::world::ground::{ground_cover, ground_surface, ground_texel};
import package::world::mesh::{LAST_LEVEL, drawn_vertex_height, level_spacing, vertex_point};

// The sine of the slope, and how much is bare.
fn exposure_at(vertex: vec2i, level: u32) -> vec2f {
    let texel = ground_texel(vertex);
    let slope = length(textureLoad(ground_surface, texel, level, 0).xy);
    return vec2f(slope, 1.0 - textureLoad(ground_cover, texel, level, 0).x);
}

// A pixel blends these vertices and the next level's, so it is no steeper and no barer than they are.
fn may_show_rock(chunk: Chunk) -> bool {
    let coarser = min(chunk.level + 1u, LAST_LEVEL);
    var most = vec2f();
    for (var number = 0u; number < CHUNK_VERTICES; number++) {
        let vertex = chunk_vertex(chunk, number);
        most = max(most, exposure_at(vertex, chunk.level));
        most = max(most, exposure_at(vertex >> vec2u(coarser - chunk.level), coarser));
    }
    return all(most > vec2f(ROCK_START, 1.0 - FULL_GROWTH));
}

@compute @workgroup_size(32)
fn cull(@builtin(global_invocation_id) id: vec3u) {
    if id.x >= selected.chunks {
        return;
    }
    let chunk = chunks[id.x];
    let half = 0.5 * f32(CHUNK_CELLS) * level_spacing(chunk.level);
    var column = Column(vertex_point(chunk.first, chunk.level) + half, sqrt(2.0) * half, 1e30, -1e30);
    for (var number = 0u; number < CHUNK_VERTICES; number++) {
        let height = drawn_vertex_height(chunk_vertex(chunk, number), chunk.level);
        column.bottom = min(column.bottom, height);
        column.top = max(column.top, height);
    }
    if admitted(id.x, column) {
        keep(id.x, select(TURF_BUCKET, ROCKY_BUCKET, may_show_rock(chunk)));
    }
}
