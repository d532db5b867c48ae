package dev.sward.showcase.cli;

import dev.sward.showcase.io.AtomicFile;
import dev.sward.showcase.io.Picture;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --time}, {@code --frames} and {@code -o}, and the headless loop that they describe. */
public final class FrameOptions {
    public static final int FRAMES_PER_SECOND = 60;

    /** Where a picture goes when no file is named. */
    public static final Path USUAL_OUTPUT = Path.of("sward.png");

    private static final Pattern FRAME_NUMBER = Pattern.compile("%(0[1-9])?d");

    @Mixin
    TimeOption time = new TimeOption();

    private int frames;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "Write a picture, with no window. With %%04d in the name, write every frame.")
    @Nullable
    Path output;

    /** What the headless loop draws. */
    public interface Source {
        /** Draws a frame; they are numbered from 0. */
        void draw(int frame, double seconds);

        /** Reads back the frame that was drawn last. */
        Picture read();
    }

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Stop after N frames. In pictures, they are 1/60 s apart.")
    void setFrames(int count) {
        if (count < 1) {
            throw new UsageError("--frames must be at least 1.");
        }
        frames = count;
    }

    public double time() {
        return time.get();
    }

    /** How many frames a headless run draws. */
    public int frames() {
        return Math.max(frames, 1);
    }

    /** How many frames a window shows before it closes by itself. */
    public long windowFrames() {
        return frames == 0 ? Long.MAX_VALUE : frames;
    }

    public @Nullable Path output() {
        return output;
    }

    /** For a command that would open a window: has the named picture written, or else the usual one, and says why. */
    public void withoutWindow(Consumer<Path> write) {
        write.accept(output == null ? USUAL_OUTPUT : output);
        if (output == null) {
            Progress.notice("There is no display, so the picture is in " + USUAL_OUTPUT + ".");
        }
    }

    /** Fails now, before any slow work, if {@link #record} could not write to this name. */
    public static void checkWritable(Path name) {
        String file = String.valueOf(name.getFileName()).toLowerCase(Locale.ROOT);
        if (file.matches(".*\\.(jpe?g|gif|bmp|webp|tiff?|exr|mp4|wgsl|wesl|json)")) {
            throw new UsageError("Pictures are written as PNG: give '" + name + "' the ending .png.");
        }
        AtomicFile.checkWritable(numbered(name, 0));
    }

    /** Draws every frame, showing progress, and writes the last one, or each where the name holds {@code %04d}. */
    public void record(Path name, Source source) {
        boolean everyFrame = FRAME_NUMBER.matcher(name.toString()).find();
        try (var progress = new Progress("Rendering", frames())) {
            for (int frame = 0; frame < frames(); frame++) {
                source.draw(frame, time() + (double) frame / FRAMES_PER_SECOND);
                if (everyFrame || frame == frames() - 1) {
                    source.read().writePng(numbered(name, frame));
                }
                progress.step();
            }
        }
    }

    static Path numbered(Path name, int frame) {
        return Path.of(
                FRAME_NUMBER.matcher(name.toString()).replaceAll(m -> String.format(Locale.ROOT, m.group(), frame)));
    }
}
