// Draws the props. A model is lit at its corners, as its leaves are small and overlap deeply; a portrait in each pixel.
import package::cull::buckets::{NOWHERE, drawn, survivors};
import package::cull::occlusion::verdict_tint;
import package::scatter::audit::audit;
import package::scatter::models::{albedo_of, corner_of};
import package::scatter::portraits::{PORTRAIT_COLUMNS, facing, portrait_at, portrait_corner, portrait_row, portrait_uv};
import package::scatter::props::{
    FLOWERS, PackedProp, Prop, TILE_PROPS, TREES, Tile, centre_of, dissolves, stratum, turned, unpack_prop,
};
import package::scatter::sprites::{painted, sprite_at, sprites};
import package::scatter::wind::swayed;
import package::world::dither::bayer;
import package::world::frame::{frame, project};
import package::world::grass::{THROUGH_TINT, backlight, grass};
import package::world::ground::{local_spot, surface_at};
import package::world::light::{air_along, frosted, light, sun_past_clouds};
import package::world::mesh::drawn_level;
import package::world::shade::sun_past_props;
import package::world::wind::gust_at;

// With more than one a pixel, alpha becomes coverage, which smooths a leaf's edge.
override SAMPLES: f32;

@group(0) @binding(33) var<storage> tiles: array<Tile>;
@group(0) @binding(34) var<storage> props: array<PackedProp>;

// Metres towards the sun within which nothing shades wood or stone, so that it does not shade itself.
const SOLID_CLEARANCE = 0.6;
// A spray starts to wear away when it looks about this many times as wide as it is long.
const EDGE_ON = 0.27;

struct Lighting {
    sky: vec3f,
    // What the sun adds, as far as it reaches the prop.
    sun: vec3f,
}

// Normals follow a crown's lobes and not its leaves, so a crown is lit as the soft mass that it is.
fn lighting(normal: vec3f, openness: f32, is_leaf: bool, to_eye: vec3f) -> Lighting {
    let bounced = light.sun_color * grass.tip_color * (0.55 * saturate(light.sun.y));
    let sky = (light.ambient * (0.85 + 0.45 * normal.y) + bounced * (0.6 - 0.4 * normal.y)) * mix(0.16, 1.0, openness);
    let turned_to_sun = dot(normal, light.sun);
    if !is_leaf {
        return Lighting(sky, light.sun_color * (saturate(turned_to_sun) * smoothstep(0.1, 0.7, openness)));
    }
    let wrapped = saturate(0.36 + 0.64 * turned_to_sun);
    // Against the sun, light comes through where the crown is thin: at its rim.
    let rim = 1.0 - saturate(dot(normal, to_eye));
    let through = backlight(to_eye) * (0.06 + 0.7 * rim * rim * rim) * openness * openness;
    return Lighting(sky, light.sun_color * (wrapped * sqrt(wrapped) * mix(0.25, 1.0, openness) + through * THROUGH_TINT));
}

// A crown's own shade is in its lighting, so a leaf looks for shadows from where its ray to the sun leaves the crown.
fn clearance(prop: Prop, point: vec3f) -> f32 {
    return max(dot(centre_of(prop) - point, light.sun) + prop.model.radius * prop.scale, 0.0);
}

fn sun_at(prop: Prop, point: vec3f, clear: f32) -> f32 {
    let past_hills = surface_at(local_spot(prop.root.xz), drawn_level(prop.root.xz)).z;
    return past_hills * sun_past_clouds(prop.root) * sun_past_props(point + light.sun * clear);
}

// No two trees have quite the same green.
fn tint_of(prop: Prop) -> vec3f {
    let warmth = select(0.25, 1.0, stratum.kind == TREES) * (prop.random.z - 0.5);
    return exp2(warmth * vec3f(0.85, 0.35, -0.1) + 0.5 * (prop.random.w - 0.5));
}

fn snowy(albedo: vec3f, normal: vec3f, openness: f32) -> vec3f {
    return frosted(albedo, 0.7 * smoothstep(0.1, 0.8, normal.y) * openness);
}

// The pixel's alpha, which is 0 where the sprite is not or the prop has dissolved. The dither picks whole samples.
fn coverage(cover: f32, share: f32, position: vec2f) -> f32 {
    let smoothed = saturate((cover - 0.5) / max(fwidth(cover), 0.1) + 0.5);
    return select(step(0.5, cover), smoothed, SAMPLES > 1.0) * floor(saturate(share) * SAMPLES + bayer(position)) / SAMPLES;
}

struct ModelPoint {
    @builtin(position) position: vec4f,
    // In the sprites, and the share that has not dissolved.
    @location(0) uv_and_share: vec3f,
    // The albedo, and how much the light differs from leaf to leaf.
    @location(1) @interpolate(perspective, centroid) albedo: vec4f,
    @location(2) @interpolate(perspective, centroid) sky: vec3f,
    @location(3) @interpolate(perspective, centroid) sun: vec3f,
    @location(4) @interpolate(perspective, centroid) haze: vec3f,
    @location(5) @interpolate(flat) item: u32,
}

