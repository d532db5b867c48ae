package dev.sward.showcase.render;

import static dev.sward.showcase.render.SceneOptions.CHOICES;

import dev.sward.renderer.settings.General;
import dev.sward.showcase.render.SceneOptions.Labels;
import picocli.CommandLine.Option;

/** The mixin for {@code --mode} and {@code --samples}, which are short for a scene's {@code --set}. */
final class ModeOptions {
    private final SceneOptions scene;

    ModeOptions(SceneOptions scene) {
        this.scene = scene;
    }

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            completionCandidates = Modes.class,
            description = "How the grass is drawn: " + CHOICES)
    void setMode(String value) {
        scene.assign(General.MODE, value);
    }

    @Option(
            names = "--samples",
            paramLabel = "N",
            completionCandidates = Samples.class,
            description = "Samples a pixel: " + CHOICES)
    void setSamples(String value) {
        scene.assign(General.SAMPLES, value);
    }

    static final class Modes extends Labels {
        Modes() {
            super(General.MODE);
        }
    }

    static final class Samples extends Labels {
        Samples() {
            super(General.SAMPLES);
        }
    }
}
