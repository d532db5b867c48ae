// Turns the masks that `keep` set into a list of survivors and the indirect commands that draw them.
import package::cull::buckets::{Bucket, Outcome, SURVIVORS_A_WORKGROUP, culling, flat_workgroup};

@group(0) @binding(24) var<storage, read_write> masks: array<u32>;
// For each word of the masks, the survivors before it in its block.
@group(0) @binding(25) var<storage, read_write> word_starts: array<u32>;
// For each block, its survivors; and after `total`, the survivors before it.
@group(0) @binding(28) var<storage, read_write> block_starts: array<u32>;
@group(0) @binding(26) var<storage, read_write> new_outcome: Outcome;
@group(0) @binding(27) var<storage, read_write> new_survivors: array<u32>;

const BLOCK_WORDS = 32u;
const THREADS = 64u;
const WORKGROUPS_A_ROW = 32768u;

var<workgroup> shares: array<u32, THREADS>;

fn mask_words() -> u32 {
    return culling.words * culling.buckets;
}

// There is a start for the word after the last, too.
fn blocks() -> u32 {
    return mask_words() / BLOCK_WORDS + 1u;
}

fn start_of(word: u32) -> u32 {
    return block_starts[word / BLOCK_WORDS] + word_starts[word];
}

// A thread a block.
@compute @workgroup_size(THREADS)
fn count(@builtin(global_invocation_id) id: vec3u) {
    if id.x >= blocks() {
        return;
    }
    let end = min((id.x + 1u) * BLOCK_WORDS, mask_words() + 1u);
    var sum = 0u;
    for (var word = id.x * BLOCK_WORDS; word < end; word++) {
        word_starts[word] = sum;
        sum += countOneBits(masks[word]);
    }
    block_starts[id.x] = sum;
}

// One workgroup: each thread adds up its share of the blocks, and then numbers them.
@compute @workgroup_size(THREADS)
fn total(@builtin(local_invocation_index) thread: u32) {
    let share = (blocks() + THREADS - 1u) / THREADS;
    let first = min(thread * share, blocks());
    let end = min(first + share, blocks());
    var sum = 0u;
    for (var block = first; block < end; block++) {
        sum += block_starts[block];
    }
    shares[thread] = sum;
    workgroupBarrier();

    var before = 0u;
    for (var other = 0u; other < thread; other++) {
        before += shares[other];
    }
    for (var block = first; block < end; block++) {
        let own = block_starts[block];
        block_starts[block] = before;
        before += own;
    }
    storageBarrier();

    if thread < culling.buckets {
        new_outcome.buckets[thread] = describe(thread);
    }
    if thread == 0u {
        let kept = survivors_before(culling.buckets);
        let groups = (kept + SURVIVORS_A_WORKGROUP - 1u) / SURVIVORS_A_WORKGROUP;
        new_outcome.survivors = kept;
        new_outcome.workgroups = vec3u(min(groups, WORKGROUPS_A_ROW), (groups + WORKGROUPS_A_ROW - 1u) / WORKGROUPS_A_ROW, 1u);
    }
}

// Past the capacity the last buckets, which hold the farthest items, lose theirs.
fn survivors_before(bucket: u32) -> u32 {
    return min(start_of(bucket * culling.words), culling.capacity);
}

fn describe(bucket: u32) -> Bucket {
    let mesh = culling.meshes[bucket];
    let first = survivors_before(bucket);
    let items = survivors_before(bucket + 1u) - first;
    return Bucket(mesh.x, (items + mesh.z - 1u) / mesh.z, mesh.y, 0, 0u, first, items, mesh.z);
}

// A thread a word. It leaves the masks clear for the next frame.
@compute @workgroup_size(THREADS)
fn list(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) thread: u32,
) {
    let word = flat_workgroup(group, groups) * THREADS + thread;
    if word >= mask_words() {
        return;
    }
    var bits = masks[word];
    masks[word] = 0u;
    let first_item = (word % culling.words) * 32u;
    for (var place = start_of(word); bits != 0u && place < culling.capacity; place++) {
        new_survivors[place] = first_item + firstTrailingBit(bits);
        bits &= bits - 1u;
    }
}
