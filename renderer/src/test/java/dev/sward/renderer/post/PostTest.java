package dev.sward.renderer.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Studio;
import dev.sward.renderer.beams.Beams;
import dev.sward.renderer.beams.Staged;
import dev.sward.renderer.blades.Blades;
import dev.sward.renderer.march.RayGrass;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.terrain.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostTest {
    private static final int WIDTH = 81;
    private static final int HEIGHT = 270;
    private static final String[] WIDE_OPEN = {"post.depth-of-field=on", "post.aperture=200"};

    @AutoClose
    private static final Studio studio =
            Studio.of(Blades.KIND, RayGrass.KIND, Terrain.KIND, DepthOfField.KIND, Beams.KIND, Bloom.KIND, Visor.KIND);

    @ParameterizedTest
    @ValueSource(strings = {"samples=1", "samples=4", "mode=trace"})
    void whatIsInFocusStaysSharpAndTheRestBlurs(String variant) {
        // Straight down from 4 m, all the grass is at about one distance.
        var camera = new Camera(0, 4, 0, 0, -90);
        double sharp = contrast(render(camera, WIDE_OPEN, variant, "post.depth-of-field=off"));
        assertThat(contrast(render(camera, WIDE_OPEN, variant, "post.focus-distance=3.6", "post.aperture=100")))
                .isGreaterThan(0.9 * sharp);
        assertThat(contrast(render(camera, WIDE_OPEN, variant, "post.focus-distance=1")))
                .isLessThan(0.25 * sharp);
        assertThat(contrast(render(camera, WIDE_OPEN, variant, "post.focus-distance=500")))
                .isLessThan(0.25 * sharp);
    }

    @Test
    void theDepthOfFieldLeavesABeamSharp() {
        var plain = beam();
        assertThat(plain.at(WIDTH / 2, 200).brightness()).isGreaterThan(200);
        assertThat(beam("post.depth-of-field=on", "post.aperture=200", "post.focus-distance=0.5")
                        .shareDiffering(plain, 0))
                .isZero();
    }

    @Test
    void bloomSpreadsOnlyWhatIsOverItsThreshold() {
        var plain = beam();
        assertThat(beam("post.bloom=on").at(WIDTH / 2 + 15, 200).green())
                .isGreaterThan(plain.at(WIDTH / 2 + 15, 200).green() + 15);
        var grass = render(Studio.EYE_LEVEL, new String[0]);
        assertThat(render(Studio.EYE_LEVEL, new String[0], "post.bloom=on", "post.bloom-threshold=10")
                        .shareDiffering(grass, 1))
                .isZero();
    }

    @Test
    void theVisorDarkensAndFringesTheRimAndLeavesTheMiddle() {
        var camera = new Camera(0, 1.6, 0, 0, -60);
        String[] helmet = {"camera.mode=first-person"};
        var bare = render(camera, helmet, "post.vignette=off", "post.aberration=off");
        var dark = render(camera, helmet, "post.aberration=off");
        var fringed = render(camera, helmet, "post.vignette=off");

        assertThat(dark.mean(0.3, 0.3, 0.7, 0.7)).isEqualTo(bare.mean(0.3, 0.3, 0.7, 0.7));
        assertThat(dark.mean(0, 0, 0.1, 0.1).green())
                .isLessThan(0.4 * bare.mean(0, 0, 0.1, 0.1).green());
        assertThat(fringed.at(WIDTH / 2, HEIGHT / 2).distance(bare.at(WIDTH / 2, HEIGHT / 2)))
                .isLessThan(2);
        assertThat(fringed.shareDiffering(bare, 8)).isGreaterThan(0.05);
        assertThat(fringed.mean(0, 0, 1, 1).green())
                .isCloseTo(bare.mean(0, 0, 1, 1).green(), within(0.5));
    }

    @Test
    void anEffectThatIsOffHoldsNothing() {
        var effects = List.of("depth of field", "bloom", "visor");
        beam("post.depth-of-field=on", "post.bloom=on", "camera.mode=first-person");
        assertThat(effects).allMatch(effect -> studio.renderer().gpuBytes(effect) > 0);
        beam();
        assertThat(effects).allMatch(effect -> studio.renderer().gpuBytes(effect) == 0);
    }

    @Test
    void aPictureOfOnePixelTakesEveryEffect() {
        var state = Staged.state(
                studio,
                new Camera(0, 1.6, 0, 0, 0),
                List.of(Staged.wave(0, -2, 0.01)),
                "beams=on",
                "post.depth-of-field=on",
                "post.bloom=on",
                "camera.mode=first-person");
        assertThat(studio.render(state, 1, 1).at(0, 0).green()).isGreaterThan(50);
    }

    /** A beam against an empty sky. */
    private static Pixels beam(String... changes) {
        var all = Stream.concat(Stream.of("beams=on", "blades.density=0", "mode=trace"), Stream.of(changes));
        var state = Staged.state(
                studio, new Camera(0, 1.6, 0, 0, 40), List.of(Staged.wave(0, -30, 0.01)), all.toArray(String[]::new));
        return studio.render(state, WIDTH, HEIGHT);
    }

    private static Pixels render(Camera camera, String[] common, String... changes) {
        var all = Stream.concat(Stream.of(common), Stream.of(changes)).toArray(String[]::new);
        return studio.render(Staged.state(studio, camera, List.of(), all), WIDTH, HEIGHT);
    }

    /** The mean difference between neighbours. */
    private static double contrast(Pixels picture) {
        return IntStream.range(0, (WIDTH - 1) * HEIGHT)
                .mapToDouble(i -> picture.at(i / HEIGHT, i % HEIGHT).distance(picture.at(i / HEIGHT + 1, i % HEIGHT)))
                .average()
                .orElseThrow();
    }
}
