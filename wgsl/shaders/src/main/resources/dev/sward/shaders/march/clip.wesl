// Clips the view to the grass layer, for both ray modes: one thick ray stands for each tile of pixels.
import package::march::lean_map::lie_at;
import package::march::pattern::pattern;
import package::march::shells::{FIRST_SHELL, TILE_PIXELS, next_shell};
import package::world::frame::{frame, ray_through};

// For each tile, the first shell of its rays, and a range past which none of them is in the layer.
@group(0) @binding(32) var new_stretches: texture_storage_2d<rgba32float, write>;
// How many rows of tiles, from the picture's bottom, hold all the grass.
@group(0) @binding(33) var<storage, read_write> new_skyline: atomic<u32>;

// The most metres a metre that the grass's top rises over the ground, as at the edge of a trail.
const STEEPEST_TOP = 4.0;

@compute @workgroup_size(8, 8)
fn clip(@builtin(global_invocation_id) id: vec3u) {
    let tiles = textureDimensions(new_stretches);
    if any(id.xy >= tiles) {
        return;
    }
    let tile_size = f32(TILE_PIXELS) * frame.pixel;
    let from_corner = (vec2f(id.xy) + 0.5) * tile_size / vec2f(length(frame.right), length(frame.up));
    let ray = ray_through(vec2f(from_corner.x - 1.0, 1.0 - from_corner.y));
    // For each metre of range: how far another ray of the tile can be from this one, and how much nearer to the ground.
    let spread = 0.8 * tile_size;
    let slack = spread * (1.0 + pattern.steepest);

    var stretch = vec2f(pattern.reach, 0.0);
    var before = FIRST_SHELL;
    var range = FIRST_SHELL;
    loop {
        let point = frame.eye + ray * range;
        let lie = lie_at(point.xz, range);
        let height = point.y - pattern.datum - lie.z;
        let top = min(lie.w * pattern.layer + STEEPEST_TOP * spread * range, pattern.layer);
        let further = next_shell(range, pattern.shell_growth);
        if height < top + slack * range {
            stretch = vec2f(min(stretch.x, before), 0.5 * (range + further));
        }
        before = range;
        range = further;
        if height < -slack * range || range > pattern.reach {
            break;
        }
    }
    // A tile that misses the layer looks at the first piece alone, and finds it empty.
    stretch = select(vec2f(FIRST_SHELL, 0.0), vec2f(stretch.x, min(stretch.y, 0.999 * before)), stretch.y > 0.0);
    textureStore(new_stretches, id.xy, vec4f(stretch, 0.0, 0.0));
    if stretch.y > 0.0 {
        atomicMax(&new_skyline, tiles.y - id.y);
    }
}
