package dev.sward.showcase.view;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Input;
import dev.sward.renderer.sim.Simulation;
import dev.sward.showcase.ui.Ui;
import dev.sward.showcase.window.AppWindow;
import dev.sward.showcase.window.Controls;
import dev.sward.showcase.window.KeyLayout;
import java.util.List;

/** Turns held keys, drags and clicks into the simulation's input. */
final class Steering {
    /** These keep their places under the hand, whatever a layout writes on them. */
    static final List<Integer> KEYS = List.of(GLFW_KEY_W, GLFW_KEY_A, GLFW_KEY_S, GLFW_KEY_D, GLFW_KEY_Q, GLFW_KEY_E);

    private static final double ARROW_DEGREES_A_SECOND = 70;

    /** A drag from the top of the window to its bottom turns the view by this many times its angle. */
    private static final double DRAG_GAIN = 1.6;

    private Steering() {}

    static void steer(Simulation simulation, Controls controls, AppWindow.Frame frame, double seconds) {
        double degreesPerPixel = DRAG_GAIN * simulation.settings().get(Camera.FIELD_OF_VIEW) / frame.height();
        double arrows = ARROW_DEGREES_A_SECOND * seconds;
        simulation.steer(
                new Input(
                        axis(controls, GLFW_KEY_W, GLFW_KEY_S),
                        axis(controls, GLFW_KEY_D, GLFW_KEY_A),
                        axis(controls, GLFW_KEY_E, GLFW_KEY_Q),
                        controls.held(GLFW_KEY_LEFT_SHIFT) || controls.held(GLFW_KEY_RIGHT_SHIFT),
                        controls.dragX() * degreesPerPixel + axis(controls, GLFW_KEY_RIGHT, GLFW_KEY_LEFT) * arrows,
                        -controls.dragY() * degreesPerPixel + axis(controls, GLFW_KEY_UP, GLFW_KEY_DOWN) * arrows),
                seconds);
        if (controls.clicked()) {
            simulation.click(
                    controls.mouseX() / frame.width(),
                    controls.mouseY() / frame.height(),
                    (double) frame.width() / frame.height());
        }
    }

    static void explain(Ui ui, KeyLayout layout) {
        List<String> caps = KEYS.stream().map(layout::cap).toList();
        ui.key(String.join(" ", caps.subList(0, 4)), "move");
        ui.key("Shift", "run");
        ui.key(String.join("  ", caps.subList(4, 6)), "down, up");
        ui.key("Drag", "look around");
        ui.key("Click", "touch the ground");
    }

    private static int axis(Controls controls, int more, int less) {
        return (controls.touched(more) ? 1 : 0) - (controls.touched(less) ? 1 : 0);
    }
}
