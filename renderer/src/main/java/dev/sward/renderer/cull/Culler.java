package dev.sward.renderer.cull;

import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Kernel;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.webgpu.Buffer;
import dev.sward.webgpu.BufferUsage;
import dev.sward.webgpu.ComputePassEncoder;
import dev.sward.webgpu.IndexFormat;
import dev.sward.webgpu.RenderPassEncoder;
import dev.sward.wgsl.WgslType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3i;
import org.joml.Vector3ic;

/**
 * Culls items on the GPU and draws the survivors indirectly, one mesh a bucket: see {@code cull/buckets.wesl}.
 * A kit holds at most one.
 */
public final class Culler {
    private static final String BUCKETS = "cull/buckets";
    private static final String COMPACT = "cull/compact";
    private static final int VERTEX_BITS = Shaders.whole(BUCKETS, "VERTEX_BITS");
    private static final int BATCH_BITS = Shaders.whole(BUCKETS, "BATCH_BITS");
    private static final int BLOCK_WORDS = Shaders.whole(COMPACT, "BLOCK_WORDS");
    private static final WgslType.Struct OUTCOME = Shaders.linked(BUCKETS).struct("Outcome");
    private static final long BUCKET_STRIDE =
            Shaders.linked(BUCKETS).struct("Bucket").size();
    /** About this many vertices make an instance. */
    private static final int BATCH_VERTICES = 512;

    private record Culling(List<Vector3ic> meshes, int buckets, int words, int capacity) {}

    private final List<Vector3ic> meshes = new ArrayList<>();
    private final int maxItems;
    private final int capacity;
    private final Records<Culling> culling;
    private final Buffer outcome;
    private final Buffer indices;
    private final Kernel count;
    private final Kernel total;
    private final Kernel list;

    /**
     * Makes room for the masks and the survivors.
     *
     * @param triangles each bucket's mesh, as vertex numbers in threes
     * @param maxItems the most items that a frame culls
     * @param capacity the most that it draws
     */
    public Culler(Kit kit, List<int[]> triangles, int maxItems, int capacity) {
        this.maxItems = maxItems;
        this.capacity = capacity;
        long words = (long) triangles.size() * words(maxItems);
        kit.bind("kept", kit.storage(COMPACT, "masks", words + 1));
        kit.storage(COMPACT, "word_starts", words + 1);
        kit.storage(COMPACT, "block_starts", words / BLOCK_WORDS + 1);
        kit.bind("survivors", kit.storage(COMPACT, "new_survivors", capacity));
        outcome = kit.storage(COMPACT, "new_outcome", 1, BufferUsage.INDIRECT, BufferUsage.UNIFORM);
        kit.bind("outcome", outcome);
        kit.bind("kernel_outcome", outcome);
        indices = kit.indices("batches", batches(triangles));
        culling = kit.records(BUCKETS, "culling", Culling.class);
        count = kit.kernel(COMPACT, "count");
        total = kit.kernel(COMPACT, "total");
        list = kit.kernel(COMPACT, "list");
    }

    /** Runs a kernel with a thread an item, which calls {@code keep} on those in view, and lists the survivors. */
    public void cull(ComputePassEncoder pass, Kernel chooser, int items) {
        cull(pass, chooser, items, 1);
    }

    /** As {@link #cull(ComputePassEncoder, Kernel, int)}, with several threads an item. Any of them may keep it. */
    public void cull(ComputePassEncoder pass, Kernel chooser, int items, int threadsAnItem) {
        cullByThreads(pass, chooser, items, items * threadsAnItem);
    }

    /** As {@link #cull(ComputePassEncoder, Kernel, int)}, with any number of threads. */
    public void cullByThreads(ComputePassEncoder pass, Kernel chooser, int items, int threads) {
        if (items > maxItems) {
            throw new IllegalArgumentException(items + " items to cull, but room for " + maxItems);
        }
        culling.write(new Culling(meshes, meshes.size(), words(items), capacity));
        chooser.run(pass, threads);
        int words = meshes.size() * words(items);
        count.run(pass, words / BLOCK_WORDS + 1);
        total.run(pass, 1);
        list.run(pass, words);
    }

    /** Runs a kernel with a thread a survivor. Its workgroup size is {@code SURVIVORS_A_WORKGROUP}. */
    public void forEachSurvivor(ComputePassEncoder pass, Kernel kernel) {
        kernel.runIndirect(pass, outcome, OUTCOME.member("workgroups").offset());
    }

    /** Draws every bucket with the pass's pipeline, whose vertex function calls {@code drawn}. */
    public void draw(RenderPassEncoder pass) {
        draw(pass, 0, meshes.size());
    }

    /** Draws the buckets from the first up to, but not with, the end. */
    public void draw(RenderPassEncoder pass, int first, int end) {
        pass.setIndexBuffer(indices, IndexFormat.UINT32);
        for (int bucket = first; bucket < end; bucket++) {
            pass.drawIndexedIndirect(outcome, OUTCOME.member("buckets").offset() + bucket * BUCKET_STRIDE);
        }
    }

    /** Reports how many items the last frame drew. */
    public void report(Counts counts, String name) {
        counts.read(name, outcome, OUTCOME.member("survivors").offset());
    }

    private static int words(int items) {
        return Math.max(1, Math.ceilDiv(items, Integer.SIZE));
    }

    private int[] batches(List<int[]> triangles) {
        var all = IntStream.builder();
        int first = 0;
        for (int bucket = 0; bucket < triangles.size(); bucket++) {
            int[] mesh = triangles.get(bucket);
            int vertices = Arrays.stream(mesh).max().orElseThrow() + 1;
            if (vertices > 1 << VERTEX_BITS) {
                throw new IllegalArgumentException("a culled mesh has at most " + (1 << VERTEX_BITS) + " vertices");
            }
            int batch = Math.clamp(BATCH_VERTICES / vertices, 1, 1 << BATCH_BITS);
            for (int item = 0; item < batch; item++) {
                for (int vertex : mesh) {
                    all.add((((bucket << BATCH_BITS) | item) << VERTEX_BITS) | vertex);
                }
            }
            meshes.add(new Vector3i(batch * mesh.length, first, batch));
            first += batch * mesh.length;
        }
        return all.build().toArray();
    }
}
