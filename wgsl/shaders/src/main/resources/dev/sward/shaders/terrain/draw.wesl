// Draws the ground's chunks: see world/mesh.wesl.
import package::cull::buckets::{NOWHERE, drawn, survivors};
import package::cull::occlusion::verdict_tint;
import package::terrain::chunks::{chunk_vertex, chunks};
import package::terrain::rock::{FULL_GROWTH, rock_color, rock_pattern, rock_share};
import package::world::frame::{frame, project};
import package::world::ground::{cover_at, surface_at, upward_normal};
import package::world::light::{air_along, haze_color, sun_past_clouds};
import package::world::mesh::{
    LAST_LEVEL, cells_from_eye, drawn_vertex_height, level_spacing, rings, slide_at, vertex_point, vertex_spot,
};
import package::world::shade::sun_past_props;
import package::world::turf::{grains_at, turf_color};

override ROCKY: bool;

// A dropped chunk is tinted less than the props on it.
const CHUNK_TINT = 0.35;

struct GroundPoint {
    @builtin(position) position: vec4f,
    @location(0) point: vec3f,
    // The normal's x and z, and the sun that gets here.
    @location(1) @interpolate(perspective, centroid) surface: vec3f,
    @location(2) @interpolate(perspective, centroid) cover: vec4f,
    @location(3) @interpolate(flat) tint: vec3f,
}

@vertex
fn ground_vertex(@builtin(instance_index) instance: u32, @builtin(vertex_index) index: u32) -> GroundPoint {
    let copy = drawn(instance, index);
    let item = survivors[copy.survivor];
    let level = chunks[item].level;
    var vertex = chunk_vertex(chunks[item], copy.vertex);
    let cells = cells_from_eye(vertex_point(vertex, level), level);
    // At the ring's edge only the coarser level's vertices remain, so the two meshes share them exactly.
    if cells > rings.cells - 0.5 {
        vertex &= vec2i(-2);
    }
    let flat = vertex_point(vertex, level);
    let point = vec3f(flat.x, drawn_vertex_height(vertex, level), flat.y);

    let spot = vertex_spot(vertex, level);
    let coarser = min(level + 1u, LAST_LEVEL);
    let surface = mix(surface_at(spot, level), surface_at(spot, coarser), slide_at(cells));
    return GroundPoint(
        select(NOWHERE, project(point), copy.real),
        point,
        vec3f(surface.xy, surface.z * sun_past_clouds(point)),
        mix(cover_at(spot, level), cover_at(spot, coarser), slide_at(cells)),
        CHUNK_TINT * verdict_tint(item),
    );
}

// The last ring melts into the haze, so that the world has no edge.
fn beyond_the_world(point: vec3f) -> f32 {
    let edge = rings.cells * level_spacing(LAST_LEVEL);
    return smoothstep(0.6 * edge, edge, distance(point.xz, rings.eye.xz));
}

@fragment
fn ground_fragment(ground: GroundPoint) -> @location(0) vec4f {
    let range = max(distance(ground.point, frame.eye), 1e-4);
    let to_eye = (frame.eye - ground.point) / range;
    let normal = upward_normal(ground.surface.xy);
    let sun = saturate(ground.surface.z) * sun_past_props(ground.point);
    var lit = turf_color(ground.point, normal, sun, saturate(ground.cover), grains_at(ground.point.xz));
    if ROCKY && ground.cover.x < FULL_GROWTH {
        let pattern = rock_pattern(ground.point, 1.5 * frame.pixel * range / max(dot(normal, to_eye), 0.2));
        lit = mix(lit, rock_color(normal, sun, pattern), rock_share(normal, ground.cover.x, pattern));
    }
    let air = air_along(-to_eye, range);
    let color = lit * air.kept + air.added + ground.tint;
    return vec4f(mix(max(color, vec3f()), haze_color(-to_eye), beyond_the_world(ground.point)), 1.0);
}
