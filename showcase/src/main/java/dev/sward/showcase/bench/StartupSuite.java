package dev.sward.showcase.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.ChildJvm;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Stats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The time from starting a JVM to the meadow's first and whole frames: staged, and compiling everything first. */
record StartupSuite(Size size, int rounds) implements BenchSuite {
    private static final int ROUNDS = 3;
    private static final String BASELINE = "compile first";

    StartupSuite(Size size) {
        this(size, ROUNDS);
    }

    @Override
    public String name() {
        return "startup";
    }

    @Override
    public List<BenchRow> run(AdapterOptions adapter) throws IOException, InterruptedException {
        var staged = new ArrayList<Map<String, Double>>();
        var blocking = new ArrayList<Map<String, Double>>();
        try (var progress = new Progress("Round", rounds)) {
            for (int round = 0; round < rounds; round++) {
                staged.add(start(adapter, true));
                blocking.add(start(adapter, false));
                progress.step();
            }
        }
        return StartupProbe.MILESTONES.stream()
                .map(name -> row(name, "ms", median(staged, name), BASELINE, median(blocking, name)))
                .toList();
    }

    /** Starts a JVM like this one, and gives the milliseconds until it reported each milestone. */
    private Map<String, Double> start(AdapterOptions adapter, boolean staged) throws IOException, InterruptedException {
        var command = ChildJvm.command(StartupProbe.class).redirectError(ProcessBuilder.Redirect.INHERIT);
        command.command().addAll(List.of("--staged=" + staged, "--size=" + size));
        command.command().addAll(adapter.arguments());
        var reached = new HashMap<String, Double>();
        long begun = System.nanoTime();
        Process probe = command.start();
        try (var lines = probe.inputReader(UTF_8)) {
            lines.lines().forEach(line -> reached.putIfAbsent(line, (System.nanoTime() - begun) * 1e-6));
        }
        if (probe.waitFor() != 0) {
            throw new Failure("The start-up that was being timed failed.");
        }
        return reached;
    }

    private static double median(List<Map<String, Double>> runs, String milestone) {
        return Stats.median(runs.stream().mapToDouble(run -> run.getOrDefault(milestone, Double.NaN)));
    }
}
