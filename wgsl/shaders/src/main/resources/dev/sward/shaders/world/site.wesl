// What a plant finds at its root: the ground, the light, and the forces on it.
import package::world::ground::{cover_at, local_spot, surface_at, upward_normal};
import package::world::light::sun_past_clouds;
import package::world::shade::sun_past_props;
import package::world::trample::{trample_at, trampled};
import package::world::waves::{glow_strength, wave_bend};
import package::world::wind::{gust_at, wind_bend};

struct Site {
    normal: vec3f,
    // How much of the sun gets past hills, clouds and figures.
    sun: f32,
    // Growth, tallness, dryness and hue.
    cover: vec4f,
    gust: f32,
    // From 0 to 1 where a pusher holds the grass down.
    pressed: f32,
    // From 0 to 1: how strongly the waves light it.
    glow: f32,
}

// How much of the sun reaches a point in the open, figures aside.
fn open_sun(point: vec3f) -> f32 {
    return surface_at(local_spot(point.xz), 0u).z * sun_past_clouds(point) * sun_past_props(point);
}

fn site_at(point: vec3f) -> Site {
    let spot = local_spot(point.xz);
    let surface = surface_at(spot, 0u);
    let trample = trample_at(point.xz);
    let sun = open_sun(point) * (1.0 - trample.shade);
    let gust = gust_at(point.xz, 0.0);
    return Site(upward_normal(surface.xy), sun, cover_at(spot, 0u), gust, trample.pressed, glow_strength(point.xz));
}

// All that bends a plant along with its neighbours, as a direction whose length is radians.
fn site_bend(point: vec3f, gust: f32) -> vec2f {
    return trampled(wind_bend(point.xz, gust) + wave_bend(point.xz), point.xz);
}
