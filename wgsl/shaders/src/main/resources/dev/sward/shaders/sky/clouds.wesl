// Three layers of cloud at three heights, so that they slide past each other. All read the one baked swatch.
// The lowest has depth, and is the one whose shadows world/light lays on the ground. Colours are premultiplied.
import package::world::frame::{flat_to_3d, frame};
import package::world::light::{CLOUD_HEIGHT, CLOUD_PERIOD, clear_sky, cloud_depth, cloud_uv, light};
import package::world::noise::dither;
import package::world::swatch::{repeating, swatch, swatch_at};

@group(0) @binding(31) var puffs: texture_3d<f32>;

override CLOUDS: bool;

// Clouds lie on a shell, so that they meet the horizon; this is its height over the planet's radius.
const CURVATURE = 0.002;
// Metres.
const CUMULUS_THICKNESS = 720.0;
const FLEECE_HEIGHT = 3.2 * CLOUD_HEIGHT;
const CIRRUS_HEIGHT = 7.0 * CLOUD_HEIGHT;
// How often the puffs repeat in a swatch: whole numbers, so that they wrap with it.
const LARGE_PUFFS = 9.0;
const SMALL_PUFFS = 31.0;
const TINY_PUFFS = 83.0;
// Metres out to which the tiny ones show.
const TINY_REACH = 7000.0;
// The most that puffs add to a cloud's depth.
const PUFF_REACH = 0.05;
// A ray that is some depth outside every cloud may skip that many times these metres.
const METRES_A_DEPTH = 1900.0;
const MOST_STEPS = 44;
const OPAQUE = 0.94;
// The share of light that a metre of cloud scatters.
const EXTINCTION = 0.011;

// The range to a shell one unit overhead.
fn range_to_shell(ray: vec3f) -> f32 {
    return 2.0 / (ray.y + sqrt(ray.y * ray.y + 2.0 * CURVATURE));
}

// At night the ground gets more light than is true, so that it can be seen; the clouds do not.
fn cloud_skylight() -> vec3f {
    return light.ambient * (1.0 - 0.65 * light.night * (1.0 - light.gloom));
}

// A place in the cumulus layer is the swatch's uv in x and z, and in y the height from 0 at its base to 1 at its top.
fn to_layer(metres: vec3f) -> vec3f {
    return metres / vec3f(CLOUD_PERIOD, CUMULUS_THICKNESS, CLOUD_PERIOD);
}

// How much cloud stands over and under a place. `cloudiness` is `cloud_depth(0)`, which a march reads only once.
fn column_at(place: vec3f, cloudiness: f32) -> f32 {
    return textureSampleLevel(swatch, repeating, place.xz, 1.0).r + cloudiness;
}

// How deep in a smooth cloud a place is. It has a flat base, and is domed where the swatch is highest.
fn body_depth(place: vec3f, cloudiness: f32) -> f32 {
    return min(column_at(place, cloudiness) - 0.26 * place.y * place.y - 0.14 * place.y, 0.6 * (place.y - 0.04));
}

fn puff(place: vec3f, repeats: f32) -> f32 {
    let uvw = place * vec3f(1.0, CUMULUS_THICKNESS / CLOUD_PERIOD, 1.0) * repeats;
    return textureSampleLevel(puffs, repeating, uvw, 0.0).r - 0.7;
}

// The share of the sun's light that a place sends along a ray.
fn cumulus_sun(ray: vec3f, place: vec3f, depth: f32) -> f32 {
    let near = place + to_layer(light.sun * 90.0 + vec3f(0.0, 30.0, 0.0));
    let far = place + to_layer(light.sun * 330.0 + vec3f(0.0, 110.0, 0.0));
    let in_the_way = max(body_depth(near, cloud_depth(0.0)) + 0.14 * puff(near, LARGE_PUFFS) + 0.3 * depth + 0.012, 0.0)
        + 1.2 * max(body_depth(far, cloud_depth(0.0)), 0.0);
    // Light that has scattered once dies quickly and keeps its direction; what has scattered often goes deep.
    let towards_sun = saturate(dot(ray, light.sun));
    let silver = towards_sun / (9.0 - 8.0 * towards_sun);
    return (0.42 + 0.7 * silver) * exp(-24.0 * in_the_way) + 0.13 * exp(-5.0 * in_the_way);
}

// The share of the sky's light. A closed deck is darkest where it is thickest.
fn cumulus_sky(place: vec3f, depth: f32) -> f32 {
    let thickness = column_at(place, cloud_depth(0.0)) + 3.0 * depth;
    return mix(0.56 + 0.35 * sqrt(saturate(place.y)), 1.15 * exp(-2.3 * thickness), light.gloom);
}

// A ray through the cumulus layer.
struct Crossing {
    entry: vec3f,
    // Per metre.
    velocity: vec3f,
    metres: f32,
    stride: f32,
    // How deep the tiny puffs carve.
    tiny: f32,
}

// Where a ray is stopped, on average, how deep in cloud that is, and how much of it is stopped.
struct Stop {
    metres: f32,
    depth: f32,
    opacity: f32,
}

