package dev.sward.showcase.bench;

import dev.sward.renderer.scatter.Scatter;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Device;
import java.util.List;

/** What ten times the trees, rocks and wildflowers cost. What they add is measured from hills with none, and no grass. */
final class PropScaling {
    /** This amount of each kind draws about a tenth of the props that the greatest does. */
    private static final double FEW = 0.375;

    private static final Camera EYE = Scenes.HILLS.camera();

    /** More trees put the eye into a wood, so from there the props are nearer as well as more. From above they are not. */
    enum Viewpoint {
        GROUND("", EYE),
        ABOVE(" from above", new Camera(EYE.x(), 150, EYE.z(), EYE.yaw(), -20));

        private final String words;

        @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
        private final Camera camera;

        Viewpoint(String words, Camera camera) {
            this.words = words;
            this.camera = camera;
        }
    }

    private PropScaling() {}

    static List<BenchRow> rows(BenchSuite suite, Device device, Viewpoint from, Size size, int mostRounds) {
        try (var timer = new FrameTimer(device)) {
            var none = timer.enter(hills(from, 0), size);
            var few = timer.enter(hills(from, FEW), size);
            var many = timer.enter(hills(from, 1), size);
            timer.run(mostRounds);
            String name = "10x props" + from.words;
            String props = Scatter.KIND.name();
            double bare = none.frameMs();
            return List.of(
                    suite.row(name + ", frame", "ms", many.frameMs(), "1x", few.frameMs()),
                    suite.row(name + ", time added", "ms", many.frameMs() - bare, "1x", few.frameMs() - bare),
                    suite.row(name + ", memory", "MiB", many.mebibytes(props), "1x", few.mebibytes(props)),
                    suite.row(name + ", drawn", "props", many.count("propsDrawn"), "1x", few.count("propsDrawn")));
        }
    }

    private static Shot hills(Viewpoint from, double amount) {
        return new Shot(Scenes.HILLS, Scenes.HILLS.settings(), from.camera)
                .with(Grass.DENSITY, 0.0)
                .with(Scatter.TREES, amount)
                .with(Scatter.ROCKS, amount)
                .with(Scatter.FLOWERS, amount);
    }
}
