package dev.sward.showcase.window;

import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;

import dev.sward.showcase.ui.Pointer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;

/**
 * The keyboard and the mouse during one frame, by GLFW's codes and in the frame's pixels. However slow the frames are,
 * no key and no click is lost. What the user does to a panel does not show here.
 */
public final class Controls {
    /** A press that strays further than this many pixels is a drag, and no click. */
    private static final double CLICK_SLACK = 5;

    /** A key going down or up. */
    public record KeyEvent(int key, boolean down) {}

    /** Tells which pixels of the window lie under a panel. */
    @FunctionalInterface
    public interface Cover {
        boolean covers(double x, double y);
    }

    private sealed interface MouseEvent {}

    private record Moved(double x, double y) implements MouseEvent {}

    private record Switched(int button, boolean down) implements MouseEvent {}

    private record Scrolled(double notches) implements MouseEvent {}

    private final long window;
    private final List<KeyEvent> comingKeys = new ArrayList<>();
    private final Queue<MouseEvent> comingMouse = new ArrayDeque<>();
    private final BitSet keys = new BitSet();
    private final BitSet buttons = new BitSet();
    private List<KeyEvent> keyEvents = List.of();
    private KeyLayout layout = KeyLayout.present();
    private double x = Pointer.AWAY.x();
    private double y = Pointer.AWAY.y();
    private double dragX;
    private double dragY;
    private double strayed;
    private double wheel;
    private boolean overPanel;
    private boolean holdsPanel;
    private boolean clicked;

    Controls(long window) {
        this.window = window;
        glfwSetKeyCallback(window, (_, key, _, action, _) -> {
            if (key >= 0 && action != GLFW_REPEAT) {
                comingKeys.add(new KeyEvent(key, action == GLFW_PRESS));
            }
        });
        glfwSetCursorPosCallback(window, (_, toX, toY) -> comingMouse.add(new Moved(toX, toY)));
        glfwSetMouseButtonCallback(
                window, (_, button, action, _) -> comingMouse.add(new Switched(button, action == GLFW_PRESS)));
        glfwSetScrollCallback(window, (_, _, notches) -> comingMouse.add(new Scrolled(notches)));
    }

    /** This frame's presses and releases, in order. */
    public List<KeyEvent> keyEvents() {
        return keyEvents;
    }

    public KeyLayout layout() {
        return layout;
    }

    public boolean held(int key) {
        return keys.get(key);
    }

    /** Whether the key went down since the last frame. */
    public boolean pressed(int key) {
        return keyEvents.contains(new KeyEvent(key, true));
    }

    /** Whether the key is held, or was down at any time since the last frame. */
    public boolean touched(int key) {
        return held(key) || pressed(key);
    }

    public boolean buttonHeld(int button) {
        return buttons.get(button) && !holdsPanel;
    }

    /** Whether the left button came up where it went down. */
    public boolean clicked() {
        return clicked;
    }

    public double mouseX() {
        return x;
    }

    public double mouseY() {
        return y;
    }

    /** How far the mouse has moved to the right since the last frame, with a button down. */
    public double dragX() {
        return dragX;
    }

    public double dragY() {
        return dragY;
    }

    /** Notches upwards since the last frame. */
    public double wheel() {
        return overPanel ? 0 : wheel;
    }

    /** Takes in what has happened since the last frame, and returns the panels' share of it. */
    Pointer advance(int frameWidth, Cover panels) {
        keyEvents = List.copyOf(comingKeys);
        comingKeys.clear();
        layout = KeyLayout.present();
        keyEvents.forEach(event -> keys.set(event.key(), event.down()));

        // The cursor is in the window's units, which on macOS and Wayland are not pixels.
        int[] windowWidth = {1};
        glfwGetWindowSize(window, windowWidth, new int[1]);
        advanceMouse((double) frameWidth / Math.max(1, windowWidth[0]), panels);
        overPanel = panels.covers(x, y);
        boolean dragsScene = !buttons.isEmpty() && !holdsPanel;
        return dragsScene ? Pointer.AWAY : new Pointer(x, y, buttons.get(GLFW_MOUSE_BUTTON_LEFT), wheel);
    }

    /** Stops at the first press or release, so that each has a frame of its own. */
    private void advanceMouse(double pixelsPerUnit, Cover panels) {
        dragX = 0;
        dragY = 0;
        wheel = 0;
        clicked = false;
        while (!comingMouse.isEmpty()) {
            switch (comingMouse.remove()) {
                case Moved(double toX, double toY) -> move(toX * pixelsPerUnit, toY * pixelsPerUnit);
                case Scrolled(double notches) -> wheel += notches;
                case Switched(int button, boolean down) -> {
                    if (down && buttons.isEmpty()) {
                        holdsPanel = panels.covers(x, y);
                        strayed = 0;
                    }
                    clicked = !down && button == GLFW_MOUSE_BUTTON_LEFT && buttonHeld(button) && strayed <= CLICK_SLACK;
                    buttons.set(button, down);
                    return;
                }
            }
        }
    }

    private void move(double toX, double toY) {
        if (!buttons.isEmpty() && !holdsPanel) {
            dragX += toX - x;
            dragY += toY - y;
            strayed += Math.hypot(toX - x, toY - y);
        }
        x = toX;
        y = toY;
    }
}
