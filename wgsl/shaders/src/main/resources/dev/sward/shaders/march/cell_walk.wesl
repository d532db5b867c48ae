// Tracing: walk the cells that the ray crosses (Amanatides and Woo), and solve one quadratic for each cone in them.
import package::march::cones::{Cones, Rules, cell_at, cones_of};
import package::march::piece::{Hit, MISS, Piece, nearest};

// How far along a piece it first is inside each cone, or MISS.
// `start` is from the middle of the cones' cell, and `in_cell` is from where to where the piece is in that.
fn enter_cones(cones: Cones, start: vec3f, velocity: vec3f, per_rise: f32, in_cell: vec2f) -> vec3f {
    let to_top = (cones.top - start.z) * per_rise;
    let to_bottom = (cones.bottom - start.z) * per_rise;
    let first = max(select(to_bottom, to_top, per_rise < 0.0), in_cell.xxx);
    let last = min(select(to_top, to_bottom, per_rise < 0.0), in_cell.yyy);

    // Both the offset from a cone's axis and the cone's radius are linear along the ray.
    let drift_x = velocity.x - cones.slope_x * velocity.z;
    let drift_y = velocity.y - cones.slope_y * velocity.z;
    let shrink = cones.narrowing * velocity.z;
    let x = start.x - cones.root_x - cones.slope_x * start.z + drift_x * first;
    let y = start.y - cones.root_y - cones.slope_y * start.z + drift_y * first;
    let radius = cones.radius - cones.narrowing * start.z - shrink * first;

    // |offset + drift s|^2 - (radius - shrink s)^2 = a s^2 + 2 b s + c, which falls through 0 on entering.
    let a = drift_x * drift_x + drift_y * drift_y - shrink * shrink;
    let b = x * drift_x + y * drift_y + radius * shrink;
    let c = max(x * x + y * y - radius * radius, vec3f());
    let discriminant = b * b - a * c;
    let entry = first + c / max(sqrt(abs(discriminant)) - b, vec3f(1e-12));
    return select(vec3f(MISS), entry, min(discriminant, last - entry) >= vec3f());
}

fn trace_piece(rules: Rules, piece: Piece) -> Hit {
    let velocity = select(piece.velocity, vec3f(1e-6), abs(piece.velocity) < vec3f(1e-6));
    let per_unit = 1.0 / velocity;
    let stride = sign(velocity.xy);
    let short_trio_top = 1.0 - 3.0 * rules.band;
    var corner = floor(piece.start.xy);
    // How far along the piece the next wall in x and in y is.
    var walls = (corner + max(stride, vec2f()) - piece.start.xy) * per_unit.xy;
    var entered = 0.0;
    var hit = Hit(MISS, vec2i(), 0.0);
    loop {
        let left = min(min(walls.x, walls.y), piece.span);
        let lowest = piece.start.z + min(velocity.z * left, velocity.z * entered);
        let start = piece.start - vec3f(corner + 0.5, 0.0);
        let cell = cell_at(rules, vec2i(corner));
        var first = 0.0;
        loop {
            let cones = cones_of(rules, cell, first, piece.radius);
            let entries = enter_cones(cones, start, velocity, per_unit.z, vec2f(entered, left));
            hit = nearest(hit, entries, corner, first);
            first += 3.0;
            // Most rays pass over the short trio.
            if first > cell.last_blade || lowest > short_trio_top {
                break;
            }
        }
        let crossed = select(vec2f(0.0, 1.0), vec2f(1.0, 0.0), walls.x < walls.y);
        entered = left;
        corner += crossed * stride;
        walls += crossed * abs(per_unit.xy);
        if hit.after < MISS || !(left < piece.span) {
            break;
        }
    }
    return hit;
}
