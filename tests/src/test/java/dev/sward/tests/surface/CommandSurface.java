package dev.sward.tests.surface;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.Scene;
import dev.sward.renderer.crowd.Crowd;
import dev.sward.renderer.gpu.Pipelines;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.world.Weather;
import dev.sward.showcase.Main;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, flags, settings and JSON fields, one a line. */
final class CommandSurface {
    /** The record that each JSON output is written from. */
    private static final Map<String, String> JSON = Map.of(
            "--stats", "render.Stats",
            "bench", "bench.suite.BenchRow",
            "check", "run.check.Report",
            "compare", "compare.Comparison",
            "info", "info.InfoCommand$Report",
            "settings", "render.SettingsCommand$Entry");

    /** These tell how the renderer works today, and not what is in the picture. */
    private static final Set<String> INTERNAL_COUNTS = Set.of("cullCpuMicros", "heightGridsBaked");

    private final List<String> lines = new ArrayList<>();

    private CommandSurface() {}

    static List<String> lines() throws ClassNotFoundException {
        var surface = new CommandSurface();
        surface.command(new CommandLine(new Main()).getCommandSpec());
        Scenes.ALL.forEach(scene -> scene.settings().all().forEach(surface::setting));
        for (var output : JSON.entrySet()) {
            surface.fields(
                    "json " + output.getKey() + " ",
                    Class.forName("dev.sward.showcase." + output.getValue()),
                    List.of());
        }
        surface.counts();
        return surface.lines;
    }

    private void command(CommandSpec command) {
        String start = "command " + command.qualifiedName();
        lines.add(start);
        for (ArgSpec argument : command.args()) {
            String takes = argument.arity().max() == 0 ? "" : " " + argument.paramLabel();
            String[] names = argument instanceof OptionSpec option ? option.names() : new String[] {""};
            for (String name : names) {
                String line = (start + " " + name).strip() + takes;
                lines.add(line);
                if (argument.completionCandidates() != null) {
                    argument.completionCandidates().forEach(value -> lines.add(line + " = " + value));
                }
            }
        }
        command.subcommands().values().forEach(sub -> command(sub.getCommandSpec()));
    }

    private void setting(Setting<?> setting) {
        String kind = setting.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        lines.add(("setting " + setting.name() + ": " + kind + " " + setting.unit()).strip());
        if (setting instanceof Setting.Choice<?> choice) {
            choice.labels().forEach(label -> lines.add("setting " + setting.name() + " = " + label));
        }
    }

    private void fields(String path, Type type, List<Type> enclosing) {
        if (type instanceof ParameterizedType collection) {
            fields(path, List.of(collection.getActualTypeArguments()).getLast(), enclosing);
        } else if (type instanceof Class<?> record && record.isRecord() && !enclosing.contains(type)) {
            var within = new ArrayList<>(enclosing);
            within.add(type);
            for (RecordComponent field : record.getRecordComponents()) {
                lines.add(path + field.getName());
                fields(path + field.getName() + ".", field.getGenericType(), within);
            }
        }
    }

    /** Features name their counts as they report them, so this renders each scene in both geometry modes. */
    private void counts() {
        try (var gpu = new AdapterOptions().open();
                var pipelines = new Pipelines(gpu.device());
                var plate = new Plate(gpu.device(), new Size(8, 8))) {
            for (Scene scene : Scenes.ALL) {
                try (var renderer = new Renderer(pipelines, scene)) {
                    for (General.Mode mode : List.of(General.Mode.BLADES, General.Mode.CLUMPS)) {
                        plate.expose(
                                renderer,
                                Shot.of(scene)
                                        .with(General.SAMPLES, 1)
                                        .with(General.MODE, mode)
                                        .with(Weather.TYPE, Weather.Type.RAIN)
                                        .with(Crowd.COUNT, 1)
                                        .stateAt(0));
                        renderer.counts().join().keySet().stream()
                                .filter(name -> !INTERNAL_COUNTS.contains(name))
                                .forEach(name -> lines.add("json --stats counts." + name));
                    }
                }
            }
        }
    }
}
