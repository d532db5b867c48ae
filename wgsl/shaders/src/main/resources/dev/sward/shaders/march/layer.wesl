// Follows a ray through the grass layer. Terrain, wind and the warp bend it in pattern space, so it is cut into short
// pieces that are straight there. Both ray modes get the same pieces, and so show the same blades.
import package::march::cell_walk::trace_piece;
import package::march::cones::Rules;
import package::march::fixed_steps::march_piece;
import package::march::lean_map::lie_at;
import package::march::pattern::{Pattern, pattern};
import package::march::piece::{Hit, MISS, Piece};
import package::march::shells::next_shell;
import package::world::frame::frame;

override FIXED_STEPS: bool;

// The warp repeats after this many cells, and pattern space's origin is on a multiple of it.
const WARP_PERIOD = 64.0;
// In cells.
const WIDEST_RADIUS = 0.22;

// Where two pieces meet.
struct Knot {
    point: vec3f,
    // The lean map here.
    lie: vec4f,
}

// A sine's shape at a fraction of its price. One turn is 1.
fn wave(turns: vec2f) -> vec2f {
    let t = fract(turns) * 2.0 - 1.0;
    return 4.0 * t * (1.0 - abs(t));
}

// Hides the rows of cells. It moves the whole point, so that a cell and the place in it stay in step.
fn warped(cells: vec2f, warp: f32) -> vec2f {
    let turns = vec2f(dot(cells, vec2f(1.0, 3.0)), dot(cells, vec2f(4.0, -1.0))) / WARP_PERIOD;
    return cells + warp * wave(turns);
}

fn knot_at(held: Pattern, eye: vec3f, ray: vec3f, range: f32) -> Knot {
    let point = eye + ray * range;
    let lie = lie_at(point.xz, range);
    let over_ground = point.y - held.datum - lie.z;
    let height = over_ground / (lie.w * held.layer);
    // Above the tips the square goes on as its tangent, which keeps a piece that enters from there nearly true.
    let rise = select(height * abs(height), 2.0 * height - 1.0, height > 1.0);
    let cells = held.anchor + (point.xz - lie.xy * clamp(rise, -0.5, 1.5)) / held.cell;
    return Knot(vec3f(warped(cells, held.warp), rise), lie);
}

// The part of the way between two knots that is in the layer. It has no span if none is.
fn piece_between(near: vec3f, far: vec3f, range: f32, span: f32, radius: f32) -> Piece {
    let velocity = (far - near) / span;
    let per_rise = 1.0 / select(velocity.z, 1e-6, abs(velocity.z) < 1e-6);
    let to_soil = -near.z * per_rise;
    let to_top = to_soil + per_rise;
    let first = max(min(to_soil, to_top), 0.0);
    let last = min(max(to_soil, to_top), span);
    return Piece(near + velocity * first, velocity, range + first, last - first, radius);
}

// Far blades widen. Their cell's walls may then cut them, by less than a pixel.
fn radius_at(held: Pattern, range: f32) -> f32 {
    return min(held.radius * max(1.0, range / held.sharp_range), WIDEST_RADIUS);
}

struct Sighting {
    hit: Hit,
    piece: Piece,
    lie: vec4f,
}

// `stretch` is the shells between which the ray may be in the layer.
fn first_blade(rules: Rules, ray: vec3f, stretch: vec2f) -> Sighting {
    // Read once, outside the loops.
    let held = pattern;
    let eye = frame.eye;
    var range = stretch.x;
    var knot = knot_at(held, eye, ray, range);
    var sighting: Sighting;
    loop {
        let further = next_shell(range, held.shell_growth);
        let next = knot_at(held, eye, ray, further);
        let piece = piece_between(knot.point, next.point, range, further - range, radius_at(held, range));
        var hit: Hit;
        if FIXED_STEPS {
            hit = march_piece(rules, piece, held.step);
        } else {
            hit = trace_piece(rules, piece);
        }
        sighting = Sighting(hit, piece, mix(knot.lie, next.lie, (piece.range + hit.after - range) / (further - range)));
        knot = next;
        range = further;
        if hit.after < MISS || !(range < stretch.y && knot.point.z > 0.0) {
            break;
        }
    }
    return sighting;
}
