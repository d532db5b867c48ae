// The tutorial's march: step along the ray, and ask the cell noise at each step whether it is inside a blade.
import package::march::cones::{Rules, cell_at, cones_of};
import package::march::piece::{Hit, MISS, Piece, nearest};

fn march_piece(rules: Rules, piece: Piece, step: f32) -> Hit {
    // Steps are counted from the eye, so that they stay even from piece to piece.
    var after = ceil(piece.range / step) * step - piece.range;
    var hit = Hit(MISS, vec2i(), 0.0);
    while after < piece.span && hit.after >= MISS {
        let point = piece.start + piece.velocity * after;
        let corner = floor(point.xy);
        let within = point.xy - corner - 0.5;
        let cell = cell_at(rules, vec2i(corner));
        var first = 0.0;
        loop {
            let cones = cones_of(rules, cell, first, piece.radius);
            let x = within.x - cones.root_x - cones.slope_x * point.z;
            let y = within.y - cones.root_y - cones.slope_y * point.z;
            let radius = cones.radius - cones.narrowing * point.z;
            let inside = min(radius * radius - x * x - y * y, (cones.top - point.z) * (point.z - cones.bottom)) > vec3f();
            hit = nearest(hit, select(vec3f(MISS), vec3f(after), inside), corner, first);
            first += 3.0;
            if first > cell.last_blade {
                break;
            }
        }
        after += step;
    }
    return hit;
}
