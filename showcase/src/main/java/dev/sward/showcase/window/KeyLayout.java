package dev.sward.showcase.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_GRAVE_ACCENT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the keys write. GLFW's code for a key names its place, by the character that a US keyboard has there.
 *
 * @param characters by GLFW's codes, in capitals
 */
public record KeyLayout(Map<Integer, String> characters) {
    /** Beside the letters, the keys whose character depends on the layout. */
    private static final String OTHER_KEYS = "',-./;=[\\]`";

    private static final Map<Integer, String> NAMED =
            Map.of(GLFW_KEY_SPACE, "Space", GLFW_KEY_TAB, "Tab", GLFW_KEY_F12, "F12");

    /** The layout in use, which the user may switch at any time. */
    static KeyLayout present() {
        var characters = new HashMap<Integer, String>();
        IntStream.concat(IntStream.rangeClosed(GLFW_KEY_A, GLFW_KEY_Z), OTHER_KEYS.chars())
                .forEach(key -> {
                    String name = glfwGetKeyName(key, 0);
                    // A keyboard for another script has the US letters on its keys too.
                    if (name != null && name.codePoints().allMatch(KeyLayout::isLatin)) {
                        characters.put(key, name.toUpperCase(Locale.ROOT));
                    }
                });
        return new KeyLayout(characters);
    }

    private static boolean isLatin(int codePoint) {
        var script = Character.UnicodeScript.of(codePoint);
        return script == Character.UnicodeScript.LATIN || script == Character.UnicodeScript.COMMON;
    }

    /** What is printed on a key. */
    public String cap(int key) {
        return characters.getOrDefault(key, usCap(key));
    }

    /**
     * Finds the keys for shortcuts that are remembered by their letters. If this layout lacks one of the letters, or has
     * it on a key that is taken, they all keep their US places instead.
     *
     * @return each shortcut's key, by its US code
     */
    public Map<Integer, Integer> place(Collection<Integer> shortcuts, Collection<Integer> taken) {
        Map<Integer, Integer> places = byLetter(shortcuts);
        boolean fits =
                places.size() == shortcuts.size() && places.values().stream().noneMatch(taken::contains);
        return fits ? places : shortcuts.stream().collect(Collectors.toMap(Function.identity(), Function.identity()));
    }

    private Map<Integer, Integer> byLetter(Collection<Integer> shortcuts) {
        var places = new HashMap<Integer, Integer>();
        for (int shortcut : shortcuts) {
            if (shortcut > GLFW_KEY_GRAVE_ACCENT || shortcut == GLFW_KEY_SPACE) {
                places.put(shortcut, shortcut);
            } else {
                characters.keySet().stream()
                        .filter(key -> cap(key).equals(usCap(shortcut)))
                        .min(Integer::compare)
                        .ifPresent(key -> places.put(shortcut, key));
            }
        }
        return places;
    }

    private static String usCap(int key) {
        return NAMED.getOrDefault(key, Character.toString(key));
    }
}
