package dev.sward.showcase.run;

import static java.util.Objects.requireNonNull;

import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.FrameOptions;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.SizeOption;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.run.live.LiveWindow;
import dev.sward.showcase.run.load.LinkOptions;
import dev.sward.showcase.run.load.Origin;
import dev.sward.showcase.run.load.PlayOptions;
import dev.sward.showcase.run.load.ShaderLoader;
import dev.sward.showcase.run.load.WatchedFiles;
import dev.sward.showcase.run.sandbox.Rehearsal;
import dev.sward.showcase.run.sandbox.Sandbox;
import dev.sward.showcase.window.AppWindow;
import dev.sward.wgsl.WgslException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin that {@code run} and {@code demo} share: it plays a shader in a window, or into a file. */
final class Runner {
    /** A window's own time and size replace these, and it has done the rest once. */
    private static final Set<String> NOT_REPEATED = Set.of("--time", "--size", "--frames", "--export");

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Mixin
    FrameOptions frames = new FrameOptions();

    @Mixin
    SizeOption size = new SizeOption();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set a slider. A vector takes x,y,z. May be repeated.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Mixin
    AdapterOptions adapter = new AdapterOptions();

    /** In a window, keys step through {@code all}. */
    void play(Origin shader, List<? extends Origin> all, LinkOptions linkOptions, PlayOptions playOptions) {
        var loader = new ShaderLoader(linkOptions, playOptions, settings, true);
        if (frames.output() == null && AppWindow.isDisplayAvailable()) {
            failIfNoEditCouldHelp(shader, loader);
            var options = new LiveWindow.Options(size.get(), frames, adapter, timeout.secondsInWindow(), flags());
            LiveWindow.show(all, shader, loader.lenient(), options);
        } else {
            frames.withoutWindow(output -> record(shader, loader, output));
        }
    }

    private List<String> flags() {
        return requireNonNull(command).commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !NOT_REPEATED.contains(option.longestName()))
                .flatMap(option ->
                        option.originalStringValues().stream().map(value -> option.longestName() + "=" + value))
                .toList();
    }

    /** A fault at a line of the shader is shown in the window, where the user can mend it. */
    private void failIfNoEditCouldHelp(Origin shader, ShaderLoader loader) {
        shader.read(new WatchedFiles());
        try {
            loader.load(shader, size.get(), new WatchedFiles());
        } catch (WgslException _) {
            // The window's own load will meet it again.
        }
    }

    private void record(Origin shader, ShaderLoader loader, Path output) {
        FrameOptions.checkWritable(output);
        try (var sandbox = new Sandbox(adapter, timeout.seconds(), () -> false)) {
            ShaderLoader.Loaded loaded = loader.load(shader, size.get(), new WatchedFiles());
            loaded.notices().forEach(Progress::notice);
            var run = new Rehearsal(sandbox, loaded.program(), loaded.source());
            frames.record(output, new FrameOptions.Source() {
                @Override
                public void draw(int frame, double seconds) {
                    run.draw(seconds);
                }

                @Override
                public Picture read() {
                    return run.read();
                }
            });
        }
    }
}
