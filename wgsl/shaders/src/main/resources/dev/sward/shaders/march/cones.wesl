// The cell noise that both ray modes show: up to six cones in each square cell, none leaving its cell.
//
// It lives in pattern space. x and y count cells. z is the square of the height in the grass layer, so a cone that is
// straight here is, in the world, a blade that curves as a parabola and keeps its width until near its tip.
import package::march::pattern::pattern;
import package::world::frame::frame;
import package::world::noise::hash;

// The shortest blade's top.
const LOWEST_TOP = 0.2;
// Shares of their widths: a stem's of a leaf's, what a stem loses from its foot to its top, and what an ear does.
const STEM_WIDTH = 0.45;
const STEM_TAPER = 0.5;
const EAR_TAPER = 0.55;
const UNDERGROUND = -1.0;
// A cell's blades come tallest first, in two trios. A trio is worked on at once, a blade in each component.
const TRIO = vec3f(0.0, 1.0, 2.0);
// Odd numbers that spread a cell's seed over its blades.
const TALL_SALTS = vec3u(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du);
const SHORT_SALTS = vec3u(0x27d4eb2fu, 0x165667b1u, 0xd3a2646du);
const TRAIT_UNIT = 0x1p-32f;
const ROW_SALT = 0x2c1b3c6du;

// The measures of a trio's average blades.
struct Build {
    // In blades.
    width: vec3f,
    taper: vec3f,
    // In cells for each unit of a trait.
    room: vec3f,
    neck: vec3f,
}

// All that is the same in every cell. A ray works it out once, so that its loops read no uniform.
struct Rules {
    first_cell: vec2i,
    seed: u32,
    fewest: f32,
    choices: f32,
    stalks: f32,
    // Each blade of a cell ends in its own band of heights, this deep.
    band: f32,
    spread: f32,
    splay: f32,
    leaves: Build,
    // Its first blade is a stem, and its third the ear on that.
    stalked: Build,
}

struct Cell {
    seed: u32,
    // A blade grows if its number is at most this.
    last_blade: f32,
    has_stalk: bool,
}

// At height z a cone's axis is at `root + slope * z` from its cell's middle, and its radius is `radius - narrowing * z`.
struct Cones {
    root_x: vec3f,
    root_y: vec3f,
    slope_x: vec3f,
    slope_y: vec3f,
    radius: vec3f,
    narrowing: vec3f,
    // A blade that the cell lacks lies all underground.
    bottom: vec3f,
    top: vec3f,
    seed: vec3u,
}

fn cone_rules() -> Rules {
    let ear_taper = EAR_TAPER / (1.0 - pattern.neck);
    let ear_width = 1.0 + ear_taper * pattern.neck;
    return Rules(
        pattern.first_cell,
        hash(frame.seed),
        f32(pattern.fewest),
        f32(pattern.most - pattern.fewest + 1u),
        pattern.stalks,
        (1.0 - LOWEST_TOP) / f32(pattern.most),
        2.0 * TRAIT_UNIT * pattern.spread,
        pattern.splay,
        Build(vec3f(1.0), vec3f(pattern.taper), TRAIT_UNIT * pattern.room.xxx, vec3f()),
        Build(
            vec3f(STEM_WIDTH, 1.0, pattern.ear * ear_width),
            vec3f(STEM_TAPER, pattern.taper, ear_taper / ear_width),
            TRAIT_UNIT * pattern.room.yxy,
            vec3f(0.0, 0.0, pattern.neck),
        ),
    );
}

fn cell_at(rules: Rules, cell: vec2i) -> Cell {
    let place = bitcast<vec2u>(rules.first_cell + cell);
    let seed = hash(place.x + place.y * ROW_SALT + rules.seed);
    let last_blade = rules.fewest - 1.0 + rules.choices * f32(i32(seed >> 16u)) / 65536.0;
    return Cell(seed, last_blade, f32(i32(seed & 1023u)) < 1024.0 * rules.stalks);
}

// One of the six numbers that a seed holds, from -1/2 to 1/2 when multiplied by TRAIT_UNIT.
fn trait_of(seed: vec3u, number: u32) -> vec3f {
    return vec3f(bitcast<vec3i>(seed << vec3u(5u * number)));
}

// `first` is 0 or 3. `radius` is that of an average blade, in cells.
fn cones_of(rules: Rules, cell: Cell, first: f32, radius: f32) -> Cones {
    let is_stalk = cell.has_stalk && first == 0.0;
    let is_ear = vec3(false, false, is_stalk);
    let own = cell.seed * select(SHORT_SALTS, TALL_SALTS, first == 0.0);
    let salted = select(own, own.xxx, is_ear);
    let seed = salted ^ (salted >> vec3u(16u));
    let blade = select(TRIO + first, vec3f(), is_ear);
    let top = 1.0 - (blade + 0.5) * rules.band - trait_of(seed, 0u) * (TRAIT_UNIT * rules.band);
    let per_top = 1.0 / top;
    let width = select(rules.leaves.width, rules.stalked.width, is_stalk);
    let room = select(rules.leaves.room, rules.stalked.room, is_stalk);
    let own_radius = radius * width * (1.0 + rules.spread * trait_of(seed, 1u));
    let stray = room * rules.splay * per_top;
    let x = trait_of(seed, 2u);
    let y = trait_of(seed, 3u);
    let grows = blade <= vec3f(cell.last_blade);
    return Cones(
        x * room,
        y * room,
        (trait_of(seed, 4u) - x) * stray,
        (trait_of(seed, 5u) - y) * stray,
        own_radius,
        own_radius * select(rules.leaves.taper, rules.stalked.taper, is_stalk) * per_top,
        select(vec3f(UNDERGROUND), top * select(vec3f(), rules.stalked.neck, is_ear), grows),
        select(vec3f(UNDERGROUND), top, grows),
        seed,
    );
}
