package dev.sward.renderer.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.sim.Hills;
import dev.sward.renderer.terrain.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ScatterTest {
    private static final Camera ABOVE = new Camera(0, 30, 0, 0, -20);
    /** With this reach the trees' and the rocks' windows have so many cells. */
    private static final String NEARBY = "scatter.reach=384";

    private static final int CELLS = 7 * 7 * 256;
    private static final Studio studio = Studio.of(Scatter.KIND, Terrain.KIND);

    @AfterAll
    static void close() {
        studio.close();
    }

    @Test
    void javaAndTheShadersNumberTheSpeciesAlike() {
        assertThat(Species.ALL.stream()
                        .map(species ->
                                Shaders.whole("scatter/models", species.name().toUpperCase(Locale.ROOT))))
                .containsExactlyElementsOf(
                        IntStream.range(0, Species.ALL.size()).boxed().toList());
    }

    @Test
    void nearPropsStandOnTheWalkersGround() {
        studio.render(ABOVE, NEARBY, "occlusion=distance", "scatter.trees=1", "terrain.hills=22");
        var land = Hills.of(studio.settings("terrain.hills=22"));
        var near = Stream.concat(props("trees").stream(), props("rocks").stream())
                .filter(prop -> Math.hypot(prop.x, prop.z) < 55)
                .toList();
        assertThat(near).hasSizeGreaterThan(30);
        near.forEach(prop -> assertThat((double) prop.y).isCloseTo(land.height(prop.x, prop.z), within(1e-3)));
    }

    @Test
    void aPropsTraitsComeFromItsPlaceAndNotFromWhatAdaptersRound() {
        studio.render(ABOVE, NEARBY);
        var asked = List.of(
                new Vector4f(0.5f, 0.5f, 1, 0), new Vector4f(0.5f, 0.5f, 1.1f, 1), new Vector4f(0.6f, 0.5f, 1, 0));
        var traits = studio.probe("scattered trees", "scatter", "traits", asked);
        assertThat(traits.getFirst()).isEqualTo(traits.get(1)).isNotEqualTo(traits.get(2));
    }

    @Test
    void warmthPicksTheTrees() {
        assertThat(treesAt(-0.6)).isEmpty();
        assertThat(treesAt(-0.27)).contains("spruce").doesNotContain("oak", "palm");
        assertThat(treesAt(0.05))
                .contains("oak", "elm", "birch", "poplar", "bush")
                .doesNotContain("palm");
        assertThat(treesAt(0.5)).containsOnly("palm", "bush");
    }

    @Test
    void aBiomesBorderWanders() {
        // On level land the bands run from east to west, and this one's middle passes through the origin.
        studio.render(ABOVE, NEARBY, "scatter.trees=1", "terrain.hills=0", "terrain.ridges=0", "scatter.warmth=0.24");
        var sharesOfPalms = props("trees").stream()
                .filter(tree -> Math.abs(tree.z) < 50 && !name(tree).equals("bush"))
                .collect(Collectors.groupingBy(
                        tree -> Math.floor(tree.x / 64),
                        Collectors.averagingInt(tree -> name(tree).equals("palm") ? 1 : 0)));
        assertThat(sharesOfPalms.values()).anyMatch(share -> share < 0.25).anyMatch(share -> share > 0.75);
    }

    @Test
    void treesReachThreeKilometres() {
        var lookout = new Camera(0, 400, 0, 0, -8.5);
        // This narrow view holds only the ground from 2.5 km on.
        String[] level = {"terrain.hills=0", "terrain.ridges=0", "camera.fov=10", "scatter.reach=3000"};
        var wooded = studio.render(lookout, level);
        level[3] = "scatter.reach=2300";
        assertThat(wooded.shareDiffering(studio.render(lookout, level), 8)).isGreaterThan(0.02);
    }

    @Test
    void aTreeOutOfViewShadesTheGround() {
        String[] noRocks = {
            NEARBY,
            "terrain.hills=0",
            "terrain.ridges=0",
            "scatter.trees=0.1",
            "scatter.rocks=0",
            "scatter.flowers=0",
            "sun.elevation=20",
            "sun.azimuth=60",
            "sky.clouds=0",
            "camera.fov=10",
            "scatter.shadows=on"
        };
        studio.render(ABOVE, noRocks);
        var tree = props("trees").stream()
                .filter(prop -> name(prop).equals("oak") || name(prop).equals("elm"))
                .min(Comparator.comparingDouble(prop -> Math.hypot(prop.x, prop.z)))
                .orElseThrow();
        // The shadow of a point 8 m up the tree.
        var along = Eye.direction(60, 0).mul(-8 / Math.tan(Math.toRadians(20)));
        var overShadow = new Camera(tree.x + along.x, 30, tree.z + along.z, 0, -90);
        double shaded = studio.render(overShadow, noRocks).mean(0, 0, 1, 1).brightness();
        assertThat(studio.counts()).containsEntry("propsDrawn", 0L);
        noRocks[noRocks.length - 1] = "scatter.shadows=off";
        assertThat(shaded)
                .isLessThan(0.8
                        * studio.render(overShadow, noRocks).mean(0, 0, 1, 1).brightness());
    }

    @Test
    void treesSwayOnlyInWind() {
        assertThat(forestAt(0, "0").shareDiffering(forestAt(1.2, "0"), 2)).isZero();
        assertThat(forestAt(0, "57").shareDiffering(forestAt(1.2, "57"), 2)).isGreaterThan(0.1);
    }

    @Test
    void theDitherIsBayersMatrix() {
        studio.render(ABOVE, NEARBY);
        var pixels = IntStream.range(0, 16)
                .mapToObj(i -> new Vector4f(4.5f + i % 4, 8.5f + Math.floorDiv(i, 4), 0, 0))
                .toList();
        assertThat(studio.probe("world", "scatter", "threshold", pixels).stream()
                        .map(found -> (int) (16 * found.x)))
                .containsExactly(0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5);
    }

    @Test
    void aWalkOfTenKilometresLeavesMemoryFlatAndThePictureAsIfFresh() {
        var settings = studio.settings("terrain.hills=22", "scatter.reach=1000");
        studio.render(Studio.state(settings, Studio.EYE_LEVEL, 0), 16, 9);
        long bytes = studio.renderer().gpuBytes();
        for (int metres = 400; metres < 10_000; metres += metres < 9600 ? 400 : 40) {
            studio.render(Studio.state(settings, new Camera(-0.8 * metres, 1.6, 0.6 * metres, 0, 0), 0), 16, 9);
            assertThat(studio.renderer().gpuBytes()).isEqualTo(bytes);
        }
        var end = Studio.state(settings, new Camera(-7970, 30, 5978, 0, -10), 0);
        try (var fresh = Studio.of(Scatter.KIND, Terrain.KIND)) {
            // Shadows that were drawn from another anchor round differently.
            assertThat(studio.render(end, 160, 90).shareDiffering(fresh.render(end, 160, 90), 2))
                    .isLessThan(0.001);
            assertThat(fresh.counts().get("propsDrawn")).isGreaterThan(100);
        }
    }

    private static Pixels forestAt(double time, String wind) {
        var settings =
                studio.settings(NEARBY, "scatter.trees=1", "sky.clouds=0", "wind.gusts=0", "wind.strength=" + wind);
        return studio.render(Studio.state(settings, ABOVE, time), 160, 90);
    }

    private static Set<String> treesAt(double warmth) {
        studio.render(
                ABOVE, NEARBY, "scatter.trees=0.7", "terrain.hills=0", "terrain.ridges=0", "scatter.warmth=" + warmth);
        return props("trees").stream().map(ScatterTest::name).collect(Collectors.toSet());
    }

    private static String name(Vector4f prop) {
        return Species.ALL.get((int) prop.w).name();
    }

    private static List<Vector4f> props(String stratum) {
        var numbers = IntStream.range(0, CELLS)
                .mapToObj(i -> new Vector4f(i, 0, 0, 0))
                .toList();
        return studio.probe("scattered " + stratum, "scatter", "prop", numbers).stream()
                .filter(prop -> prop.w >= 0)
                .toList();
    }
}
