import package::cull::buckets::keep;

// For each item its bucket, or -1 to drop it.
@group(0) @binding(90) var<storage> choices: array<i32>;

@compute @workgroup_size(1)
fn choose(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
    let item = id.y * groups.x + id.x;
    if item < arrayLength(&choices) && choices[item] >= 0 {
        keep(item, u32(choices[item]));
    }
}
