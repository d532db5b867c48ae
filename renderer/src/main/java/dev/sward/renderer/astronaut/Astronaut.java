package dev.sward.renderer.astronaut;

import dev.sward.renderer.figure.Figures;
import dev.sward.renderer.figure.Pose;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Canvas;
import dev.sward.renderer.gpu.Kit;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Camera;
import java.util.List;

/** The walker's body, in a space suit. */
public final class Astronaut implements Feature {
    /** When the walker has a body. */
    public enum Presence {
        /** With the third- and first-person cameras. */
        AUTO,
        ON,
        OFF
    }

    public static final Setting.Choice<Presence> SHOWN =
            Setting.Choice.of("astronaut", Presence.AUTO, "auto: in third and first person; on: in flight too");
    public static final Kind KIND =
            new Kind("astronaut", List.of(SHOWN), Astronaut::present, Astronaut::new).with(Wearer::new);

    private static final int WHOLE = 0;
    private static final int FROM_INSIDE = 1;

    /** What the frame state holds of the astronaut. */
    public record State(Pose pose) {}

    private final Figures figures;

    private Astronaut(Kit kit) {
        figures = new Figures(kit, Figures.Style.SMOOTH);
        figures.load(List.of(Suit.whole(), Suit.fromInside()));
    }

    static boolean present(Settings settings) {
        return switch (settings.get(SHOWN)) {
            case AUTO -> settings.get(Camera.MODE).embodied();
            case ON -> settings.get(Camera.MODE) != Camera.Mode.WALK;
            case OFF -> false;
        };
    }

    @Override
    public void compute(Frame frame) {
        int mesh = frame.settings().get(Camera.MODE) == Camera.Mode.FIRST_PERSON ? FROM_INSIDE : WHOLE;
        figures.update(
                frame.view(),
                frame.state().all(State.class).stream()
                        .map(state -> new Figures.Figure(mesh, state.pose(), Suit.bulk(state.pose()), 1))
                        .toList());
    }

    @Override
    public void draw(Frame frame, Canvas canvas) {
        figures.draw(canvas);
    }
}
