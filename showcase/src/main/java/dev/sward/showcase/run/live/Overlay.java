package dev.sward.showcase.run.live;

import dev.sward.showcase.cli.Values;
import dev.sward.showcase.run.load.Origin;
import dev.sward.showcase.run.load.Parameter;
import dev.sward.showcase.ui.Corner;
import dev.sward.showcase.ui.Ui;
import dev.sward.showcase.window.KeyLayout;
import dev.sward.webgpu.*;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The panel over a shader: its clock, its sliders and the buttons. */
final class Overlay {
    private static final float WIDTH_POINTS = 270;
    private static final Color EMPTY = new Color(0.08, 0.09, 0.08, 1);

    /** @param oneOfSeveral whether there are other shaders to step to */
    record Status(Origin origin, boolean oneOfSeveral, double seconds, boolean paused, boolean loading) {}

    private Overlay() {}

    /** Returns whether a slider moved. */
    static boolean panel(
            Ui ui, KeyLayout layout, Status status, @Nullable Playback playback, Consumer<Action> perform) {
        Map<String, Parameter> before = playback == null ? Map.of() : Map.copyOf(playback.parameters());
        ui.panel("shader", Corner.TOP_RIGHT, WIDTH_POINTS, () -> {
            ui.heading(status.origin().stem() + (status.loading() ? " (loading)" : ""));
            if (playback != null) {
                ui.row("Time", "%.2f s".formatted(status.seconds()));
                ui.row(
                        "Frame " + Math.max(playback.nextFrame() - 1, 0),
                        Values.format(playback.frameSeconds() * 1e3, 1) + " ms");
                playback.parameters().replaceAll((_, parameter) -> slider(ui, parameter));
                ui.space();
                Function<Action, String> keys = action -> action.keys(layout, playback.readsKeyboard());
                BiConsumer<String, Action> button = (label, action) -> {
                    if (ui.button(label + " (" + keys.apply(action) + ")")) {
                        perform.accept(action);
                    }
                };
                button.accept(status.paused() ? "Play" : "Pause", Action.PAUSE);
                button.accept("Step", Action.STEP);
                button.accept("Restart", Action.RESTART);
                button.accept("Screenshot", Action.SCREENSHOT);
                ui.hint(keys.apply(Action.PANEL) + " hides this panel."
                        + (status.oneOfSeveral() ? " Left and Right step through the demos." : ""));
            }
        });
        return playback != null && !before.equals(playback.parameters());
    }

    /** What the window shows until a shader runs. */
    static void clear(Gpu gpu, TextureView target) {
        try (var encoder = gpu.device().createCommandEncoder()) {
            encoder.beginRenderPass(RenderPassDescriptor.of(RenderPassColorAttachment.clear(target, EMPTY)))
                    .close();
            gpu.queue().submit(encoder.finish());
        }
    }

    private static Parameter slider(Ui ui, Parameter p) {
        return p.withValue(
                p.integer()
                        ? ui.wholeSlider(p.name(), (int) p.value(), (int) p.min(), (int) p.max(), "")
                        : ui.slider(p.name(), p.value(), p.min(), p.max(), ""));
    }
}
