package dev.sward.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That the suite runs and names its rows. One round is too few to say anything about speed. */
class CallsBenchTest {
    @ParameterizedTest
    @CsvSource({"cc, C, 16", "no-such-compiler, raw, 8"})
    void comparesWithCOrElseWithRaw(String compiler, String baseline, int count, @TempDir Path folder) {
        ProcessBuilder command = Sward.command(folder, "bench", "calls", "--json");
        command.command().add(1, "-Dsward.bench.calls.rounds=1");
        command.environment().put("CC", compiler);
        Child.Result result = Child.run(command).assertSuccess();

        List<BenchRow> rows = List.of(new Gson().fromJson(result.out(), BenchRow[].class));
        assertThat(rows)
                .hasSize(count)
                .allMatch(row -> row.baseline().equals(baseline) && row.name().matches("(safe|raw) .*"));
        assertThat(rows)
                .filteredOn(row -> row.unit().equals("ns"))
                .allMatch(row -> row.value() > 0 && row.baselineValue() > 0);
        assertThat(result.err().contains("No C compiler")).isEqualTo(baseline.equals("raw"));
    }
}
