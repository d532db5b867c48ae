package dev.sward.renderer.terrain;

import dev.sward.renderer.cull.Culler;
import dev.sward.renderer.cull.Sieve;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.world.Ground;
import dev.sward.renderer.world.Rings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2i;
import org.joml.Vector2ic;

/** The ground's mesh: a ring of chunks for each level of the ground, nearest first. */
public final class Terrain implements Feature {
    public static final Kind KIND = new Kind("terrain", List.of(), _ -> true, Terrain::new);

    private static final String CHUNKS = "terrain/chunks";
    private static final int CELLS = Shaders.whole(CHUNKS, "CHUNK_CELLS");
    private static final int TURF_BUCKET = Shaders.whole(CHUNKS, "TURF_BUCKET");
    private static final int ROCKY_BUCKET = Shaders.whole(CHUNKS, "ROCKY_BUCKET");
    /** Either end of a span may lie up to two chunks past its ring's reach. */
    private static final int MOST_CHUNKS_A_SIDE = 2 * (Rings.DETAIL.max() / CELLS + 2);

    private static final int MOST_CHUNKS = Ground.LEVELS * MOST_CHUNKS_A_SIDE * MOST_CHUNKS_A_SIDE;

    private record Chunk(Vector2ic first, int level) {}

    /** A level's cells along one axis. Its ends lie on the chunks of the next level. */
    private record Span(int first, int end) {
        static final Span EMPTY = new Span(0, 0);

        static Span around(double cell, int reach) {
            int grain = 2 * CELLS;
            return new Span(
                    (int) Math.floor((cell - reach) / grain) * grain, (int) Math.ceil((cell + reach) / grain) * grain);
        }

        boolean holdsCoarser(int cell) {
            return 2 * cell >= first && 2 * cell < end;
        }
    }

    private record Selected(int chunks) {}

    private final Records<Chunk> chunks;
    private final Records<Selected> selected;
    private final Culler culler;
    private final Sieve sieve;
    private final Drawing turf;
    private final Drawing rocky;

    private Terrain(Kit kit) {
        chunks = kit.records(CHUNKS, "chunks", Chunk.class);
        selected = kit.records(CHUNKS, "selected", Selected.class);
        culler = new Culler(kit, List.of(triangles(), triangles()), MOST_CHUNKS, MOST_CHUNKS);
        sieve = new Sieve(kit, culler, kit.kernel("terrain/cull", "cull"), MOST_CHUNKS, MOST_CHUNKS);
        var recipe = Drawing.Recipe.of("terrain/draw", "ground_vertex", "ground_fragment")
                .frontFacesOnly();
        turf = kit.drawing(recipe.constant("ROCKY", 0));
        rocky = kit.drawing(recipe.constant("ROCKY", 1));
    }

    @Override
    public void compute(Frame frame) {
        var rings = select(frame.view().eye(), frame.settings().get(Rings.DETAIL));
        chunks.write(rings);
        selected.write(new Selected(rings.size()));
        sieve.cull(frame);
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        culler.draw(turf.use(canvas), TURF_BUCKET, TURF_BUCKET + 1);
        culler.draw(rocky.use(canvas), ROCKY_BUCKET, ROCKY_BUCKET + 1);
    }

    @Override
    public void report(Counts counts) {
        sieve.report(counts, "chunks");
    }

    private static List<Chunk> select(Eye eye, int ringCells) {
        var selected = new ArrayList<Chunk>();
        var innerX = Span.EMPTY;
        var innerZ = Span.EMPTY;
        for (int level = 0; level < Ground.LEVELS; level++) {
            var spanX = Span.around(eye.x() / Ground.spacing(level), ringCells);
            var spanZ = Span.around(eye.z() / Ground.spacing(level), ringCells);
            for (int z = spanZ.first(); z < spanZ.end(); z += CELLS) {
                for (int x = spanX.first(); x < spanX.end(); x += CELLS) {
                    if (!innerX.holdsCoarser(x) || !innerZ.holdsCoarser(z)) {
                        selected.add(new Chunk(new Vector2i(x, z), level));
                    }
                }
            }
            innerX = spanX;
            innerZ = spanZ;
        }
        return selected;
    }

    private static int[] triangles() {
        int row = CELLS + 1;
        return IntStream.range(0, CELLS * CELLS)
                .map(cell -> cell / CELLS * row + cell % CELLS)
                .flatMap(first -> IntStream.of(first, first + row, first + row + 1, first, first + row + 1, first + 1))
                .toArray();
    }
}
