package dev.sward.showcase.bench;

import dev.sward.showcase.bench.calls.CallsSuite;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.cli.SizeOption;
import dev.sward.showcase.cli.Table;
import dev.sward.showcase.cli.Values;
import dev.sward.showcase.io.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sward bench}. */
@Command(
        name = "bench",
        description = "Run the benchmarks, each beside its baseline.",
        footer = {"%nExamples:", "  sward bench", "  sward bench blades --json"})
public final class BenchCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SUITE",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    List<String> names = List.of();

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    @Mixin
    AdapterOptions gpu = new AdapterOptions();

    @Mixin
    SizeOption size = new SizeOption();

    private static List<BenchSuite> suites(Size size) {
        return List.of(
                new CallsSuite(),
                new WgslSuite(),
                new BladesSuite(size),
                new RaysSuite(size),
                new OcclusionSuite(size),
                new StartupSuite(size));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<BenchSuite> all = suites(size.get());
        List<BenchSuite> chosen = names.stream()
                .map(name -> Values.choose("suite", name, all, BenchSuite::name))
                .toList();
        var rows = new ArrayList<BenchRow>();
        for (BenchSuite suite : chosen.isEmpty() ? all : chosen) {
            Progress.notice("Measuring " + suite.name() + "...");
            rows.addAll(suite.run(gpu));
        }
        if (json) {
            Json.print(rows);
        } else {
            System.out.print(table(rows));
        }
        return ExitCode.OK;
    }

    private static Table table(List<BenchRow> rows) {
        var table = new Table().row("suite", "name", "value", "baseline", "its value", "ratio");
        for (BenchRow row : rows) {
            double ratio = row.value() / row.baselineValue();
            table.row(
                    row.suite(),
                    row.name(),
                    Values.format(row.value(), 2) + " " + row.unit(),
                    row.baseline(),
                    Values.format(row.baselineValue(), 2) + " " + row.unit(),
                    Double.isFinite(ratio) ? Values.format(ratio, 3) : "");
        }
        return table;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return suites(new SizeOption().get()).stream().map(BenchSuite::name).iterator();
        }
    }
}
