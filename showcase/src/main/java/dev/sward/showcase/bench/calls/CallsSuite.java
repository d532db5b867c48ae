package dev.sward.showcase.bench.calls;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Progress;
import dev.sward.webgpu.Gpu;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The cost of a call through the safe API and through the raw layer, beside the same call from C. */
public final class CallsSuite implements BenchSuite {
    /** The ways of calling take turns, so that a change in the machine's speed touches them alike. */
    private static final int ROUNDS = Integer.getInteger("sward.bench.calls.rounds", 15);

    private static final TimeValue TURN = TimeValue.milliseconds(80);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Override
    public String name() {
        return "calls";
    }

    @Override
    public List<BenchRow> run(AdapterOptions options) throws IOException, InterruptedException {
        // Nothing else here runs JMH, so its lock file could only stop another user's run.
        System.setProperty("jmh.ignoreLock", "true");
        Path folder = Files.createTempDirectory("sward-calls");
        try (Gpu gpu = options.open();
                Arena library = Arena.ofShared()) {
            var props = new Props(gpu.device());
            Map<String, Calls> ways = new LinkedHashMap<>();
            ways.put("safe", new SafeCalls(props));
            ways.put("raw", new RawCalls(props));
            CCalls.compile(props, folder, library)
                    .ifPresentOrElse(
                            c -> ways.put("C", c),
                            () -> Progress.notice(
                                    "No C compiler works here (set CC to name one), so the baseline is raw."));
            CallsBenchmark.queue = gpu.queue();
            return measure(ways);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private List<BenchRow> measure(Map<String, Calls> ways) {
        List<BenchRow> rows = new ArrayList<>();
        for (Work work : Work.values()) {
            CallsBenchmark.work = work;
            rows.addAll(compare(ways, work.title, "ns", calls -> nanoseconds("record", calls) / Work.COMMANDS));
            rows.addAll(compare(
                    ways, work.title + " + finish", "ns", calls -> nanoseconds("finish", calls) / Work.COMMANDS));
            rows.addAll(compare(ways, work.title + ", heap", "bytes", calls -> heapPerCommand(calls, work)));
        }
        rows.addAll(compare(ways, "writeBuffer 1 MiB", "ns", calls -> nanoseconds("write", calls)));
        rows.addAll(compare(ways, "writeBuffer 1 MiB, heap", "bytes", CallsSuite::heapPerWrite));
        return rows;
    }

    /** A row for each way but the last, which is the baseline. The best round counts: other processes and a cold JIT only add. */
    private List<BenchRow> compare(
            Map<String, Calls> ways, String title, String unit, ToDoubleFunction<Calls> measure) {
        List<String> names = List.copyOf(ways.keySet());
        double[] best = new double[names.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int way = 0; way < names.size(); way++) {
                best[way] = Math.min(best[way], measure.applyAsDouble(requireNonNull(ways.get(names.get(way)))));
            }
        }
        double baseline = best[names.size() - 1];
        List<BenchRow> rows = new ArrayList<>();
        for (int way = 0; way < names.size() - 1; way++) {
            rows.add(new BenchRow(name(), names.get(way) + " " + title, unit, best[way], names.getLast(), baseline));
        }
        return rows;
    }

    /** The median of one turn's invocations. */
    private static double nanoseconds(String benchmark, Calls calls) {
        CallsBenchmark.calls = calls;
        var options = new OptionsBuilder()
                .include(CallsBenchmark.class.getName() + "." + benchmark)
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TURN)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        try {
            return requireNonNull(new Runner(options.build())
                            .runSingle()
                            .getSecondaryResults()
                            .get("p0.50"))
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run " + benchmark, e);
        }
    }

    private static double heapPerCommand(Calls calls, Work work) {
        calls.begin(work);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        calls.record(work);
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        calls.end(work, false);
        return (double) allocated / Work.COMMANDS;
    }

    private static double heapPerWrite(Calls calls) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        calls.writeBuffer();
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        new CallsBenchmark.IdleQueue().drain();
        return (double) allocated;
    }
}
