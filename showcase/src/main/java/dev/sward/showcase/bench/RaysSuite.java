package dev.sward.showcase.bench;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Device;
import java.util.List;

/** Tracing against the tutorial's marching, in time and in error, and how tracing scales. */
record RaysSuite(Size size, int mostRounds) implements BenchSuite {
    private static final int REFERENCE_SAMPLES = 128;

    private static final Shot TRACE =
            Shot.of(Scenes.MEADOW).with(General.MODE, General.Mode.TRACE).with(General.SAMPLES, 1);
    private static final Shot MARCH = TRACE.with(General.MODE, General.Mode.MARCH);
    private static final Shot FINE_TRACE = TRACE.with(General.SAMPLES, 16);

    RaysSuite(Size size) {
        this(size, FrameTimer.MOST_ROUNDS);
    }

    @Override
    public String name() {
        return "rays";
    }

    @Override
    public List<BenchRow> run(AdapterOptions adapter) {
        try (var gpu = adapter.open();
                var timer = new FrameTimer(gpu.device())) {
            var trace = timer.enter(TRACE, size);
            var march = timer.enter(MARCH, size);
            var fine = timer.enter(FINE_TRACE, size);
            var bare = timer.enter(TRACE.with(Grass.DENSITY, 0.0), size);
            var small = timer.enter(TRACE, size.times(Math.sqrt(0.1)));
            timer.run(mostRounds);
            return List.of(
                    row("march, frame", "ms", march.frameMs(), "trace", trace.frameMs()),
                    row(
                            "march, time added",
                            "ms",
                            march.frameMs() - bare.frameMs(),
                            "trace",
                            trace.frameMs() - bare.frameMs()),
                    row("trace at 16 samples, frame", "ms", fine.frameMs(), "march at 1", march.frameMs()),
                    error(gpu.device()),
                    row("10x pixels, frame", "ms", trace.frameMs(), "1x", small.frameMs()),
                    row("10x pixels, memory", "MiB", trace.mebibytes(), "1x", small.mebibytes()));
        }
    }

    private BenchRow error(Device device) {
        try (var plate = new Plate(device, size);
                var renderer = new Renderer(device, Scenes.MEADOW)) {
            plate.converge(renderer, TRACE.stateAt(0), REFERENCE_SAMPLES, "Reference sample");
            Picture reference = plate.read();
            plate.expose(renderer, FINE_TRACE.stateAt(0));
            double fine = plate.read().psnr(reference);
            plate.expose(renderer, MARCH.stateAt(0));
            return row(
                    "trace at 16 samples, PSNR",
                    "dB",
                    fine,
                    "march at 1",
                    plate.read().psnr(reference));
        }
    }
}
