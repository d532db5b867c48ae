package dev.sward.showcase.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.General.Quality;
import dev.sward.renderer.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GovernorTest {
    private static final Settings AUTO = Settings.of(General.SETTINGS);
    private static final Governor.Rung BEST = new Governor.Rung(Quality.HIGH, 1);
    private static final double REFRESH = 1 / 60.0;

    @Test
    void aSlowAdapterSettlesOnTheBestRungThatItCanKeepUp() {
        var governor = new Governor(true, REFRESH);
        var rungs = play(governor, 60, rung -> 0.8 * rung.scale() * rung.scale());
        assertThat(rungs).extracting(Governor.Rung::scale).containsExactly(0.5, 0.35);
        assertThat(governor.govern(AUTO).get(General.QUALITY)).isEqualTo(Quality.LOW);
    }

    @Test
    void aFastOneClimbsToTheTopAndAHitchDoesNotBringItDown() {
        var governor = new Governor(true, REFRESH);
        assertThat(play(governor, 30, _ -> REFRESH)).endsWith(BEST);
        governor.observe(5);
        assertThat(play(governor, 10, _ -> REFRESH)).containsExactly(BEST);
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 30, 50, 56, 60, 144})
    void onAnyScreenItClimbsBackAfterASlowSpellAndStays(int hertz) {
        var governor = new Governor(false, 1.0 / hertz);
        assertThat(play(governor, 10, _ -> 0.2).getLast().scale()).isLessThan(0.5);
        assertThat(play(governor, 30, _ -> 1.0 / hertz)).doesNotHaveDuplicates().endsWith(BEST);
    }

    @Test
    void aRungThatIsTooSlowIsTriedEverMoreRarely() {
        var rungs = play(new Governor(false, REFRESH), 600, rung -> rung.equals(BEST) ? 3 * REFRESH : REFRESH);
        assertThat(rungs.stream().filter(BEST::equals)).hasSizeBetween(2, 6);
        assertThat(rungs.getLast().quality()).isEqualTo(Quality.MEDIUM);
    }

    @Test
    void aNamedQualityIsKeptAtFullResolution() {
        var governor = new Governor(true, REFRESH);
        play(governor, 30, _ -> 1);
        assertThat(governor.rung(AUTO.with(General.QUALITY, Quality.HIGH))).isEqualTo(BEST);
    }

    /** The rungs that it moves through, given what a frame costs on each. */
    private static List<Governor.Rung> play(Governor governor, double seconds, ToDoubleFunction<Governor.Rung> cost) {
        var rungs = new ArrayList<Governor.Rung>();
        for (double time = 0; time < seconds; time += cost.applyAsDouble(rungs.getLast())) {
            Governor.Rung rung = governor.rung(AUTO);
            if (rungs.isEmpty() || !rungs.getLast().equals(rung)) {
                rungs.add(rung);
            }
            governor.observe(cost.applyAsDouble(rung));
        }
        return rungs;
    }
}
