package dev.sward.renderer.march;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.sim.Camera;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RayGrassTest {
    private static final Camera DOWN_AHEAD = new Camera(0.3, 1.6, 0.2, 10, -35);
    private static final String FINE_STEPS = "rays.step=0.004";

    @AutoClose
    private static final Studio studio = Studio.of(RayGrass.KIND);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "preset=meadow",
                "preset=wheat",
                "preset=reeds",
                "rays.tapered=off",
                "rays.max-blades=1",
                "rays.jitter=0",
                "rays.warp=1.5",
                "rays.width-scale=8",
                "rays.cell-size=0.05",
                "wind.gusts=115"
            })
    void traceFindsTheBladesOfAFinelySteppedMarch(String setting) {
        assertSameBlades(DOWN_AHEAD, setting);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3, 0", "0, 1.6, -90", "0, 0.2, 60", "100000, 1.2, -10"})
    void soItDoesFromInsideTheGrassFromAboveAndFarAway(double east, double height, double pitch) {
        assertSameBlades(new Camera(east, height, 0, 0, pitch), "rays.reach=12");
    }

    @Test
    void theTutorialsStepsMissMoreThanFineOnes() {
        var traced = picture(DOWN_AHEAD, "mode=trace");
        assertThat(picture(DOWN_AHEAD, "mode=march").meanDistance(traced))
                .isGreaterThan(2 * picture(DOWN_AHEAD, "mode=march", FINE_STEPS).meanDistance(traced));
    }

    @Test
    void moreSamplesComeNearerToTheConvergedPicture() {
        var state = Studio.state(studio.settings("mode=trace", "samples=16"), DOWN_AHEAD, 0);
        var converged = studio.render(state, 96, 54, 8);
        double last = Double.MAX_VALUE;
        for (int samples : new int[] {1, 4, 16}) {
            double error =
                    picture(DOWN_AHEAD, "mode=trace", "samples=" + samples).meanDistance(converged);
            assertThat(error).isPositive().isLessThan(0.6 * last);
            last = error;
        }
    }

    private static void assertSameBlades(Camera camera, String setting) {
        var traced = picture(camera, "mode=trace", setting);
        assertThat(traced.share(pixel -> pixel.brightness() > 8)).isGreaterThan(0.02);
        assertThat(picture(camera, "mode=march", FINE_STEPS, setting).shareDiffering(traced, 24))
                .isLessThan(0.02);
    }

    private static Pixels picture(Camera camera, String... changes) {
        var settings = studio.settings(changes);
        return studio.render(Studio.state(settings, camera, 0), 96, 54);
    }
}
