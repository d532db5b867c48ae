// Ring waves that spread from where beams land. They overlap, and one strength drives both their glow and their push.

const MOST_WAVES = 16u;
// A ring fades out over this share of its last radius, ahead of its crest and behind it.
const RING_WIDTH = 0.2;
// Metres from a crest at which its light on other things is halved.
const SHINE_REACH = 2.2;
// Where rings cross, their strengths add up to this at most.
const STRONGEST_GLOW = 1.3;

struct Ripple {
    origin: vec2f,
    // Metres, at the end.
    radius: f32,
    // From 0 at its birth to 1 at its death.
    progress: f32,
}

struct Waves {
    glow: vec3f,
    // Radians, at full strength.
    push: f32,
    count: u32,
    ripples: array<Ripple, MOST_WAVES>,
}

@group(0) @binding(10) var<storage> waves: Waves;

struct Surge {
    strength: f32,
    // Away from the origins. For one wave its length is the strength.
    outwards: vec2f,
}

fn fade_of(ripple: Ripple) -> f32 {
    return smoothstep(0.0, 0.1, ripple.progress) * (1.0 - smoothstep(0.5, 1.0, ripple.progress));
}

fn surge_at(point: vec2f) -> Surge {
    var surge = Surge(0.0, vec2f());
    for (var i = 0u; i < waves.count; i++) {
        let ripple = waves.ripples[i];
        let offset = point - ripple.origin;
        let range = max(length(offset), 1e-4);
        let ring = 1.0 - smoothstep(0.0, RING_WIDTH, abs(range / ripple.radius - ripple.progress));
        let fade = fade_of(ripple);
        surge.strength += ring * fade;
        surge.outwards += offset * (ring * fade / range);
    }
    return surge;
}

// A direction whose length is radians.
fn wave_bend(point: vec2f) -> vec2f {
    return surge_at(point).outwards * waves.push;
}

// From 0 to 1.
fn glow_strength(point: vec2f) -> f32 {
    return saturate(surge_at(point).strength / STRONGEST_GLOW);
}

// The light of a leaf that a wave passes through. It gathers in the tip (`along` is 1 there), and in the leaves with
// the most `luck`, which runs from 0 to 1. The strength's cube keeps the crest narrow.
fn wave_glow(glow: f32, along: f32, luck: f32) -> vec3f {
    let strength = glow * STRONGEST_GLOW;
    let tip = along * along * along;
    return waves.glow * (strength * (0.06 * along + strength * strength * tip * (0.12 + 1.5 * luck * luck * luck)));
}

// The same, where single leaves can no longer be told apart.
fn field_glow(point: vec2f) -> vec3f {
    return wave_glow(glow_strength(point), 0.8, 0.63);
}

// The light that the rings throw on something that stands among them. It comes from each crest's nearest part, and from
// below.
fn wave_shine(point: vec2f, normal: vec3f) -> vec3f {
    var sum = 0.0;
    for (var i = 0u; i < waves.count; i++) {
        let ripple = waves.ripples[i];
        let offset = point - ripple.origin;
        let to_crest = offset * (ripple.progress * ripple.radius / max(length(offset), 1e-4) - 1.0) / SHINE_REACH;
        let facing = saturate(0.5 + 0.5 * dot(normal, normalize(vec3f(to_crest.x, -0.5, to_crest.y))));
        sum += fade_of(ripple) * facing * facing / (1.0 + dot(to_crest, to_crest));
    }
    return waves.glow * (0.16 * sum);
}
