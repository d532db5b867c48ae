package dev.sward.showcase.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.settings.General;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.webgpu.Gpu;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FalseEarthSceneTest {
    private static final Size SIZE = new Size(160, 90);

    @Test
    void atTwelveSecondsItShowsWavesAndFlowersWithNoInput() {
        var shot = Shot.of(FalseEarthScene.SCENE).with(General.SAMPLES, 1);
        try (var gpu = Gpu.open();
                var plate = new Plate(gpu.device(), SIZE);
                var renderer = new Renderer(gpu.device(), shot.scene())) {
            plate.expose(renderer, shot.stateAt(12));
            var counts = renderer.counts().join();
            assertThat(counts.get("wavesAlive")).isGreaterThanOrEqualTo(2);
            assertThat(counts.get("flowersDrawn")).isGreaterThan(500);

            byte[] rgba = plate.read().rgba();
            IntPredicate pink = at -> level(rgba, at) > 150 && level(rgba, at) > level(rgba, at + 1) + 30;
            IntPredicate teal = at -> level(rgba, at + 1) > 130 && level(rgba, at + 1) > level(rgba, at) + 50;
            assertThat(shareOfTheGround(pink)).isBetween(0.01, 0.3);
            assertThat(shareOfTheGround(teal)).isBetween(0.02, 0.4);
        }
    }

    private static int level(byte[] rgba, int at) {
        return rgba[at] & 0xff;
    }

    /** Of the picture's lower half. The test is given where a pixel's bytes start. */
    private static double shareOfTheGround(IntPredicate test) {
        int half = SIZE.width() * SIZE.height() / 2;
        return IntStream.range(half, 2 * half)
                        .map(pixel -> 4 * pixel)
                        .filter(test)
                        .count()
                / (double) half;
    }
}