@vertex
fn model_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> ModelPoint {
    let copy = drawn(instance, index);
    let item = survivors[copy.survivor];
    let prop = unpack_prop(tiles[item / TILE_PROPS], props[item]);
    let corner = corner_of(prop.model, copy.bucket, copy.vertex);
    let is_leaf = corner.leaf > 0.0;
    let still = turned(prop, corner.position) * prop.scale;
    let point = prop.root + swayed(prop, still, corner.leaf, gust_at(prop.root.xz, 0.0));

    let range = max(distance(point, frame.eye), 1e-4);
    let to_eye = (frame.eye - point) / range;
    let lit = lighting(turned(prop, corner.normal), corner.openness, is_leaf, to_eye);
    let clear = select(SOLID_CLEARANCE * prop.scale, clearance(prop, point), is_leaf || stratum.kind != TREES);
    let air = air_along(-to_eye, range);
    return ModelPoint(
        select(NOWHERE, project(point), copy.real && copy.vertex < prop.model.corners[copy.bucket]),
        vec3f(corner.uv, dissolves(prop)[copy.bucket]),
        vec4f(snowy(albedo_of(corner) * tint_of(prop), corner.normal, corner.openness), select(0.0, 1.3, is_leaf && stratum.kind != FLOWERS)),
        lit.sky * air.kept,
        lit.sun * (sun_at(prop, point, clear) * air.kept),
        air.added + verdict_tint(item),
        item,
    );
}

// A spray that is seen edge-on would be a streak, so it wears away as it turns.
fn model_alpha(point: ModelPoint, sprite: vec4f) -> f32 {
    let across = dpdx(point.uv_and_share.xy) * vec2f(textureDimensions(sprites));
    let down = dpdy(point.uv_and_share.xy) * vec2f(textureDimensions(sprites));
    let squareness = abs(determinant(mat2x2f(across, down))) / (dot(across, across) + dot(down, down) + 1e-12);
    let wear = select(1.0, saturate(squareness / EDGE_ON), point.albedo.w > 0.0);
    return coverage(sprite.a * wear, point.uv_and_share.z, point.position.xy);
}

@fragment
fn model_fragment(point: ModelPoint) -> @location(0) vec4f {
    let sprite = sprite_at(point.uv_and_share.xy);
    let alpha = model_alpha(point, sprite);
    if alpha <= 0.0 {
        discard;
    }
    // In a sliver, rounding can carry even a centroid's values out of range.
    let received = clamp(point.sky + point.sun * (1.0 + point.albedo.w * (0.5 - sprite.g)), vec3f(), vec3f(8.0));
    return vec4f(painted(saturate(point.albedo.rgb), sprite) * received + clamp(point.haze, vec3f(), vec3f(4.0)), alpha);
}

struct PortraitPoint {
    @builtin(position) position: vec4f,
    @location(0) uv_and_share: vec3f,
    // The tint, and the sun that gets here.
    @location(1) @interpolate(perspective, centroid) tint: vec4f,
    // The way to the eye; and -1 for a mirrored portrait, or else 1.
    @location(2) @interpolate(flat) to_eye: vec4f,
    // What the air adds, and what it keeps.
    @location(3) @interpolate(flat) air: vec4f,
    @location(4) @interpolate(flat) item: u32,
}

@vertex
fn portrait_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> PortraitPoint {
    let copy = drawn(instance, index);
    let item = survivors[copy.survivor];
    let prop = unpack_prop(tiles[item / TILE_PROPS], props[item]);
    let centre = centre_of(prop);
    let range = max(distance(centre, frame.eye), 1e-4);
    let to_eye = (frame.eye - centre) / range;
    let row = portrait_row(to_eye, prop.random.y);
    let corner = portrait_corner(prop.model, row, copy.vertex);
    let mirror = select(-1.0, 1.0, prop.random.x < 0.5);
    let still = centre + facing(to_eye) * vec3f(corner * (prop.model.radius * prop.scale), 0.0);
    let point = prop.root + swayed(prop, still - prop.root, 0.0, 0.0);

    // The shadows of neighbours are looked up within the crown, not at the quad's empty corners.
    let inner = mix(centre, still, 0.45) + vec3f(0.0, 0.2 * prop.model.radius * prop.scale, 0.0);
    let air = air_along(-to_eye, range);
    return PortraitPoint(
        select(NOWHERE, project(point), copy.real),
        vec3f(portrait_uv(2u * prop.species, row, corner * vec2f(mirror, 1.0)), dissolves(prop)[copy.bucket]),
        vec4f(tint_of(prop), sun_at(prop, inner, clearance(prop, inner))),
        vec4f(to_eye, mirror),
        vec4f(air.added + verdict_tint(item), air.kept),
        item,
    );
}

@fragment
fn portrait_fragment(point: PortraitPoint) -> @location(0) vec4f {
    let uv = point.uv_and_share.xy;
    let paint = portrait_at(uv);
    let shape = portrait_at(uv + vec2f(1.0 / f32(PORTRAIT_COLUMNS), 0.0));
    let alpha = coverage(paint.a, point.uv_and_share.z, point.position.xy);
    if alpha <= 0.0 {
        discard;
    }
    let slant = (shape.xy * 2.0 - 1.0) * vec2f(point.to_eye.w, 1.0);
    let normal = facing(point.to_eye.xyz) * vec3f(slant, sqrt(saturate(1.0 - dot(slant, slant))));
    let lit = lighting(normal, saturate(shape.z), true, point.to_eye.xyz);
    let albedo = snowy(paint.rgb * paint.rgb * point.tint.rgb, normal, saturate(shape.z));
    return vec4f(albedo * (lit.sky + lit.sun * saturate(point.tint.w)) * point.air.w + point.air.rgb, alpha);
}

// For an audit these take the place of the fragment functions above. They are blended, and add nothing.
@fragment
fn model_audit(point: ModelPoint) -> @location(0) vec4f {
    audit(point.item, point.position, model_alpha(point, sprite_at(point.uv_and_share.xy)));
    return vec4f();
}

@fragment
fn portrait_audit(point: PortraitPoint) -> @location(0) vec4f {
    let cover = portrait_at(point.uv_and_share.xy).a;
    audit(point.item, point.position, coverage(cover, point.uv_and_share.z, point.position.xy));
    return vec4f();
}
