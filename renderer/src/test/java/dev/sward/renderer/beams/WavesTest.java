package dev.sward.renderer.beams;

import static dev.sward.renderer.beams.Staged.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sward.renderer.Studio;
import dev.sward.renderer.blades.Blades;
import dev.sward.renderer.clumps.Clumps;
import dev.sward.renderer.march.RayGrass;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Ease;
import dev.sward.renderer.sim.Wave;
import dev.sward.renderer.terrain.Terrain;
import dev.sward.renderer.world.Waves;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavesTest {
    private static final List<Vector4f> EASTWARDS = IntStream.range(1, 130)
            .mapToObj(i -> new Vector4f(0.1f * i, 0, 0, 0))
            .toList();

    @AutoClose
    private static final Studio studio = Studio.of();

    @AutoClose
    private static final Studio field = Studio.of(Blades.KIND, Clumps.KIND, RayGrass.KIND, Terrain.KIND);

    @ParameterizedTest
    @ValueSource(doubles = {-0.05, 0, 0.05, 0.3, 0.75, 1, 1.5})
    void aWaveIsARingThatSwellsAndFades(double progress) {
        var answers = probe(List.of(wave(0, 0, progress)), EASTWARDS);
        double fade = Ease.smoothstep(0, 0.1, progress) * (1 - Ease.smoothstep(0.5, 1, progress));
        for (int i = 0; i < answers.size(); i++) {
            double ring = 1 - Ease.smoothstep(0, 2, Math.abs(EASTWARDS.get(i).x - 10 * progress));
            assertThat((double) answers.get(i).x).isCloseTo(ring * fade, within(1e-4));
        }
    }

    @Test
    void oneStrengthDrivesTheGlowAndAPushAwayFromTheOrigin() {
        var points = IntStream.range(0, 200)
                .mapToObj(i -> new Vector4f(1 + 0.03f * i, 0, 0, 0).rotateZ(i).add(3, -2, 0, 0))
                .toList();
        var answers = probe(List.of(wave(3, -2, 0.4)), points);
        float push = (float) Math.toRadians(Waves.PUSH.initial());
        for (int i = 0; i < points.size(); i++) {
            var answer = answers.get(i);
            var outwards = points.get(i).sub(3, -2, 0, 0, new Vector4f()).normalize();
            assertThat(answer.z).isCloseTo(push * answer.x * outwards.x, within(1e-4f));
            assertThat(answer.w).isCloseTo(push * answer.x * outwards.y, within(1e-4f));
            assertThat(answer.y > 0).isEqualTo(answer.x > 0);
        }
        var glows = answers.stream()
                .sorted(Comparator.comparingDouble(answer -> answer.x))
                .map(answer -> answer.y);
        assertThat(glows.toList()).isSorted().anyMatch(glow -> glow > 0.3);
    }

    @Test
    void whereWavesMeetTheirStrengthsAddAndTheirPushesCancel() {
        var between = probe(List.of(wave(-4, 0, 0.4), wave(4, 0, 0.4)), List.of(new Vector4f(0)))
                .getFirst();
        assertThat(between.x).isCloseTo(2, within(1e-4f));
        assertThat(between.z).isCloseTo(0, within(1e-4f));
    }

    @Test
    void ofTooManyWavesTheNewestShow() {
        var waves = IntStream.range(0, 20).mapToObj(i -> wave(30 * i, 0, 0.4)).toList();
        var crests = IntStream.range(0, 20)
                .mapToObj(i -> new Vector4f(30 * i + 4, 0, 0, 0))
                .toList();
        var shown = probe(waves, crests).stream().map(answer -> answer.x > 0.9).toList();
        assertThat(shown.subList(0, 4)).containsOnly(false);
        assertThat(shown.subList(4, 20)).containsOnly(true);
    }

    /** From 70 m up, with no blades, it is the far ground that glows. */
    @ParameterizedTest
    @CsvSource({"mode=blades,8,50", "mode=clumps,8,50", "mode=trace,8,50", "blades.density=0,70,10"})
    void theRingGlowsInEveryMode(String mode, double height, double fov) {
        var state = Staged.state(
                field,
                new Camera(0, height, 0, 0, -90),
                List.of(wave(0, 0, 0.4)),
                mode,
                "camera.fov=" + fov,
                "sun.elevation=-20");
        var picture = field.render(state, 96, 54);
        double crest = 0.5 + 4 / (2 * height * Math.tan(Math.toRadians(fov / 2)) * 96 / 54);
        double onRing = picture.mean(crest - 0.03, 0.4, crest + 0.06, 0.6).blue();
        assertThat(onRing).isGreaterThan(2 * picture.mean(0.45, 0.4, 0.55, 0.6).blue() + 20);
    }

    private static List<Vector4f> probe(List<Wave> waves, List<Vector4f> points) {
        studio.render(Staged.state(studio, Studio.EYE_LEVEL, waves, "wind.strength=0"), 16, 16);
        return studio.probe("world", "waves", "surge", points);
    }
}
