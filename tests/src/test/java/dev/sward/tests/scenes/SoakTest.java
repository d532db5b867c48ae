package dev.sward.tests.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.Scene;
import dev.sward.renderer.gpu.Pipelines;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Input;
import dev.sward.renderer.sim.Simulation;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Gpu;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Small frames that switch scene, mode, preset, samples and size at random. Every lap makes the same switches, so at
 * each lap's end the same things should be alive. {@code -Dsward.soak=100000} sets the least number of frames.
 */
@EnabledOnOs(OS.LINUX)
class SoakTest {
    private static final int FRAMES = Integer.getInteger("sward.soak", 64);
    private static final int LAPS = Math.max(8, FRAMES / 2500);

    /** These fill the caches. */
    private static final int WARM_LAPS = Math.max(3, LAPS / 10);

    private static final int SWITCHES_A_LAP = Math.clamp(FRAMES / LAPS, 1, 40);
    private static final long MIB = 1 << 20;

    /** What makes a frame cheap, in the scenes that have these settings. */
    private static final String LIGHT = """
            quality=low camera.fov=15 blades.density=1 blades.reach=10 rays.reach=5 scatter.reach=100
            terrain.detail=40 flowers.density=0.05 waves.flowers=4 crowd.count=2
            """;

    private static final Camera LANDED = new Camera(0, 1.6, 0, 0, -8);

    private record Leg(Shot shot, Size size) {
        /** Dear frames get a shorter stay: those with many samples, and those with a planet's chunks to the horizon. */
        double stay() {
            return Math.pow(shot.settings().get(General.SAMPLES), -2)
                    / (shot.camera().equals(LANDED) ? 8 : 1);
        }
    }

    private record Usage(Map<String, Long> objects, long heap, long resident) {
        @Override
        public String toString() {
            long count = objects.values().stream().mapToLong(Long::longValue).sum();
            return count + " objects, heap " + heap / MIB + " MiB, process " + resident / MIB + " MiB";
        }
    }

    private final Random random = new Random(1);
    // These live through the whole soak: a renderer for each scene, and a simulation for each start in it.
    private final Map<String, Renderer> renderers = new HashMap<>();
    private final Map<String, Simulation> simulations = new HashMap<>();

    @Test
    void objectsHeapAndProcessMemoryStayFlat() throws IOException {
        List<Leg> lap = Stream.generate(this::randomLeg).limit(SWITCHES_A_LAP).toList();
        double stays = lap.stream().mapToDouble(Leg::stay).sum();
        int played = 0;
        var usages = new ArrayList<Usage>();
        try (Gpu gpu = new AdapterOptions().open();
                var pipelines = new Pipelines(gpu.device())) {
            for (int i = 0; i < LAPS; i++) {
                for (Leg leg : lap) {
                    int frames = (int) Math.ceil(leg.stay() / stays * FRAMES / LAPS);
                    play(leg, frames, pipelines);
                    played += frames;
                }
                usages.add(usage(gpu));
                System.out.println("After " + played + " frames: " + usages.getLast());
            }
        }
        Usage warm = usages.get(WARM_LAPS - 1);
        Usage last = usages.getLast();
        // A few objects come and go with the time of a frame. A leak adds one or more in every lap.
        assertThat(last.objects())
                .isNotEmpty()
                .allSatisfy((kind, count) ->
                        assertThat(count - warm.objects().get(kind)).as(kind).isLessThan(LAPS - WARM_LAPS));
        assertThat(last.heap() - warm.heap()).as("heap").isLessThan(4 * MIB);
        assertThat(last.resident() - warm.resident()).as("process memory").isLessThan(96 * MIB);
    }

    private Leg randomLeg() {
        Scene scene = pick(Scenes.ALL);
        Settings settings = scene.settings();
        for (String change : LIGHT.split("\\s+", -1)) {
            String[] parts = change.split("=", -1);
            if (settings.all().stream().anyMatch(setting -> setting.name().equals(parts[0]))) {
                settings = settings.with(parts[0], parts[1]);
            }
        }
        for (var choice : List.of(General.MODE, General.SAMPLES, Grass.PRESET)) {
            settings = settings.with(choice.name(), pick(choice.labels()));
        }
        Camera start = scene.name().equals("planet") && random.nextBoolean() ? LANDED : scene.camera();
        return new Leg(new Shot(scene, settings, start), new Size(1 + random.nextInt(32), 1 + random.nextInt(18)));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private void play(Leg leg, int frames, Pipelines pipelines) {
        Shot shot = leg.shot();
        String scene = shot.scene().name();
        Renderer renderer = renderers.computeIfAbsent(scene, _ -> new Renderer(pipelines, shot.scene()));
        Simulation simulation = simulations.computeIfAbsent(scene + shot.camera(), _ -> shot.simulation());
        simulation.setSettings(shot.settings());
        try (var plate = new Plate(pipelines.device(), leg.size())) {
            for (int frame = 0; frame < frames; frame++) {
                // Sideways, so that a flight keeps its height and every lap runs the same features.
                simulation.steer(new Input(0, 1, 0, false, 0.1, 0), 1 / 60.0);
                simulation.advanceTo(simulation.time() + 1 / 60.0);
                plate.expose(renderer, simulation.state());
            }
            renderer.counts().join();
        }
    }

    private static Usage usage(Gpu gpu) throws IOException {
        gpu.queue().waitForSubmittedWork();
        System.gc();
        long residentKib = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        return new Usage(gpu.instance().liveObjects(), heap, residentKib << 10);
    }
}
