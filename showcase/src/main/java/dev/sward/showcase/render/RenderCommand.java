package dev.sward.showcase.render;

import dev.sward.showcase.cli.FrameOptions;
import dev.sward.showcase.cli.Progress;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sward render}. */
@Command(
        name = "render",
        description = "Render a scene to a PNG file, or to one for each frame.",
        footer = {
            "%nExamples:",
            "  sward render -o meadow.png",
            "  sward render --mode trace --samples 16 --size 1920x1080 -o rays.png --stats rays.json",
            "  sward render --preset wheat --time 5 --frames 120 -o wheat-%%04d.png"
        })
public final class RenderCommand implements Runnable {
    @Mixin
    PictureOptions options = new PictureOptions();

    @Override
    public void run() {
        Path output = options.frames.output();
        options.record(options.shot(), output == null ? FrameOptions.USUAL_OUTPUT : output);
        if (output == null) {
            Progress.notice("Wrote " + FrameOptions.USUAL_OUTPUT + ".");
        }
    }
}
