// What the march and the tracer both take and give.

// A straight piece of a ray in pattern space. `velocity` is its change for each metre of the ray.
struct Piece {
    start: vec3f,
    velocity: vec3f,
    // Metres from the eye to its start, and from there to its end.
    range: f32,
    span: f32,
    radius: f32,
}

struct Hit {
    // Metres along the piece; MISS if there is none.
    after: f32,
    cell: vec2i,
    // Its number in the cell, from 0 to 5.
    blade: f32,
}

const MISS = 1e9;

// The nearer of a hit and those on a trio, which lie `after` these many metres.
fn nearest(hit: Hit, after: vec3f, cell: vec2f, first: f32) -> Hit {
    let least = min(min(after.x, after.y), after.z);
    let blade = first + select(select(2.0, 1.0, after.y == least), 0.0, after.x == least);
    return Hit(min(least, hit.after), vec2i(cell), select(hit.blade, blade, least < hit.after));
}
