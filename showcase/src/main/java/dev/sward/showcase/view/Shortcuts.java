package dev.sward.showcase.view;

import dev.sward.showcase.ui.Ui;
import dev.sward.showcase.window.Controls;
import dev.sward.showcase.window.KeyLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The keys that do something when they are pressed. They are named by GLFW's codes, which for a letter is its capital. */
final class Shortcuts {
    private record Shortcut(Supplier<String> label, Runnable action) {}

    private final Map<Integer, Shortcut> all = new LinkedHashMap<>();

    void add(int key, String label, Runnable action) {
        add(key, () -> label, action);
    }

    /** While its label is empty, a key is not listed. */
    void add(int key, Supplier<String> label, Runnable action) {
        all.put(key, new Shortcut(label, action));
    }

    /** Does what this frame's presses ask for, in their order. */
    void obey(Controls controls) {
        Map<Integer, Integer> places = place(controls.layout());
        for (var event : controls.keyEvents()) {
            all.forEach((key, shortcut) -> {
                if (event.down() && event.key() == places.getOrDefault(key, key)) {
                    shortcut.action().run();
                }
            });
        }
    }

    void explain(Ui ui, KeyLayout layout) {
        Map<Integer, Integer> places = place(layout);
        all.forEach((key, shortcut) -> {
            String label = shortcut.label().get();
            if (!label.isEmpty()) {
                ui.key(layout.cap(places.getOrDefault(key, key)), label);
            }
        });
    }

    private Map<Integer, Integer> place(KeyLayout layout) {
        return layout.place(all.keySet(), Steering.KEYS);
    }
}
