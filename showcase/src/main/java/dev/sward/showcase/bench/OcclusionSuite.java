package dev.sward.showcase.bench;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.Scene;
import dev.sward.renderer.cull.Occlusion;
import dev.sward.renderer.gpu.Pipelines;
import dev.sward.renderer.scatter.Scatter;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.sim.FrameState;
import dev.sward.renderer.terrain.Terrain;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The five occlusion paths at the stops of a straight walk through the hills, at eye height. At each stop the paths take
 * turns, and the eye creeps on between frames, so that nothing that a moving eye pays for is cached.
 */
record OcclusionSuite(Size size) implements BenchSuite {
    private static final int STOPS = 6;
    private static final double METRES_BETWEEN_STOPS = 2000;
    private static final double BEARING = 75;
    private static final double EYE_HEIGHT = 1.6;
    /** Metres from one frame to the next. */
    private static final double CREEP = 0.01;

    private static final int TIMED_FRAMES = 2;
    private static final double BYTES_PER_MIB = 1 << 20;

    /** The audit leaves the grass out, so that no blade covers a mistake. */
    private static final Scene BARE_HILLS = Scene.of(
            "bare hills", "", Scenes.HILLS.camera(), List.of(Scatter.AUDITED, Terrain.KIND), settings -> settings);

    /** One path at one stop. */
    private record Sample(Occlusion path, double drawn, double wronglyHidden, double cullMs, double frameMs) {}

    /** Frames of the hills along the walk. */
    private static final class Walk {
        private double metres;

        FrameState next(Settings settings) {
            metres += CREEP;
            var place = Eye.direction(BEARING, 0).mul(metres);
            return Scenes.HILLS
                    .simulation(settings, new Camera(place.x, EYE_HEIGHT, place.z, BEARING, 0))
                    .state();
        }
    }

    @Override
    public String name() {
        return "occlusion";
    }

    @Override
    public List<BenchRow> run(AdapterOptions adapter) {
        try (var gpu = adapter.open()) {
            var rows = new ArrayList<>(walk(gpu.device()));
            for (var viewpoint : PropScaling.Viewpoint.values()) {
                rows.addAll(PropScaling.rows(this, gpu.device(), viewpoint, size, FrameTimer.MOST_ROUNDS));
            }
            rows.addAll(RainCost.rows(this, gpu.device(), size));
            return rows;
        }
    }

    private List<BenchRow> walk(Device device) {
        var samples = new ArrayList<Sample>();
        var mebibytes = new ArrayList<Double>();
        var walk = new Walk();
        try (var pipelines = new Pipelines(device);
                var plate = new Plate(device, size);
                var timed = new Renderer(pipelines, Scenes.HILLS);
                var audited = new Renderer(pipelines, BARE_HILLS);
                var progress = new Progress("Stop", STOPS)) {
            for (int stop = 0; stop < STOPS; stop++) {
                walk.metres = stop * METRES_BETWEEN_STOPS;
                plate.expose(timed, walk.next(Scenes.HILLS.settings()));
                for (Occlusion path : Occlusion.values()) {
                    samples.add(measure(path, walk, plate, timed, audited));
                }
                mebibytes.add(timed.gpuBytes() / BYTES_PER_MIB);
                progress.step();
            }
        }
        var rows = new ArrayList<BenchRow>();
        rows.addAll(means(samples, "drawn", "props", Sample::drawn));
        rows.addAll(means(samples, "wrongly hidden in all", "props", sample -> STOPS * sample.wronglyHidden()));
        rows.addAll(means(samples, "cull", "ms", Sample::cullMs));
        rows.addAll(means(samples, "frame", "ms", Sample::frameMs));
        rows.add(row("memory after 10 km", "MiB", mebibytes.getLast(), "at the start", mebibytes.getFirst()));
        return rows;
    }

    private static Sample measure(Occlusion path, Walk walk, Plate plate, Renderer timed, Renderer audited) {
        var settings = Scenes.HILLS.settings().with(Occlusion.PATH, path);
        double frameMs = Double.POSITIVE_INFINITY;
        for (int frame = 0; frame < TIMED_FRAMES; frame++) {
            frameMs = Math.min(frameMs, plate.expose(timed, walk.next(settings)));
        }
        var passMs = audited.profile(walk.next(settings.with(General.SAMPLES, 1)), plate.target());
        var counts = audited.counts().join();
        return new Sample(
                path,
                counts.getOrDefault("propsDrawn", 0L),
                counts.getOrDefault("propsWronglyHidden", 0L),
                passMs.getOrDefault("cull", 0.0) + counts.getOrDefault("cullCpuMicros", 0L) / 1e3,
                frameMs);
    }

    private List<BenchRow> means(List<Sample> samples, String figure, String unit, ToDoubleFunction<Sample> value) {
        String baseline = Occlusion.PATH.format(Occlusion.FRUSTUM);
        return Stream.of(Occlusion.values())
                .map(path -> row(
                        Occlusion.PATH.format(path) + ", " + figure,
                        unit,
                        mean(samples, path, value),
                        baseline,
                        mean(samples, Occlusion.FRUSTUM, value)))
                .toList();
    }

    private static double mean(List<Sample> samples, Occlusion path, ToDoubleFunction<Sample> value) {
        return samples.stream()
                .filter(sample -> sample.path() == path)
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }
}
