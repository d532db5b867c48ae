package dev.sward.renderer.planet;

import dev.sward.renderer.cull.Culler;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kernel;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.planet.Quadtree.Chunk;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import java.util.List;
import java.util.stream.IntStream;

/** The planet's ground and sea: the quadtree's chunks, culled by the horizon here and by the frustum on the GPU. */
final class PlanetTerrain implements Feature {
    static final Setting.Toggle CULLING =
            new Setting.Toggle("planet.culling", true, "skips the chunks below the horizon or out of view");
    /** Not offered to users. Tests turn it off, since a skirt would hide a crack. */
    static final Setting.Toggle SKIRTS =
            new Setting.Toggle("planet.skirts", true, "seals the pinholes that rounding leaves between chunks");

    static final List<Setting<?>> SETTINGS = List.of(CULLING);

    /** The quadtree never selects more. */
    static final int MOST_CHUNKS = 4096;

    private static final String DRAW = "planet/draw";
    private static final int GRID_SIDE = Shaders.whole(DRAW, "GRID_SIDE");
    private static final int PLOTS = Shaders.whole("planet/cull", "PLOTS");
    /** In cells. */
    private static final float SKIRT_DEPTH = 0.25f;

    private record Uniform(int chunks, float splitRange, float skirt, boolean culls) {}

    private final Records<Globe> globe;
    private final Records<Uniform> quadtree;
    private final Records<Chunk> chunks;
    private final Culler culler;
    private final Kernel cull;
    private final Drawing drawing;
    private int selected;

    PlanetTerrain(Kit kit) {
        globe = Globe.in(kit);
        quadtree = kit.records(DRAW, "quadtree", Uniform.class);
        chunks = kit.records(DRAW, "chunks", Chunk.class);
        culler = new Culler(kit, List.of(triangles()), MOST_CHUNKS, MOST_CHUNKS);
        cull = kit.kernel("planet/cull", "cull");
        drawing = kit.drawing(
                Drawing.Recipe.of(DRAW, "ground_vertex", "ground_fragment").frontFacesOnly());
    }

    /** How near the eye must be to split a chunk, in its sizes. */
    static float splitRange(General.Quality quality) {
        return (float) (0.8 + quality.detail());
    }

    @Override
    public void compute(Frame frame) {
        var settings = frame.settings();
        var eye = frame.state().eye();
        var land = PlanetLand.of(frame.state());
        float splitRange = splitRange(settings.get(General.QUALITY));
        boolean culls = settings.get(CULLING);
        var leaves = new Quadtree(land.chart().up(eye.x(), eye.z()), land.clearance(eye), splitRange).select();
        var risen = leaves.stream()
                .filter(chunk -> !culls || !chunk.isBelowHorizon(eye.y()))
                .toList();
        selected = leaves.size();
        globe.write(Globe.of(frame.state()));
        chunks.write(risen);
        quadtree.write(new Uniform(risen.size(), splitRange, settings.get(SKIRTS) ? SKIRT_DEPTH : 0, culls));
        try (var pass = frame.compute("planet")) {
            culler.cull(pass, cull, risen.size(), PLOTS * PLOTS);
        }
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        culler.draw(drawing.use(canvas));
    }

    @Override
    public void report(Counts counts) {
        counts.put("chunksSelected", selected);
        culler.report(counts, "chunksDrawn");
    }

    private static int[] triangles() {
        int cells = GRID_SIDE - 1;
        return IntStream.range(0, cells * cells)
                .map(cell -> cell / cells * GRID_SIDE + cell % cells)
                .flatMap(first -> IntStream.of(
                        first, first + 1, first + GRID_SIDE + 1, first, first + GRID_SIDE + 1, first + GRID_SIDE))
                .toArray();
    }
}
