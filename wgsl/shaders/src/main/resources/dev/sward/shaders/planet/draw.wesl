// The planet's ground and sea. Every chunk is the same grid, with no vertex buffer. Towards its range's end a chunk's
// odd vertices slide onto the even ones (Strugar's CDLOD), so it meets a coarser neighbour vertex for vertex.
import package::cull::buckets::{drawn, survivors};
import package::planet::air::{Veil, gloom, veil_along, veiled};
import package::planet::biome::biome_at;
import package::planet::chunk::{CHUNK_CELLS, Chunk, chunks, detail_range, from_centre, mesh_blur, quadtree};
import package::planet::clouds::{behind_clouds, sun_past_shell};
import package::planet::globe::{from_eye, globe, moved, to_local};
import package::planet::relief::relief_at;
import package::planet::shade::lighting_at;
import package::planet::surface::{Ground, NEAR_LIGHT, fading, shade_ground};
import package::world::frame::frame;
import package::world::ground::{GROUND_LEVELS, cover_at, local_spot, surface_at};
import package::world::light::{air_along, haze_color, light, sun_past_clouds};
import package::world::turf::grains_at;

// The grid has a ring of skirt vertices around it.
const GRID_SIDE = CHUNK_CELLS + 3u;
// As shares of the range at which a chunk's parent splits.
const SLIDE_START = 0.7;
const SLIDE_END = 0.99;
const AIR_STEPS = 6u;
// Metres: how far the baked ground's finest level is used alone, and where its last one ends.
const FINEST_REACH = 100.0;
const BAKED_REACH = vec2f(9000.0, 13500.0);

struct GroundPoint {
    @builtin(position) position: vec4f,
    // The chunk's centre, and the metres from there.
    @location(0) @interpolate(flat) centre: vec3i,
    @location(1) step: vec3f,
    // From the eye.
    @location(2) @interpolate(perspective, centroid) point: vec3f,
    @location(3) @interpolate(perspective, centroid) added: vec3f,
    @location(4) @interpolate(perspective, centroid) kept: vec3f,
    // The point in local space, unbent, and the cover there.
    @location(5) local: vec3f,
    @location(6) @interpolate(perspective, centroid) cover: vec4f,
    // How much of the sun gets past mountains, and past the eye's own clouds.
    @location(7) @interpolate(perspective, centroid) sun: vec2f,
}

struct Baked {
    cover: vec4f,
    sun: vec2f,
}

fn grid_step(chunk: Chunk, vertex: vec2f) -> vec3f {
    return from_centre(chunk, vertex / f32(CHUNK_CELLS) - 0.5);
}

// A vertex that has slid all the way goes on as its parent's vertex would.
fn slid(chunk: Chunk, start: vec2u) -> vec2f {
    var vertex = start;
    for (var stride = 1u; stride <= 4u; stride *= 2u) {
        let range = detail_range(chunk.offset + grid_step(chunk, vec2f(vertex)));
        let share = range / (2.0 * f32(stride) * chunk.size * quadtree.split_range);
        let slide = saturate((share - SLIDE_START) / (SLIDE_END - SLIDE_START));
        let odd = vertex & vec2u(stride);
        if slide < 1.0 {
            return vec2f(vertex) - vec2f(odd) * slide;
        }
        vertex -= odd;
    }
    return vec2f(vertex);
}

// From high up the ground is not baked.
fn baked_at(local: vec3f, range: f32) -> Baked {
    let held = min(fading(BAKED_REACH, range), fading(NEAR_LIGHT, globe.clearance));
    if held == 0.0 {
        return Baked(vec4f(1.0, vec3f(0.5)), vec2f(1.0));
    }
    let coarseness = clamp(log2(range / FINEST_REACH), 0.0, f32(GROUND_LEVELS) - 1.001);
    let level = u32(coarseness);
    let spot = local_spot(local.xz);
    let sun = mix(surface_at(spot, level).z, surface_at(spot, level + 1u).z, fract(coarseness));
    let cover = mix(cover_at(spot, level), cover_at(spot, level + 1u), fract(coarseness));
    return Baked(cover, vec2f(mix(1.0, sun, held), sun_past_clouds(local)));
}

@vertex
fn ground_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> GroundPoint {
    let item = drawn(instance, index);
    let chunk = chunks[survivors[item.survivor]];
    let with_skirt = vec2u(item.vertex % GRID_SIDE, item.vertex / GRID_SIDE);
    let vertex = clamp(with_skirt, vec2u(1u), vec2u(CHUNK_CELLS + 1u));
    let hang = select(0.0, quadtree.skirt * chunk.size / f32(CHUNK_CELLS), any(vertex != with_skirt));

    let step = grid_step(chunk, slid(chunk, vertex - 1u));
    let offset = chunk.offset + step;
    let height = max(relief_at(moved(chunk.place, step), mesh_blur(offset)).height, 0.0);
    let point = from_eye(offset, height);
    let veil = veil_along(normalize(point), length(point), AIR_STEPS);
    let position = frame.view_projection * vec4f(from_eye(offset, height - hang), 1.0);
    let local = vec3f(frame.eye.xz + to_local(offset).xz, height).xzy;
    let baked = baked_at(local, detail_range(offset));
    return GroundPoint(position, chunk.place, step, point, veil.added, veil.kept, local, baked.cover, baked.sun);
}

@fragment
fn ground_fragment(vertex: GroundPoint) -> @location(0) vec4f {
    let range = max(length(vertex.point), 1e-3);
    let ray = vertex.point / range;
    // Between the width and the depth of the ground under this pixel.
    let width = frame.pixel * range;
    let blur = sqrt(width * clamp(max(length(dpdx(vertex.step)), length(dpdy(vertex.step))), width, 12.0 * width));
    let near = fading(NEAR_LIGHT, max(range, globe.clearance));
    let grains = near * grains_at(vertex.local.xz);

    let place = moved(vertex.centre, vertex.step);
    let relief = relief_at(place, 1.3 * blur);
    let height = max(relief.height, 0.0);
    var past_clouds = vertex.sun.y;
    if near < 1.0 {
        past_clouds = mix(sun_past_shell(vertex.point, height, blur), past_clouds, near);
    }
    let biome = biome_at(place, relief, blur);
    let ground = Ground(place, relief, biome, vertex.local, saturate(vertex.cover), -ray, range, blur, grains, vertex.sun.x * past_clouds);

    var lighting = lighting_at(vertex.point, height);
    let as_plants = max(near, gloom());
    lighting.direct = ground.sun * mix(lighting.direct, light.sun_color, as_plants);
    lighting.sky = mix(lighting.sky, light.ambient, as_plants);
    lighting.horizon = mix(lighting.horizon, haze_color(ray), as_plants);
    let air = air_along(ray, range);
    let veil = Veil(mix(vertex.added, air.added, near), mix(vertex.kept, vec3f(air.kept), near));
    return vec4f(behind_clouds(veiled(shade_ground(ground, lighting), veil), ray, range), 1.0);
}
