package dev.sward.renderer.cull;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.scatter.Scatter;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.terrain.Terrain;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OcclusionTest {
    /** More of them, for a longer search: {@code -Dsward.cameras=500}. */
    private static final int CAMERAS = Integer.getInteger("sward.cameras", 8);

    private static final Camera IN_A_VALLEY = new Camera(0, 1.6, 0, 0, 0);
    private static final Studio studio = Studio.of(Scatter.AUDITED, Terrain.KIND);
    private static final Settings HILLS = studio.settings("terrain.hills=22", "terrain.ridges=260");

    @AfterAll
    static void close() {
        studio.close();
    }

    @ParameterizedTest
    @CsvSource({"1, 22, 260, 72, 0", "2, 60, 400, 40, -3000000"})
    void thePyramidHidesNothingThatCanBeSeen(int seed, int hills, int ridges, int detail, double origin) {
        var random = new Random(seed);
        var land = studio.settings(
                "seed=" + seed,
                "terrain.hills=" + hills,
                "terrain.ridges=" + ridges,
                "terrain.detail=" + detail,
                "wind.strength=115");
        long hidden = 0;
        for (int i = 0; i < CAMERAS; i++) {
            double height =
                    new double[] {1.6, random.nextDouble(0.6), random.nextDouble(40), random.nextDouble(600)}[i % 4];
            var camera = new Camera(
                    origin + random.nextDouble(-500, 500),
                    height,
                    origin + random.nextDouble(-500, 500),
                    random.nextDouble(360),
                    random.nextDouble(-25, 15));
            var settings = land.with(Camera.FIELD_OF_VIEW, random.nextDouble(15, 100));
            var expected = render(settings, Occlusion.FRUSTUM, camera);
            for (var path : new Occlusion[] {Occlusion.PYRAMID, Occlusion.GPU}) {
                assertThat(render(settings, path, camera).shareDiffering(expected, 0))
                        .as("%s from %s", path, camera)
                        .isZero();
                assertThat(count("propsWronglyHidden")).isZero();
                hidden += count("propsInFrustum") - count("propsDrawn");
            }
        }
        assertThat(hidden).isGreaterThan(1000L * CAMERAS);
    }

    @Test
    void eachPathDrawsLessThanTheOneBefore() {
        var everything = render(HILLS, Occlusion.DISTANCE, IN_A_VALLEY);
        long inView = count("propsInFrustum");
        assertThat(count("propsDrawn")).isGreaterThan(3 * inView);

        assertThat(render(HILLS, Occlusion.FRUSTUM, IN_A_VALLEY).shareDiffering(everything, 0))
                .isZero();
        assertThat(count("propsDrawn")).isEqualTo(count("propsInFrustum")).isEqualTo(inView);

        render(HILLS, Occlusion.PYRAMID, IN_A_VALLEY);
        long onCpu = count("propsDrawn");
        render(HILLS, Occlusion.GPU, IN_A_VALLEY);
        assertThat(count("propsDrawn")).isBetween(onCpu, onCpu + inView / 1000).isBetween(1L, inView / 2);
        assertThat(count("chunksDrawn")).isLessThan(count("chunksInFrustum") / 2);
    }

    @Test
    void theHorizonRayHidesWhatCanBeSeen() {
        var camera = new Camera(0, 60, 0, 0, -3);
        var expected = render(HILLS, Occlusion.FRUSTUM, camera);
        assertThat(render(HILLS, Occlusion.HORIZON, camera).shareDiffering(expected, 0))
                .isPositive();
        assertThat(count("propsWronglyHidden")).isPositive();
    }

    @Test
    void whatWasSeenStaysForTwoFrames() {
        // Three frames, so that nothing stays from another test.
        for (int frame = 0; frame < 3; frame++) {
            render(HILLS, Occlusion.GPU, new Camera(0, 80, 0, 0, 0));
        }
        long[] drawn = new long[4];
        for (int frame = 0; frame < drawn.length; frame++) {
            render(HILLS, Occlusion.GPU, IN_A_VALLEY);
            drawn[frame] = count("propsDrawn");
        }
        assertThat(drawn[0]).isEqualTo(drawn[1]).isGreaterThan(2 * drawn[2]);
        assertThat(drawn[2]).isEqualTo(drawn[3]);
    }

    @Test
    void anEyeOnTheGroundSeesThroughItAsWithoutOcclusion() {
        var camera = new Camera(0, 0, 0, 0, -10);
        var expected = render(HILLS, Occlusion.FRUSTUM, camera);
        assertThat(render(HILLS, Occlusion.GPU, camera).shareDiffering(expected, 0))
                .isZero();
    }

    @Test
    void looksStraightUpAtNothing() {
        render(HILLS, Occlusion.PYRAMID, new Camera(0, 1500, 0, 0, 90));
        assertThat(count("propsDrawn") + count("chunksDrawn")).isZero();
    }

    @Test
    void frozenCullingStaysWhereItWasAndShowsWhatItDropped() {
        var noPoppies = HILLS.with(Scatter.FLOWERS, 0.0);
        var frozen = noPoppies.with(Occlusion.FREEZE, true);
        var fromAbove = render(frozen, Occlusion.PYRAMID, IN_A_VALLEY);
        long drawn = count("propsDrawn");
        assertThat(redShare(fromAbove)).isGreaterThan(0.04);
        assertThat(redShare(render(frozen, Occlusion.FRUSTUM, IN_A_VALLEY))).isLessThan(0.001);

        var turned = render(frozen, Occlusion.PYRAMID, new Camera(5, 1.6, 5, 180, 0));
        assertThat(count("propsDrawn")).isEqualTo(drawn);
        assertThat(turned.share(pixel -> pixel.blue() > pixel.green())).isGreaterThan(0.1);

        assertThat(redShare(render(noPoppies, Occlusion.PYRAMID, IN_A_VALLEY))).isLessThan(0.001);
    }

    private static double redShare(Pixels picture) {
        return picture.share(pixel -> pixel.red() > pixel.green() + 20 && pixel.red() > 140);
    }

    private static Pixels render(Settings settings, Occlusion path, Camera camera) {
        return studio.render(Studio.state(settings.with(Occlusion.PATH, path), camera, 3), 320, 180);
    }

    private static long count(String name) {
        return Objects.requireNonNull(studio.counts().get(name));
    }
}
