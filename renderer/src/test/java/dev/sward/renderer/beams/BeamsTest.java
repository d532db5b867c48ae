package dev.sward.renderer.beams;

import static dev.sward.renderer.beams.Staged.wave;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.flowers.Flowers;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Wave;
import dev.sward.renderer.terrain.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamsTest {
    private static final int WIDTH = 61;
    private static final int HEIGHT = 120;

    @AutoClose
    private static final Studio studio = Studio.of(Terrain.KIND, Flowers.KIND, Beams.KIND);

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aHillHidesTheFootOfABeam(int samples) {
        String[] changes = {"beams=on", "flowers=off", "waves.glow=0", "terrain.hills=40", "samples=" + samples};
        var land = Staged.state(studio, Studio.EYE_LEVEL, List.of(), changes).land();
        // A place from which the ground rises for 30 m, and then falls far out of sight.
        int x = IntStream.iterate(0, at -> at + 10)
                .filter(at -> land.height(at, -30) > Math.max(land.height(at, 0) + 2, land.height(at, -120) + 12))
                .findFirst()
                .orElseThrow();
        var camera = new Camera(x, 1.6, 0, 0, 0);
        var without = render(camera, List.of(), changes);
        var behind = render(camera, List.of(wave(x, -120, 0.01)), changes);
        var before = render(camera, List.of(wave(x, -8, 0.01)), changes);

        int skyline = IntStream.range(0, HEIGHT)
                .filter(y -> without.at(WIDTH / 2, y).brightness() > 5)
                .findFirst()
                .orElseThrow();
        assertThat(skyline).isBetween(10, HEIGHT / 2);
        assertThat(brightened(behind, without, 0, skyline)).containsOnly(true);
        assertThat(brightened(behind, without, skyline + 1, HEIGHT)).containsOnly(false);
        assertThat(brightened(before, without, 0, skyline + 8)).containsOnly(true);
    }

    @Test
    void beamsFallAtTheirRateWhateverTheFrameRate() {
        var direct = studio.simulation(Studio.EYE_LEVEL, "beams=on", "beams.rate=60");
        var stepped = studio.simulation(Studio.EYE_LEVEL, "beams=on", "beams.rate=60");
        direct.advanceTo(100_000);
        IntStream.rangeClosed(0, 1000).forEach(frame -> stepped.advanceTo(99_960 + frame / 25.0));

        var waves = direct.state().all(Wave.class);
        assertThat(waves).hasSizeBetween(29, 32).isEqualTo(stepped.state().all(Wave.class));
        assertThat(waves.stream().map(Wave::x)).doesNotHaveDuplicates();
        assertThat(studio.simulation(Studio.EYE_LEVEL).state().all(Wave.class)).isEmpty();
    }

    @Test
    void aClickCallsABeamWhoseFlowersBloomAsItsRingReachesThem() {
        var simulation = studio.simulation(
                new Camera(0, 20, 0, 0, -90), "beams=on", "beams.rate=0", "flowers.density=0", "flowers.burst=0");
        simulation.click(0.5, 0.5, 1);
        var wave = simulation.state().all(Wave.class).getFirst();
        assertThat(Math.hypot(wave.x(), wave.z())).isLessThan(0.01);

        var drawn = List.of(0.0, 0.3, 0.5, 0.9).stream()
                .map(progress -> {
                    simulation.advanceTo(wave.time() + progress * wave.life());
                    studio.render(simulation.state(), 32, 32);
                    return studio.counts().get("flowersDrawn");
                })
                .toList();
        assertThat(studio.counts()).containsEntry("wavesAlive", 1L).containsEntry("flowersAlive", 256L);
        // The ring has swept 21% and 59% of the flowers' disc, and each waits a moment more.
        assertThat(drawn.get(0)).isZero();
        assertThat(drawn.get(1)).isBetween(25L, 64L);
        assertThat(drawn.get(2)).isBetween(105L, 165L);
        assertThat(drawn.get(3)).isEqualTo(256);
    }

    private static Pixels render(Camera camera, List<Wave> waves, String... changes) {
        return studio.render(Staged.state(studio, camera, waves, changes), WIDTH, HEIGHT);
    }

    /** For some rows of the middle column. */
    private static List<Boolean> brightened(Pixels with, Pixels without, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(y ->
                        with.at(WIDTH / 2, y).blue() > without.at(WIDTH / 2, y).blue() + 3)
                .toList();
    }
}
