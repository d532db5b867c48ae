package dev.sward.showcase.compare;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.gpu.Pipelines;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.General.Mode;
import dev.sward.renderer.sim.FrameState;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.render.Stats;
import dev.sward.webgpu.Device;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Renders, times and scores one view in every mode. */
final class Contest {
    private static final int MOST_TIMED_FRAMES = 9;
    /** Frames are timed until they add up to this, so a slow one is timed once. */
    private static final double TIMING_MS = 1500;
    /** A frame of this size compiles the pipelines and fills the caches. */
    private static final Size REHEARSAL = new Size(64, 36);

    private final Device device;
    private final Shot shot;
    private final double time;
    private final FrameState moment;
    private final Size size;
    private final int referenceSamples;

    Contest(Device device, Shot shot, double time, Size size, int referenceSamples) {
        this.device = device;
        this.shot = shot;
        this.time = time;
        this.moment = shot.stateAt(time);
        this.size = size;
        this.referenceSamples = referenceSamples;
    }

    /** Hands over each picture and error map, with its file name. */
    Comparison run(BiConsumer<String, Picture> keep) {
        var results = new ArrayList<Comparison.Result>();
        try (var pipelines = new Pipelines(device);
                var plate = new Plate(device, size)) {
            Map<Mode, Picture> references = new EnumMap<>(Mode.class);
            for (Mode mode : General.MODE.options()) {
                Picture reference =
                        references.computeIfAbsent(judge(mode), judge -> converge(pipelines, plate, judge, keep));
                results.addAll(score(pipelines, plate, mode, reference, keep));
            }
        }
        return new Comparison(
                device.adapterInfo().toString(),
                shot.scene().name(),
                shot.commandLine(time, size),
                size.width(),
                size.height(),
                referenceSamples,
                results);
    }

    /** The mode whose converged picture is the truth. Both ray modes show the same cones, which tracing finds exactly. */
    private static Mode judge(Mode mode) {
        return mode.castsRays() ? Mode.TRACE : mode;
    }

    private static String referenceFile(Mode mode) {
        return General.MODE.format(judge(mode)) + "-reference.png";
    }

    private Picture converge(Pipelines pipelines, Plate plate, Mode mode, BiConsumer<String, Picture> keep) {
        try (var renderer = new Renderer(pipelines, shot.scene())) {
            plate.converge(renderer, state(mode, 1), referenceSamples, "Converging " + General.MODE.format(mode));
        }
        Picture reference = plate.read();
        keep.accept(referenceFile(mode), reference);
        return reference;
    }

    private List<Comparison.Result> score(
            Pipelines pipelines, Plate plate, Mode mode, Picture reference, BiConsumer<String, Picture> keep) {
        var results = new ArrayList<Comparison.Result>();
        String name = General.MODE.format(mode);
        try (var renderer = new Renderer(pipelines, shot.scene());
                var progress =
                        new Progress("Timing " + name, General.SAMPLES.options().size())) {
            for (int samples : General.SAMPLES.options()) {
                double frameMs = frameMs(renderer, plate, state(mode, samples));
                Picture picture = plate.read();
                String stem = name + "-" + samples;
                var result = new Comparison.Result(
                        name,
                        samples,
                        frameMs,
                        picture.psnr(reference),
                        renderer.gpuBytes(),
                        stem + ".png",
                        stem + "-error.png",
                        referenceFile(mode));
                keep.accept(result.picture(), picture);
                keep.accept(result.errorMap(), ErrorMap.between(picture, reference));
                results.add(result);
                progress.step();
            }
        }
        return results;
    }

    private double frameMs(Renderer renderer, Plate plate, FrameState state) {
        try (var small = new Plate(device, REHEARSAL)) {
            small.expose(renderer, state);
        }
        var times = new ArrayList<Double>();
        for (double spent = 0; spent < TIMING_MS && times.size() < MOST_TIMED_FRAMES; spent += times.getLast()) {
            times.add(plate.expose(renderer, state));
        }
        return Stats.median(times.stream().mapToDouble(Double::doubleValue));
    }

    private FrameState state(Mode mode, int samples) {
        return moment.with(moment.settings().with(General.MODE, mode).with(General.SAMPLES, samples));
    }
}
