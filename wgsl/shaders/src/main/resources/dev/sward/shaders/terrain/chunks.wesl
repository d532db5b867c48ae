// The chunks of all rings, nearest ring first. Each is a square of one small grid.

const CHUNK_CELLS = 8u;
const CHUNK_VERTICES = (CHUNK_CELLS + 1u) * (CHUNK_CELLS + 1u);
const TURF_BUCKET = 0u;
const ROCKY_BUCKET = 1u;

struct Chunk {
    // Its first vertex, counted in cells of its level.
    first: vec2i,
    level: u32,
}

struct ChunkCount {
    chunks: u32,
}

@group(0) @binding(30) var<storage> chunks: array<Chunk>;
@group(0) @binding(31) var<uniform> selected: ChunkCount;

fn chunk_vertex(chunk: Chunk, number: u32) -> vec2i {
    return chunk.first + vec2i(vec2u(number % (CHUNK_CELLS + 1u), number / (CHUNK_CELLS + 1u)));
}
