package dev.sward.showcase.run.live;

import static org.lwjgl.glfw.GLFW.*;

import dev.sward.showcase.window.Controls;
import dev.sward.showcase.window.KeyLayout;
import java.util.List;
import java.util.stream.Stream;

/** What the keys and the panel's buttons do. */
enum Action {
    PAUSE(GLFW_KEY_SPACE),
    STEP(GLFW_KEY_PERIOD),
    RESTART(GLFW_KEY_R),
    SCREENSHOT(GLFW_KEY_F12),
    PANEL(GLFW_KEY_TAB),
    PREVIOUS(GLFW_KEY_LEFT),
    NEXT(GLFW_KEY_RIGHT);

    private final int usKey;

    Action(int usKey) {
        this.usKey = usKey;
    }

    /** A shader that reads the keyboard keeps the plain keys, and these then need Ctrl. */
    static List<Action> pressed(Controls controls, boolean shaderReadsKeyboard) {
        boolean ours = !shaderReadsKeyboard
                || wasDown(controls, GLFW_KEY_LEFT_CONTROL)
                || wasDown(controls, GLFW_KEY_RIGHT_CONTROL);
        return controls.keyEvents().stream()
                .filter(Controls.KeyEvent::down)
                .flatMap(event -> Stream.of(values()).filter(action -> action.key(controls.layout()) == event.key()))
                .filter(action -> ours || action == SCREENSHOT)
                .toList();
    }

    /** What to press for it. */
    String keys(KeyLayout layout, boolean shaderReadsKeyboard) {
        return (shaderReadsKeyboard && this != SCREENSHOT ? "Ctrl+" : "") + layout.cap(key(layout));
    }

    private int key(KeyLayout layout) {
        var all = Stream.of(values()).map(action -> action.usKey).toList();
        return layout.place(all, List.of()).getOrDefault(usKey, usKey);
    }

    /** A quick chord's Ctrl may go down in one frame, and up in the frame that has the other key. */
    private static boolean wasDown(Controls controls, int key) {
        return controls.held(key) || controls.keyEvents().stream().anyMatch(event -> event.key() == key);
    }
}
