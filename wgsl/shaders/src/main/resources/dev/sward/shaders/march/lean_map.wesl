// The lean map tells a ray how the grass layer lies around the eye in this frame: how far the tips are pushed (x, z),
// the ground's height, and the grass's height as a share of the layer's. It has a fine level and a coarse one.
// The site map beside it holds what a blade finds at its root, so that no pixel works that out.
import package::world::ground::upward_normal;
import package::world::site::Site;
import package::world::swatch::repeating;

const LEAN_MAP_SIZE = 256u;
const LEAN_MAP_LEVELS = 2u;
// Metres a texel. They divide a metre, so texels stay put in the world as the anchor moves.
const FINE_TEXEL = 0.125;
const COARSE_TEXEL = 0.5;
// The fine level serves out to this range.
const FINE_RANGE = 14.0;

@group(0) @binding(31) var lean_map: texture_2d_array<f32>;
// Two layers a level.
@group(0) @binding(34) var site_map: texture_2d_array<f32>;

fn lean_texel(level: u32) -> f32 {
    return select(COARSE_TEXEL, FINE_TEXEL, level == 0u);
}

fn map_uv(point: vec2f, level: u32) -> vec2f {
    return point / (lean_texel(level) * f32(LEAN_MAP_SIZE)) + 0.5;
}

fn lie_at(point: vec2f, range: f32) -> vec4f {
    let level = u32(range > FINE_RANGE);
    return textureSampleLevel(lean_map, repeating, map_uv(point, level), level, 0.0);
}

// Growth and tallness are left out, since they are in the lie.
fn site_layers(site: Site) -> mat2x4f {
    return mat2x4f(vec4f(site.cover.zw, site.sun, site.gust), vec4f(site.normal.xz * 0.5 + 0.5, site.pressed, site.glow));
}

fn mapped_site(point: vec2f, range: f32) -> Site {
    let level = u32(range > FINE_RANGE);
    let first = textureSampleLevel(site_map, repeating, map_uv(point, level), 2u * level, 0.0);
    let second = textureSampleLevel(site_map, repeating, map_uv(point, level), 2u * level + 1u, 0.0);
    return Site(upward_normal(second.xy * 2.0 - 1.0), first.z, vec4f(1.0, 0.5, first.xy), first.w, second.z, second.w);
}
