package dev.sward.showcase.render;

import dev.sward.renderer.Scene;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.SettingException;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.cli.UsageError;
import dev.sward.showcase.cli.Values;
import dev.sward.showcase.scenes.Scenes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin that picks a scene and its settings. */
public final class SceneOptions {
    /** The settings that have a flag of their own name, besides {@code --set}. */
    public static final List<Setting<?>> FLAGGED =
            List.of(General.MODE, General.SAMPLES, Grass.PRESET, General.QUALITY, General.SEED);

    static final String CHOICES = "${COMPLETION-CANDIDATES}.";

    private final List<Map.Entry<String, String>> assignments = new ArrayList<>();

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENE",
            completionCandidates = SceneNames.class,
            description = "The scene, by default the first of: " + CHOICES)
    @Nullable
    String sceneName;

    @Option(
            names = "--preset",
            paramLabel = "PRESET",
            completionCandidates = Presets.class,
            description = "The kind of grass: " + CHOICES)
    void setPreset(String value) {
        assign(Grass.PRESET, value);
    }

    @Option(
            names = "--quality",
            paramLabel = "LEVEL",
            completionCandidates = Qualities.class,
            description = "How far detail reaches: " + CHOICES + " In a picture, auto means high.")
    void setQuality(String value) {
        assign(General.QUALITY, value);
    }

    @Option(names = "--seed", paramLabel = "N", description = "Pick another world.")
    void setSeed(String value) {
        assign(General.SEED, value);
    }

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change any setting; 'sward settings' lists them.")
    void set(String assignment) {
        String[] parts = assignment.split("=", 2);
        if (parts.length < 2) {
            throw new UsageError("--set takes NAME=VALUE, such as wind.speed=8, not '" + assignment + "'.");
        }
        assignments.add(Map.entry(parts[0].strip(), parts[1]));
    }

    /** The scene as it was typed, if it was. */
    public @Nullable String sceneName() {
        return sceneName;
    }

    /**
     * What the options ask for.
     *
     * @throws UsageError if there is no such scene
     * @throws SettingException if the scene has no such setting or value
     */
    public Shot shot() {
        Scene scene =
                sceneName == null ? Scenes.ALL.getFirst() : Values.choose("scene", sceneName, Scenes.ALL, Scene::name);
        Settings settings = scene.settings();
        for (var assignment : assignments) {
            settings = settings.with(assignment.getKey(), assignment.getValue());
        }
        return new Shot(scene, settings, scene.camera());
    }

    void assign(Setting<?> setting, String value) {
        assignments.add(Map.entry(setting.name(), value));
    }

    static final class SceneNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Scenes.ALL.stream().map(Scene::name).iterator();
        }
    }

    /** Picocli takes a class for each list of candidates. */
    abstract static class Labels implements Iterable<String> {
        private final Setting.Choice<?> choice;

        Labels(Setting.Choice<?> choice) {
            this.choice = choice;
        }

        @Override
        public Iterator<String> iterator() {
            return choice.labels().iterator();
        }
    }

    static final class Presets extends Labels {
        Presets() {
            super(Grass.PRESET);
        }
    }

    static final class Qualities extends Labels {
        Qualities() {
            super(General.QUALITY);
        }
    }
}
