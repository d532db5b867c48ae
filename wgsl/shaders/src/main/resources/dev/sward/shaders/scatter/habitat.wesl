// What stands where. It reads the baked ground alone, so it serves any land.
import package::scatter::models::{
    BIRCH, BOULDER, BUSH, BUTTERCUP, CRAG, DAISY, ELM, LUPIN, OAK, PALM, POPLAR, POPPY, SPRUCE,
};
import package::scatter::props::{ROCKS, TREES, stratum};
import package::world::frame::frame;
import package::world::ground::{exact_cover_at, surface_at};
import package::world::noise::{Spot, noise};

// The biomes' bands, by warmth: 0 is polar and 1 tropical.
const TREE_LINE = 0.12;
const CONIFER_LINE = 0.38;
const PALM_LINE = 0.74;
// How far noise moves a band's border, and over how much warmth two bands mingle.
const BORDER_WANDER = 0.09;
const BORDER_MINGLING = 0.08;

struct Habitat {
    spot: Spot,
    warmth: f32,
    // 0 on bare ground and 1 where grass grows well.
    growth: f32,
    // Each is a half on average.
    tallness: f32,
    dryness: f32,
    // The sine of the slope.
    steepness: f32,
}

// What a cell holds, if its luck is below the chance.
struct Candidate {
    chance: f32,
    species: u32,
    scale: f32,
}

fn field(spot: Spot, octave: u32, salt: u32) -> f32 {
    return noise(spot, octave, frame.seed + salt);
}

fn tree_species(habitat: Habitat, wood: f32, random: vec4f) -> u32 {
    let warmth = habitat.warmth + BORDER_MINGLING * (random.x - 0.5);
    if warmth < CONIFER_LINE {
        return select(SPRUCE, BIRCH, random.y < 0.1);
    }
    // Shrubs fringe a wood.
    if random.y < 0.06 + 1.3 * wood * (1.0 - wood) {
        return BUSH;
    }
    if warmth > PALM_LINE {
        return PALM;
    }
    // Trees of a kind keep together.
    let stand = field(habitat.spot, 6u, 21011u) + 1.3 * (random.z - 0.5);
    return select(select(OAK, ELM, stand > 0.0), select(POPLAR, BIRCH, stand > 0.0), abs(stand) > 0.72);
}

// From 0 in the open to 1 in a grove. Groves favour slopes, and damp and lush ground.
fn woods_at(habitat: Habitat) -> f32 {
    let groves = 0.6 * field(habitat.spot, 8u, 20011u) + 0.5 * field(habitat.spot, 6u, 20021u)
        + 0.55 * (habitat.steepness - 0.2) - 0.35 * (habitat.dryness - 0.5) + 1.6 * (habitat.tallness - 0.5);
    return smoothstep(0.0, 0.2, groves - mix(0.85, -0.5, stratum.amount));
}

// Groves, and lone trees between them.
fn tree_in(habitat: Habitat, random: vec4f) -> Candidate {
    let wood = woods_at(habitat);
    let viable = smoothstep(0.25, 0.7, habitat.growth) * smoothstep(TREE_LINE, TREE_LINE + 0.1, habitat.warmth);
    let chance = viable * mix(0.004 * sqrt(stratum.amount) + 0.006 * stratum.amount, 0.72, wood);
    // A tree in the open grows larger.
    let scale = mix(0.68, 1.12, random.w) * mix(1.15, 1.0, wood);
    return Candidate(chance, tree_species(habitat, wood, random), scale);
}

// Boulders lie in fields, and crags break out of steep ground.
fn rock_in(habitat: Habitat, random: vec4f) -> Candidate {
    let strewn = smoothstep(0.3, 0.7, field(habitat.spot, 6u, 22003u));
    let steep = smoothstep(0.4, 0.62, habitat.steepness);
    let chance = stratum.amount * (0.015 + 0.3 * strewn + 0.55 * steep + 0.1 * (1.0 - habitat.growth));
    let scale = mix(0.4, mix(1.5, 2.9, steep), random.w * random.w);
    return Candidate(chance, select(BOULDER, CRAG, random.x < 0.2 + 0.6 * steep), scale);
}

// Drifts, each mostly of one kind.
fn flower_in(habitat: Habitat, random: vec4f) -> Candidate {
    let drift = smoothstep(0.0, 0.7, field(habitat.spot, 3u, 23003u) + 0.7 * field(habitat.spot, 5u, 23011u));
    let viable = smoothstep(0.5, 0.9, habitat.growth) * smoothstep(0.05, 0.2, habitat.warmth);
    let kind = field(habitat.spot, 4u, 23017u) + 0.4 * (random.x - 0.5);
    let species = select(select(DAISY, BUTTERCUP, kind > 0.0), select(LUPIN, POPPY, kind > 0.0), abs(kind) > 0.3);
    return Candidate(stratum.amount * viable * (0.14 + 1.4 * drift), species, mix(0.8, 1.2, random.w));
}

fn candidate_at(spot: Spot, random: vec4f) -> Candidate {
    let surface = surface_at(spot, stratum.level);
    let cover = exact_cover_at(spot, stratum.level);
    let warmth = surface.w + stratum.warmth + BORDER_WANDER * field(spot, 7u, 24001u);
    let habitat = Habitat(spot, warmth, cover.x, cover.y, cover.z, length(surface.xy));
    if stratum.kind == TREES {
        return tree_in(habitat, random);
    }
    if stratum.kind == ROCKS {
        return rock_in(habitat, random);
    }
    return flower_in(habitat, random);
}
