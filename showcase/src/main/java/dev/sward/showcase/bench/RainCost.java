package dev.sward.showcase.bench;

import dev.sward.renderer.weather.Precipitation;
import dev.sward.renderer.world.Weather;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Device;
import java.util.List;

/** What rain adds to a frame of the hills: with its clouds, and the drops alone. */
final class RainCost {
    private RainCost() {}

    static List<BenchRow> rows(BenchSuite suite, Device device, Size size) {
        var rainy = Shot.of(Scenes.HILLS).with(Weather.TYPE, Weather.Type.RAIN);
        try (var timer = new FrameTimer(device)) {
            var clear = timer.enter(Shot.of(Scenes.HILLS), size);
            var rain = timer.enter(rainy, size);
            var dry = timer.enter(rainy.with(Precipitation.PARTICLES, 0), size);
            timer.run();
            return List.of(
                    suite.row("rain, frame", "ms", rain.frameMs(), "clear", clear.frameMs()),
                    suite.row("rain's drops, frame", "ms", rain.frameMs(), "the same sky, no drops", dry.frameMs()));
        }
    }
}
