package dev.sward.showcase.view;

import dev.sward.renderer.Scene;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Simulation;
import dev.sward.showcase.cli.TimeOption;
import dev.sward.showcase.render.SceneOptions;
import dev.sward.showcase.render.Shot;
import java.util.List;

/** What keys and panels change: the scene that is being visited, its settings and its clock. It uses no GPU. */
final class Visit {
    boolean paused;

    private Scene scene;
    private Simulation simulation;

    Visit(Shot shot, double seconds) {
        scene = shot.scene();
        simulation = shot.simulation();
        simulation.advanceTo(seconds);
    }

    Scene scene() {
        return scene;
    }

    Simulation simulation() {
        return simulation;
    }

    Settings settings() {
        return simulation.settings();
    }

    /** The present view. */
    Shot shot() {
        return new Shot(scene, settings(), simulation.camera());
    }

    /** Lets time run on, but only as far as {@code --time} can follow. */
    void advanceTo(double seconds) {
        simulation.advanceTo(Math.min(seconds, TimeOption.LATEST_SECONDS));
    }

    /** Starts another scene afresh. Only what the user chose among the flagged settings comes along. */
    void enter(Scene next) {
        Settings carried = next.settings();
        for (Setting<?> setting : settings().changed()) {
            if (SceneOptions.FLAGGED.contains(setting)) {
                carried = carried.with(setting.name(), settings().text(setting));
            }
        }
        scene = next;
        simulation = new Shot(next, carried, next.camera()).simulation();
    }

    /** Changes a setting. One that keeps its value stays under the scene's or the preset's control. */
    <T> void set(Setting<T> setting, T value) {
        if (!value.equals(settings().get(setting))) {
            simulation.setSettings(settings().with(setting, value));
        }
    }

    /** Moves on to a choice's next option. */
    <T> void cycle(Setting.Choice<T> choice) {
        List<T> options = choice.options();
        set(choice, options.get((options.indexOf(settings().get(choice)) + 1) % options.size()));
    }

    void resetSettings() {
        simulation.setSettings(scene.settings());
    }
}
