package dev.sward.renderer.flowers;

import dev.sward.renderer.cull.Culler;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Counts;
import dev.sward.renderer.gpu.Drawing;
import dev.sward.renderer.gpu.Kernel;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.gpu.Records;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.sim.Sowing;
import dev.sward.webgpu.Buffer;
import java.util.List;
import org.joml.Vector3fc;
import org.joml.Vector4i;
import org.joml.Vector4ic;

/** Flowers that are sown, grow, open and die on the GPU. */
public final class Flowers implements Feature {
    /** Which species come up. */
    public enum Mix {
        WILD(0, Species.WILD),
        POPPY(Species.POPPY),
        DAISY(Species.DAISY),
        BUTTERCUP(Species.BUTTERCUP),
        CORNFLOWER(Species.CORNFLOWER),
        COSMOS(Species.COSMOS),
        LOTUS(Species.LOTUS);

        private final int first;
        private final int count;

        Mix(Species only) {
            this(Species.ALL.indexOf(only), 1);
        }

        Mix(int first, int count) {
            this.first = first;
            this.count = count;
        }
    }

    public static final Setting.Toggle SHOWN = new Setting.Toggle("flowers", true, "whether there are flowers");
    public static final Setting.Choice<Mix> SPECIES =
            Setting.Choice.of("flowers.species", Mix.WILD, "which flowers come up");
    public static final Setting.Real SIZE =
            new Setting.Real("flowers.scale", 1.0, 0.25, 4, "", "what a blossom's size is multiplied by");
    public static final Setting.Real GLOW =
            new Setting.Real("flowers.glow", 0.0, 0, 8, "", "the light of the petals' rims and of their pulse");
    public static final Setting.Color GLOW_COLOR =
            new Setting.Color("flowers.glow-color", 0xffc8e6, "the pulse that runs up a petal");

    public static final Kind KIND = new Kind(
                    "flowers",
                    List.of(SHOWN, Sowing.DENSITY, Sowing.BURST, Sowing.LIFE, SPECIES, SIZE, GLOW, GLOW_COLOR),
                    settings -> settings.get(SHOWN),
                    Flowers::new)
            .with(Sowing::new);

    private static final String STEP = "flowers/step";

    private record Uniform(
            Vector4ic firstVertices,
            int now,
            Vector3fc glowColor,
            float glow,
            float life,
            float size,
            float detail,
            int firstSpecies,
            int species) {}

    private final Ring ring;
    private final Vector4i firstVertices = new Vector4i();
    private final Records<Uniform> garden;
    private final Records<Uniform> kernelGarden;
    private final Buffer alive;
    private final Culler culler;
    private final Kernel step;
    private final Drawing drawing;

    private Flowers(Kit kit) {
        var model = new Model();
        var levels = model.levels();
        for (int level = 0; level < levels.size(); level++) {
            firstVertices.setComponent(level, levels.get(level).first());
        }
        VertexAnimation.bake(kit, model);
        kit.records(Model.MODULE, "vertices", Model.Vertex.class).write(model.vertices());
        kit.records(Model.MODULE, "looks", Species.Look.class)
                .write(Species.ALL.stream().map(Species::look).toList());
        ring = new Ring(kit);
        garden = kit.records("flowers/flower", "garden", Uniform.class);
        kernelGarden = kit.records(STEP, "kernel_garden", Uniform.class);
        alive = kit.storage(STEP, "alive", 1);
        kit.bind("poses", kit.storage(STEP, "new_poses", Ring.SLOTS));
        culler = new Culler(kit, levels.stream().map(Model.Level::triangles).toList(), Ring.SLOTS, Ring.SLOTS);
        step = kit.kernel(STEP, "step_flower");
        drawing = kit.drawing(Drawing.Recipe.of("flowers/draw", "flower_vertex", "flower_fragment"));
    }

    @Override
    public void compute(Frame frame) {
        var settings = frame.settings();
        var mix = settings.get(SPECIES);
        var uniform = new Uniform(
                firstVertices,
                Ring.milliseconds(frame.state().time()),
                settings.color(GLOW_COLOR),
                settings.number(GLOW),
                settings.number(Sowing.LIFE),
                settings.number(SIZE),
                (float) settings.get(General.QUALITY).detail(),
                mix.first,
                mix.count);
        garden.write(uniform);
        kernelGarden.write(uniform);
        ring.update(frame);
        frame.encoder().clearBuffer(alive);
        try (var pass = frame.compute("flowers")) {
            culler.cull(pass, step, Ring.SLOTS);
        }
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        culler.draw(drawing.use(canvas));
    }

    @Override
    public void report(Counts counts) {
        counts.read("flowersAlive", alive, 0);
        culler.report(counts, "flowersDrawn");
    }
}
