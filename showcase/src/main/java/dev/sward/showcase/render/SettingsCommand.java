package dev.sward.showcase.render;

import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.showcase.cli.Table;
import dev.sward.showcase.io.Json;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sward settings}. */
@Command(
        name = "settings",
        description = "List a scene's settings, with their values, ranges and units.",
        footer = {"%nExamples:", "  sward settings", "  sward settings --preset wheat --json"})
public final class SettingsCommand implements Runnable {
    /** A range wider than this would push every unit and description aside, so it follows the description. */
    private static final int WIDEST_RANGE = 26;

    /** One setting. Its components are the JSON fields, and the value is as {@code --set} takes it. */
    public record Entry(String name, String value, String range, String unit, String description) {}

    @Mixin
    SceneOptions scene = new SceneOptions();

    @Mixin
    ModeOptions mode = new ModeOptions(scene);

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    @Override
    public void run() {
        Settings settings = scene.shot().settings();
        List<Entry> entries =
                settings.all().stream().map(setting -> entry(setting, settings)).toList();
        if (json) {
            Json.print(entries);
        } else {
            System.out.print(table(entries));
        }
    }

    private static Entry entry(Setting<?> setting, Settings settings) {
        return new Entry(
                setting.name(), settings.text(setting), setting.range(), setting.unit(), setting.description());
    }

    private static Table table(List<Entry> entries) {
        var table = new Table().row("name", "value", "range", "unit", "description");
        for (Entry entry : entries) {
            boolean fits = entry.range().length() <= WIDEST_RANGE;
            table.row(
                    entry.name(),
                    entry.value(),
                    fits ? entry.range() : "",
                    entry.unit(),
                    fits ? entry.description() : entry.description() + ": " + entry.range());
        }
        return table;
    }
}
