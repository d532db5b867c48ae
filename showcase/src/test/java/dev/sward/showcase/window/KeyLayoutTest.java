package dev.sward.showcase.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyLayoutTest {
    private static final String US = "QWERTYUIOPASDFGHJKL;ZXCVBNM,.";
    private static final List<Integer> MOVING = "WASDQE".chars().boxed().toList();
    private static final List<Integer> SHORTCUTS = List.of((int) 'M', (int) 'H', GLFW_KEY_TAB);

    @Test
    void onAFrenchKeyboardAShortcutFollowsItsLetter() {
        var french = layout("AZERTYUIOPQSDFGHJKLMWXCVBN,;:");
        assertThat(MOVING.stream().map(french::cap)).containsExactly("Z", "Q", "S", "D", "A", "E");
        assertThat(french.place(SHORTCUTS, MOVING)).containsEntry((int) 'M', (int) ';');
        assertThat(caps(french)).containsExactly("M", "H", "Tab");
    }

    @Test
    void whereALetterLiesUnderTheMovingHandAllKeepTheirPlacesAndShowTheirOwnCaps() {
        var workman = layout("QDRWBJFUP;ASHTGYNEOIZXMCVKL,.");
        assertThat(caps(workman)).containsExactly("L", "Y", "Tab");
    }

    @Test
    void withNoLatinLettersTheyAreAsInTheUs() {
        assertThat(caps(new KeyLayout(Map.of()))).containsExactly("M", "H", "Tab");
    }

    private static List<String> caps(KeyLayout layout) {
        return SHORTCUTS.stream()
                .map(layout.place(SHORTCUTS, MOVING)::get)
                .map(layout::cap)
                .toList();
    }

    private static KeyLayout layout(String caps) {
        var characters = new HashMap<Integer, String>();
        for (int i = 0; i < US.length(); i++) {
            characters.put((int) US.charAt(i), caps.substring(i, i + 1));
        }
        return new KeyLayout(characters);
    }
}
