package dev.sward.showcase.render;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.sim.Simulation;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.FrameOptions;
import dev.sward.showcase.cli.SizeOption;
import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.io.AtomicFile;
import dev.sward.showcase.io.Json;
import dev.sward.showcase.io.Picture;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin with every option of a scene's window or pictures, and the rendering to files that they describe. */
public final class PictureOptions {
    @Mixin
    public SceneOptions scene = new SceneOptions();

    @Mixin
    ModeOptions mode = new ModeOptions(scene);

    @Mixin
    CameraOption camera = new CameraOption();

    @Mixin
    public SizeOption size = new SizeOption();

    @Mixin
    public FrameOptions frames = new FrameOptions();

    @Option(names = "--stats", paramLabel = "FILE.json", description = "Write the last frame's times and counts.")
    public @Nullable Path stats;

    @Mixin
    public AdapterOptions adapter = new AdapterOptions();

    /** What the options ask to see. */
    public Shot shot() {
        return camera.aim(scene.shot());
    }

    /** Fails now, and not after the work, if the statistics could not be written. */
    public void checkStatsWritable() {
        if (stats != null) {
            AtomicFile.checkWritable(stats);
        }
    }

    /** Renders the frames, and writes the pictures and the statistics. */
    public void record(Shot shot, Path output) {
        FrameOptions.checkWritable(output);
        if (stats != null
                && stats.toAbsolutePath()
                        .normalize()
                        .equals(output.toAbsolutePath().normalize())) {
            throw new UsageError("--stats and the picture need different files, not both " + output + ".");
        }
        checkStatsWritable();
        Simulation simulation = shot.simulation();
        try (var gpu = adapter.open();
                var plate = new Plate(gpu.device(), size.get());
                var renderer = new Renderer(gpu.device(), shot.scene())) {
            frames.record(output, new FrameOptions.Source() {
                @Override
                public void draw(int frame, double seconds) {
                    simulation.advanceTo(seconds);
                    plate.expose(renderer, simulation.state());
                }

                @Override
                public Picture read() {
                    return plate.read();
                }
            });
            if (stats != null) {
                Json.write(stats, Stats.measure(gpu.device(), shot.scene(), renderer, simulation.state(), plate));
            }
        }
    }
}
