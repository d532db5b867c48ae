package dev.sward.showcase.compare;

import dev.sward.renderer.settings.General;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.SizeOption;
import dev.sward.showcase.cli.TimeOption;
import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.io.AtomicFile;
import dev.sward.showcase.io.FileFailure;
import dev.sward.showcase.io.Json;
import dev.sward.showcase.render.CameraOption;
import dev.sward.showcase.render.SceneOptions;
import dev.sward.showcase.render.Shot;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sward compare}. */
@Command(
        name = "compare",
        description =
                "Render one view in every mode at 1, 4 and 16 samples, and hold each against a converged picture.",
        footer = {
            "%nExamples:",
            "  sward compare -o comparison",
            "  sward compare --preset wheat --size 640x360 --time 5 -o wheat"
        })
public final class CompareCommand implements Runnable {
    private static final String JSON = "compare.json";
    private static final String PAGE = "index.html";
    private static final int FEWEST_REFERENCE_SAMPLES = 32;
    private static final int MOST_REFERENCE_SAMPLES = 4096;

    @Mixin
    SceneOptions scene = new SceneOptions();

    @Mixin
    CameraOption camera = new CameraOption();

    @Mixin
    SizeOption size = new SizeOption();

    @Mixin
    TimeOption time = new TimeOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the pictures, " + JSON + " and " + PAGE + " (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of("comparison");

    @Option(
            names = "--reference-samples",
            paramLabel = "N",
            description = "Samples a pixel in the converged pictures (default: ${DEFAULT-VALUE}).")
    int referenceSamples = 128;

    @Mixin
    AdapterOptions adapter = new AdapterOptions();

    @Override
    public void run() {
        Shot shot = camera.aim(scene.shot());
        check(shot);
        try (var gpu = adapter.open();
                var files = new AtomicFile.Batch()) {
            size.get().checkFits(gpu.device());
            prepareFolder();
            var comparison = new Contest(gpu.device(), shot, time.get(), size.get(), referenceSamples)
                    .run((name, picture) -> files.add(folder.resolve(name), picture.png()));
            files.add(folder.resolve(JSON), Json.encode(comparison));
            files.add(folder.resolve(PAGE), Page.of(comparison));
            // An earlier comparison stays whole until now, so its page never shows some of this one's pictures.
            files.commit();
            System.out.print(comparison.table());
            Progress.notice("Open " + folder.resolve(PAGE) + " to see them side by side.");
        }
    }

    private void check(Shot shot) {
        if (referenceSamples < FEWEST_REFERENCE_SAMPLES || referenceSamples > MOST_REFERENCE_SAMPLES) {
            throw new UsageError("--reference-samples must be from %d to %d."
                    .formatted(FEWEST_REFERENCE_SAMPLES, MOST_REFERENCE_SAMPLES));
        }
        for (var varied : List.of(General.MODE, General.SAMPLES)) {
            if (shot.settings().changed().contains(varied)) {
                throw new UsageError("compare tries every value of " + varied.name() + ", so leave it out.");
            }
        }
    }

    private void prepareFolder() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            String reason = e instanceof FileAlreadyExistsException ? "it is a file" : FileFailure.reason(e);
            throw new Failure("Cannot make the folder " + folder + ": " + reason + ".", e);
        }
        AtomicFile.checkWritable(folder.resolve(JSON));
        AtomicFile.checkWritable(folder.resolve(PAGE));
    }
}
