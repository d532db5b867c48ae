package dev.sward.showcase.bench;

import com.sun.management.ThreadMXBean;
import dev.sward.showcase.bench.suite.BenchRow;
import dev.sward.showcase.bench.suite.BenchSuite;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.webgpu.Device;
import dev.sward.webgpu.Gpu;
import dev.sward.wgsl.Shader;
import dev.sward.wgsl.ShaderLibrary;
import dev.sward.wgsl.Source;
import dev.sward.wgsl.WeslLinker;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The toolkit on the renderer's own shaders: against wgpu-native's compiler, and against itself on less text. */
final class WgslSuite implements BenchSuite {
    private static final List<String> MODULES = List.of("sky::draw", "blades::place", "blades::draw", "march::draw");
    private static final String GROWN_MODULE = "blades::place";
    private static final int COPIES = 3;
    private static final int GROWTH = 10;
    private static final int SAMPLES = 101;
    private static final Duration WARM_UP = Duration.ofSeconds(3);
    private static final double NANOS_PER_MICRO = 1e3;
    private static final double BYTES_PER_KIB = 1024;

    /** Keeps the results alive, so that the JIT cannot drop the work. */
    volatile List<?> lastReflected = List.of();

    private final int samples;
    private final Duration warmUp;

    WgslSuite() {
        this(SAMPLES, WARM_UP);
    }

    WgslSuite(int samples, Duration warmUp) {
        this.samples = samples;
        this.warmUp = warmUp;
    }

    @Override
    public String name() {
        return "wgsl";
    }

    @Override
    public List<BenchRow> run(AdapterOptions options) {
        ShaderLibrary library = inMemory(ShaderLibrary.resources("dev/sward/shaders"));
        WeslLinker linker = WeslLinker.of(library);
        warmUp(() -> MODULES.forEach(module -> reflect(linker.link("package::" + module))));
        var rows = new ArrayList<BenchRow>();
        try (Gpu gpu = options.open()) {
            MODULES.forEach(module -> rows.add(againstTheCompiler(module, linker, gpu.device())));
        }
        rows.addAll(growth(library));
        return rows;
    }

    private BenchRow againstTheCompiler(String module, WeslLinker linker, Device device) {
        String text = linker.link("package::" + module).text();
        double[] micros = medianMicros(
                () -> reflect(linker.link("package::" + module)),
                () -> device.createShaderModule(text).close(),
                () -> device.createShaderModule("").close());
        // An empty module costs what the safe API adds, such as its thread, and that is not the compiler's time.
        return new BenchRow(
                name(),
                "link and reflect " + describe(module, text),
                "us",
                micros[0],
                "createShaderModule",
                micros[1] - micros[2]);
    }

    private List<BenchRow> growth(ShaderLibrary library) {
        Supplier<Shader> small = copies(library, COPIES);
        Supplier<Shader> large = copies(library, COPIES * GROWTH);
        String name = describe(COPIES * GROWTH + " copies", large.get().text());
        String baseline = describe("a tenth of them", small.get().text());
        warmUp(() -> reflect(large.get()));
        // Both samples do as much work, so they meet the collector equally often.
        double[] micros = medianMicros(() -> reflect(large.get()), () -> {
            for (int i = 0; i < GROWTH; i++) {
                reflect(small.get());
            }
        });
        return List.of(
                new BenchRow(name(), "time for " + name, "us", micros[0], baseline, micros[1] / GROWTH),
                new BenchRow(name(), "memory for " + name, "KiB", allocatedKib(large), baseline, allocatedKib(small)));
    }

    /** Links one module's entry points from several packages, so that all that they reach is there several times. */
    private static Supplier<Shader> copies(ShaderLibrary library, int count) {
        WeslLinker linker = WeslLinker.of(library);
        var entryPoints = linker.link("package::" + GROWN_MODULE).entryPoints();
        var imports = new StringBuilder();
        for (int i = 0; i < count; i++) {
            linker = linker.withPackage("copy" + i, library);
            for (var entryPoint : entryPoints) {
                imports.append(
                        "import copy%1$s::%2$s::%3$s as %3$s_%1$s;\n".formatted(i, GROWN_MODULE, entryPoint.name()));
            }
        }
        WeslLinker all = linker;
        Source root = Source.of("copies", imports.toString());
        return () -> all.link(root);
    }

    private void reflect(Shader shader) {
        lastReflected = List.of(shader.entryPoints(), shader.bindings(), shader.structs(), shader.overrides());
    }

    /** Reads each file once, as the compiler too starts from text in memory. */
    private static ShaderLibrary inMemory(ShaderLibrary files) {
        var read = new HashMap<String, Optional<Source>>();
        return path -> read.computeIfAbsent(path, files::find);
    }

    private void warmUp(Runnable work) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < warmUp.toNanos()) {
            work.run();
        }
    }

    /** Runs the tasks in turn, so that a change in the machine's load meets them all. */
    private double[] medianMicros(Runnable... tasks) {
        long[][] nanos = new long[tasks.length][samples];
        for (int sample = 0; sample < samples; sample++) {
            for (int task = 0; task < tasks.length; task++) {
                long start = System.nanoTime();
                tasks[task].run();
                nanos[task][sample] = System.nanoTime() - start;
            }
        }
        return Arrays.stream(nanos)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[samples / 2] / NANOS_PER_MICRO)
                .toArray();
    }

    private double allocatedKib(Supplier<Shader> work) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        reflect(work.get());
        return (threads.getCurrentThreadAllocatedBytes() - before) / BYTES_PER_KIB;
    }

    private static String describe(String what, String text) {
        return what + " (" + Math.round(text.length() / BYTES_PER_KIB) + " KiB)";
    }
}
