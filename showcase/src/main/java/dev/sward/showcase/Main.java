package dev.sward.showcase;

import dev.sward.renderer.Scene;
import dev.sward.showcase.bench.BenchCommand;
import dev.sward.showcase.cli.Commands;
import dev.sward.showcase.cli.CompletionCommand;
import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.compare.CompareCommand;
import dev.sward.showcase.info.InfoCommand;
import dev.sward.showcase.render.PictureOptions;
import dev.sward.showcase.render.RenderCommand;
import dev.sward.showcase.render.SettingsCommand;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.run.CheckCommand;
import dev.sward.showcase.run.DemoCommand;
import dev.sward.showcase.run.RunCommand;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.showcase.view.SceneWindow;
import dev.sward.showcase.window.AppWindow;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point, the list of commands, and what {@code sward} does without one: it shows a scene. */
@Command(
        name = "sward",
        description = "WebGPU for Java. Without a command, show a scene in a window; with no display, write sward.png.",
        footer = {
            "%nExamples:",
            "  sward",
            "  sward meadow --preset wheat --mode trace --set sun.elevation=8",
            "  sward render --help"
        },
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {
            RenderCommand.class,
            CompareCommand.class,
            SettingsCommand.class,
            RunCommand.class,
            DemoCommand.class,
            CheckCommand.class,
            InfoCommand.class,
            BenchCommand.class,
            CompletionCommand.class,
        })
public final class Main implements Runnable {
    @Mixin
    PictureOptions options = new PictureOptions();

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print Sward's version.")
    boolean version;

    @Spec
    @Nullable
    CommandSpec spec;

    public static void main(String[] args) {
        Commands.runAndExit(new Main(), args);
    }

    @Override
    public void run() {
        checkFirstWord();
        Shot shot = options.shot();
        if (options.frames.output() == null && AppWindow.isDisplayAvailable()) {
            SceneWindow.show(shot, options);
        } else {
            options.frames.withoutWindow(output -> options.record(shot, output));
        }
    }

    /** A first word that names no scene may as well be a misspelt command. */
    private void checkFirstWord() {
        String word = options.scene.sceneName();
        var known = new ArrayList<>(Scenes.ALL.stream().map(Scene::name).toList());
        if (word != null && !known.contains(word.toLowerCase(Locale.ROOT))) {
            known.addAll(Objects.requireNonNull(spec).subcommands().keySet());
            throw UsageError.unknown("scene or command", word, known);
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Sward " + (version == null ? "(not packaged)" : version)};
        }
    }
}
