package dev.sward.showcase.bench;

import dev.sward.renderer.blades.Blades;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import java.util.List;

/** The tiled blades against False Earth's grid, and how they scale. What blades add is measured from a bare meadow. */
record BladesSuite(Size size, int mostRounds) implements BenchSuite {
    BladesSuite(Size size) {
        this(size, FrameTimer.MOST_ROUNDS);
    }

    @Override
    public String name() {
        return "blades";
    }

    @Override
    public List<BenchRow> run(AdapterOptions adapter) {
        Shot meadow = Shot.of(Scenes.MEADOW);
        try (var gpu = adapter.open();
                var timer = new FrameTimer(gpu.device())) {
            var bare = timer.enter(meadow.with(Grass.DENSITY, 0.0), size);
            var tiled = timer.enter(meadow, size);
            var grid = timer.enter(meadow.with(Blades.STRATEGY, Blades.Strategy.GRID), size);
            // With this dense reach both fields fit whole, so they differ only in the number of blades at each range.
            Shot uncapped = meadow.with(Blades.DENSE_REACH, Blades.DENSE_REACH.min());
            var sparse = timer.enter(uncapped, size);
            var dense = timer.enter(
                    uncapped.with(Grass.DENSITY, 10 * meadow.settings().get(Grass.DENSITY)), size);
            var small = timer.enter(meadow, size.times(Math.sqrt(0.1)));
            timer.run(mostRounds);
            String blades = Blades.KIND.name();
            double added = tiled.frameMs() - bare.frameMs();
            return List.of(
                    row("grid, time added", "ms", grid.frameMs() - bare.frameMs(), "tiled", added),
                    row("grid, frame", "ms", grid.frameMs(), "tiled", tiled.frameMs()),
                    row("grid, memory", "MiB", grid.mebibytes(blades), "tiled", tiled.mebibytes(blades)),
                    row("grid, drawn", "blades", grid.count("bladesDrawn"), "tiled", tiled.count("bladesDrawn")),
                    row(
                            "10x blades, time added",
                            "ms",
                            dense.frameMs() - bare.frameMs(),
                            "1x",
                            sparse.frameMs() - bare.frameMs()),
                    row("10x blades, memory", "MiB", dense.mebibytes(blades), "1x", sparse.mebibytes(blades)),
                    row("10x blades, drawn", "blades", dense.count("bladesDrawn"), "1x", sparse.count("bladesDrawn")),
                    row("10x pixels, frame", "ms", tiled.frameMs(), "1x", small.frameMs()),
                    row("10x pixels, memory", "MiB", tiled.mebibytes(), "1x", small.mebibytes()));
        }
    }
}
