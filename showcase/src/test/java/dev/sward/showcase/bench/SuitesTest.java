package dev.sward.showcase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** One tiny round of each suite. It checks the figures that do not depend on the machine's speed. */
class SuitesTest {
    private static final Size TINY = new Size(48, 27);

    @Test
    void tiledBladesStayWithinTheirMemoryAndScale() throws Exception {
        var rows = run(new BladesSuite(TINY, 1));
        assertThat(rows.get("grid, memory").value()).isGreaterThan(64);
        assertThat(rows.get("grid, memory").baselineValue()).isBetween(1.0, 32.0);
        assertThat(ratio(rows.get("10x blades, drawn"))).isBetween(9.5, 11.0);
        assertThat(ratio(rows.get("10x blades, memory"))).isBetween(2.0, 11.0);
    }

    @Test
    void tenTimesThePropsAreDrawnInTheSameMemory() {
        try (var gpu = new AdapterOptions().open()) {
            var rows = byName(
                    PropScaling.rows(new OcclusionSuite(TINY), gpu.device(), PropScaling.Viewpoint.GROUND, TINY, 1));
            assertThat(ratio(rows.get("10x props, drawn"))).isBetween(9.5, 11.0);
            assertThat(ratio(rows.get("10x props, memory"))).isEqualTo(1);
        }
    }

    @Test
    void sixteenTracedSamplesBeatOneMarched() throws Exception {
        BenchRow psnr = run(new RaysSuite(TINY, 1)).get("trace at 16 samples, PSNR");
        assertThat(psnr.value()).isGreaterThan(psnr.baselineValue() + 6);
    }

    @Test
    void aStagedStartPassesItsMilestonesInOrder() throws Exception {
        var rows = run(new StartupSuite(TINY, 1));
        assertThat(rows.values().stream().sorted(Comparator.comparingDouble(BenchRow::value)))
                .extracting(BenchRow::name)
                .containsExactly("first frame", "first feature", "whole scene");
    }

    @Test
    void theToolkitIsHeldAgainstTheCompilerAndAgainstATenthOfTheText() {
        List<BenchRow> rows = new WgslSuite(1, Duration.ZERO).run(new AdapterOptions());
        assertThat(rows)
                .filteredOn(row -> row.baseline().equals("createShaderModule"))
                .hasSize(4)
                .allMatch(row -> row.value() > 0);
        assertThat(rows.getLast().unit()).isEqualTo("KiB");
        assertThat(ratio(rows.getLast())).isBetween(8.0, 12.0);
    }

    private static Map<String, BenchRow> run(BenchSuite suite) throws Exception {
        return byName(suite.run(new AdapterOptions()));
    }

    private static Map<String, BenchRow> byName(List<BenchRow> rows) {
        return rows.stream().collect(Collectors.toMap(BenchRow::name, row -> row));
    }

    private static double ratio(BenchRow row) {
        return row.value() / row.baselineValue();
    }
}
