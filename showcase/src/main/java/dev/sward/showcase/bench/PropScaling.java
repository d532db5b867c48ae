package dev.sward.showcase.bench;

import dev.sward.renderer.scatter.Scatter;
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

    private PropScaling() {}

    static List<BenchRow> rows(BenchSuite suite, Device device, Size size, int mostRounds) {
        try (var timer = new FrameTimer(device)) {
            var none = timer.enter(hills(0), size);
            var few = timer.enter(hills(FEW), size);
            var many = timer.enter(hills(1), size);
            timer.run(mostRounds);
            String props = Scatter.KIND.name();
            double bare = none.frameMs();
            return List.of(
                    suite.row("10x props, time added", "ms", many.frameMs() - bare, "1x", few.frameMs() - bare),
                    suite.row("10x props, memory", "MiB", many.mebibytes(props), "1x", few.mebibytes(props)),
                    suite.row("10x props, drawn", "props", many.count("propsDrawn"), "1x", few.count("propsDrawn")));
        }
    }

    private static Shot hills(double amount) {
        return Shot.of(Scenes.HILLS)
                .with(Grass.DENSITY, 0.0)
                .with(Scatter.TREES, amount)
                .with(Scatter.ROCKS, amount)
                .with(Scatter.FLOWERS, amount);
    }
}
