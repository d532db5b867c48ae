package dev.sward.renderer.clumps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.sim.Camera;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ClumpsTest {
    private static final String CLUMPS = "mode=clumps";
    private static final Studio studio = Studio.of(Clumps.KIND);

    @AfterAll
    static void close() {
        studio.close();
    }

    @Test
    void halfAMillionClumpsCoverTheGround() {
        var picture = studio.render(new Camera(0, 1.6, 0, 0, -28), CLUMPS, "terrain.hills=0", "terrain.ridges=0");
        assertThat(count("clumpsPlaced")).isBetween(500_000L, 520_000L);
        // Nothing else is drawn, so a gap is black.
        assertThat(picture.share(pixel -> pixel.green() > 2 && pixel.green() > pixel.blue()))
                .isGreaterThan(0.6);
    }

    @Test
    void clumpsThatHaveShrunkAwayAreNotDrawn() {
        studio.render(Studio.EYE_LEVEL, CLUMPS, "clumps.fade-near=40");
        long many = count("clumpsDrawn");
        studio.render(Studio.EYE_LEVEL, CLUMPS, "clumps.fade-near=4", "clumps.fade-far=10");
        assertThat(count("clumpsDrawn")).isBetween(100L, many / 20);
        studio.render(new Camera(0, 70, 0, 0, -90), CLUMPS, "terrain.hills=0", "terrain.ridges=0");
        assertThat(count("clumpsDrawn")).isZero();
    }

    @Test
    void tipsAreBrighterThanRoots() {
        var picture = studio.render(
                new Camera(0, 0.3, 0, 0, 0), CLUMPS, "terrain.hills=0", "terrain.ridges=0", "wind.gusts=0");
        assertThat(picture.mean(0, 0.3, 1, 0.5).green())
                .isGreaterThan(1.4 * picture.mean(0, 0.7, 1, 0.9).green());
    }

    @Test
    void onlyWindMovesThem() {
        assertThat(at(0, "0").shareDiffering(at(0.7, "0"), 2)).isZero();
        assertThat(at(0, "29").shareDiffering(at(0.7, "29"), 2)).isGreaterThan(0.2);
    }

    @Test
    void theFieldIsTheSameHoweverTheEyeGotThere() {
        var end = new Camera(-250_000.5, 1.6, 17.2, 40, -15);
        studio.render(new Camera(-250_030, 1.6, 50, 0, 0), CLUMPS);
        studio.render(new Camera(-249_990, 1.6, -20, 0, 0), CLUMPS);
        var walked = studio.render(end, CLUMPS);
        try (var fresh = Studio.of(Clumps.KIND)) {
            assertThat(fresh.render(end, CLUMPS).shareDiffering(walked, 0)).isZero();
            assertThat(fresh.counts()).isEqualTo(studio.counts());
        }
    }

    @Test
    void densityRunsDownToNothing() {
        studio.render(Studio.EYE_LEVEL, CLUMPS, "blades.density=0");
        assertThat(count("clumpsPlaced") + count("clumpsDrawn")).isZero();
    }

    private static Pixels at(double time, String wind) {
        var settings = studio.settings(CLUMPS, "sky.clouds=0", "wind.gusts=0", "wind.strength=" + wind);
        return studio.render(Studio.state(settings, Studio.EYE_LEVEL, time), 160, 90);
    }

    private static long count(String name) {
        return Objects.requireNonNull(studio.counts().get(name));
    }
}
