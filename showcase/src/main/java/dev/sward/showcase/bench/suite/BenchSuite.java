package dev.sward.showcase.bench.suite;

import dev.sward.showcase.cli.AdapterOptions;
import java.io.IOException;
import java.util.List;

/** A group of benchmarks. A new one is a line in {@code BenchCommand}. */
public interface BenchSuite {
    /** Its name on the command line. */
    String name();

    /** Measures. Standard output is for the rows alone, so notices go to standard error. */
    List<BenchRow> run(AdapterOptions gpu) throws IOException, InterruptedException;

    /** A row of this suite. */
    default BenchRow row(String name, String unit, double value, String baseline, double baselineValue) {
        return new BenchRow(name(), name, unit, value, baseline, baselineValue);
    }
}
