// The colour of a pixel of the planet's ground: bare, grown over, or under the sea.
import package::planet::biome::Biome;
import package::planet::globe::{globe, to_local};
import package::planet::relief::{Relief, along_ground};
import package::planet::sea::shade_sea;
import package::planet::shade::{Lighting, bare_albedo, bumps_at, lit, meadow_albedo, woods_albedo};
import package::world::shade::sun_past_props;
import package::world::turf::turf_color;

// Metres. Near the eye the ground takes the light that its plants take, and further out the light of its own sky.
const NEAR_LIGHT = vec2f(1200.0, 3800.0);
// Metres over which the turf that blades stand on gives way to plain meadow.
const TURF_REACH = vec2f(200.0, 800.0);
// Metres over which woods are painted on the ground, as their trees thin out.
const TREE_REACH = vec2f(150.0, 2000.0);

fn fading(ranges: vec2f, range: f32) -> f32 {
    return 1.0 - smoothstep(ranges.x, ranges.y, range);
}

// What a pixel shows of the ground.
struct Ground {
    place: vec3i,
    relief: Relief,
    biome: Biome,
    // In local space, unbent, and the cover there.
    local: vec3f,
    cover: vec4f,
    to_eye: vec3f,
    range: f32,
    // The metres that the pixel covers.
    blur: f32,
    grains: vec2f,
    // How much of the sun gets here.
    sun: f32,
}

fn shade_land(ground: Ground, bare: vec3f, lighting: Lighting) -> vec3f {
    let biome = ground.biome;
    // Ice lies flat on the sea.
    let slope = ground.relief.slope * select(1.0, 0.1, ground.relief.height < 0.0);
    let normal = normalize(lighting.up - to_local(slope));
    var past_props = 1.0;
    if max(ground.range, globe.clearance) < NEAR_LIGHT.y {
        past_props = sun_past_props(ground.local);
    }
    var color = vec3f();
    if biome.growth < 1.0 {
        let bumps = bumps_at(ground.place, biome, ground.blur);
        var shaded = lighting;
        shaded.direct *= past_props;
        color = lit(bare * exp(2.0 * bumps.x), normalize(normal - along_ground(to_local(bumps.yzw), normal)), shaded);
    }
    if biome.growth > 0.0 {
        var green = lit(meadow_albedo(biome, ground.relief, ground.range), normal, lighting);
        let turf = fading(TURF_REACH, max(ground.range, globe.clearance));
        if turf > 0.0 {
            green = mix(green, turf_color(ground.local, normal, ground.sun * past_props, ground.cover, ground.grains), turf);
        }
        let woods = biome.woods * (1.0 - fading(TREE_REACH, ground.range));
        color = mix(color, mix(green, lit(woods_albedo(biome, ground.relief), normal, lighting), woods), biome.growth);
    }
    return color;
}

fn shade_ground(ground: Ground, lighting: Lighting) -> vec3f {
    let relief = ground.relief;
    let bare = bare_albedo(ground.biome, relief, ground.grains);
    let water = saturate(0.5 - relief.height / (ground.blur * (length(relief.slope) + 0.01))) * (1.0 - ground.biome.snow);
    var color = vec3f();
    if water < 1.0 {
        color = shade_land(ground, bare, lighting);
    }
    if water > 0.0 {
        // A pixel that is wider than the shallows holds deeper water too.
        let depth = max(-relief.height, 0.0) + min(0.02 * ground.blur, 12.0);
        color = mix(color, shade_sea(ground.place, depth, bare, ground.to_eye, ground.blur, lighting), water);
    }
    return max(color, vec3f());
}