// Long steps cross the clear air, and only near a cloud are the puffs looked up.
fn march(crossing: Crossing, start: f32) -> Stop {
    let cloudiness = cloud_depth(0.0);
    var sum = vec3f();
    var travelled = start;
    var steps = 0;
    while steps < MOST_STEPS && travelled < crossing.metres && sum.z < OPAQUE {
        var place: vec3f;
        var depth: f32;
        loop {
            place = crossing.entry + crossing.velocity * travelled;
            depth = body_depth(place, cloudiness);
            travelled += max(crossing.stride, (-depth - 0.5 * PUFF_REACH) * METRES_A_DEPTH);
            steps++;
            continuing {
                break if depth > -PUFF_REACH || steps >= MOST_STEPS || travelled >= crossing.metres;
            }
        }
        depth += 0.14 * puff(place, LARGE_PUFFS) + 0.065 * puff(place, SMALL_PUFFS) + crossing.tiny * puff(place, TINY_PUFFS);
        let stopped = (1.0 - sum.z) * (1.0 - exp(-EXTINCTION * crossing.stride * saturate(depth * 45.0)));
        sum += vec3f(travelled - crossing.stride, depth, 1.0) * stopped;
    }
    return Stop(sum.x / max(sum.z, 1e-6), sum.y / max(sum.z, 1e-6), min(sum.z / OPAQUE, 1.0));
}

fn cumulus(ray: vec3f, pixel: vec2f) -> vec4f {
    let slant = range_to_shell(ray);
    let to_base = max(CLOUD_HEIGHT - frame.eye.y, 0.3 * CLOUD_HEIGHT) * slant;
    let crossing = Crossing(
        flat_to_3d(cloud_uv(frame.eye.xz + ray.xz * to_base)),
        to_layer(vec3f(ray.x, 1.0 / slant, ray.z)),
        CUMULUS_THICKNESS * slant,
        (22.0 + 0.006 * to_base) * (1.0 + 0.5 * light.gloom),
        0.05 * saturate(1.0 - to_base / TINY_REACH),
    );
    let stop = march(crossing, crossing.stride * dither(pixel));
    if stop.opacity <= 0.0 {
        return vec4f();
    }
    let place = crossing.entry + crossing.velocity * stop.metres;
    let color = light.sun_color * cumulus_sun(ray, place, stop.depth) + cloud_skylight() * cumulus_sky(place, stop.depth);
    // The haze lies low, so a ray to the clouds soon leaves it.
    let clearness = exp(-(to_base + stop.metres) * min(light.haze * 0.17, 1.3e-4)) * smoothstep(0.0, 0.035, ray.y);
    // What is lost in the haze hides nothing either, or the setting sun would vanish behind clouds that do not show.
    let solid = saturate(2.0 * clearness);
    return vec4f(color * clearness + clear_sky(ray) * (solid - clearness), solid) * stop.opacity;
}

// Where a ray meets a flat layer, in swatches, and how much of a swatch a pixel covers there.
fn on_layer(ray: vec3f, height: f32) -> vec3f {
    let range = range_to_shell(ray) * height;
    return vec3f(cloud_uv(frame.eye.xz + ray.xz * range), frame.pixel * range / (CLOUD_PERIOD * sqrt(ray.y + 0.02)));
}

// Flocks of small cloudlets.
fn fleece(ray: vec3f) -> vec4f {
    let hit = on_layer(ray, FLEECE_HEIGHT);
    let flock = smoothstep(0.0, 0.3, swatch_at(hit.xy, hit.z).b + 0.55 * light.cloud_cover - 0.84);
    let cloudlets = smoothstep(0.42, 0.75, swatch_at(hit.yx * 6.0, hit.z * 6.0).r + 0.2 * (flock - 1.0));
    let alpha = 0.6 * flock * cloudlets * smoothstep(0.08, 0.3, ray.y) * saturate(4.0 * light.cloud_cover);
    return vec4f(0.9 * cloud_skylight() + 0.24 * light.sun_color, 1.0) * alpha;
}

// Wisps that the wind has combed out.
fn cirrus(ray: vec3f) -> vec4f {
    let hit = on_layer(ray, CIRRUS_HEIGHT);
    let point = hit.xy - light.cloud_origin;
    let combed = vec2f(0.09 * (point.x + 0.5 * point.y), 0.3 * (point.y - 0.5 * point.x)) + light.cloud_origin;
    let wisps = swatch_at(combed, 0.3 * hit.z);
    let fibres = swatch_at(combed * vec2f(2.0, 5.0) + 0.07 * wisps.gb, 1.5 * hit.z).a;
    let alpha = 0.5 * light.cloud_cover * smoothstep(0.55, 1.0, wisps.g + 0.4 * (wisps.r - 0.5) + 0.55 * (fibres - 0.5));
    return vec4f(cloud_skylight() + 0.19 * light.sun_color, 1.0) * (alpha * smoothstep(0.03, 0.25, ray.y));
}

fn over(front: vec4f, back: vec4f) -> vec4f {
    return front + back * (1.0 - front.a);
}

// Lightning lights the cloud that it comes from.
fn flash(ray: vec3f) -> f32 {
    let brightness = length(light.flash);
    return 3.5 * brightness * exp(-6.0 * distance(ray, light.flash / max(brightness, 1e-6)));
}

// All layers along a ray that points up. `pixel` numbers the ray, so that its neighbours step out of time with it.
fn clouds(ray: vec3f, pixel: vec2f) -> vec4f {
    if !CLOUDS {
        return vec4f();
    }
    var layers = cumulus(ray, pixel);
    if layers.a < 1.0 {
        layers = over(layers, over(fleece(ray), cirrus(ray)));
    }
    return vec4f(layers.rgb * (1.0 + flash(ray)), layers.a);
}
