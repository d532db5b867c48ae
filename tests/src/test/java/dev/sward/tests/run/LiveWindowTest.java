package dev.sward.tests.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Desktop;
import dev.sward.tests.support.Sward;
import dev.sward.tests.support.TestShaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and {@code demo} in a real window. */
class LiveWindowTest {
    private static final String IMPORTING = """
            import package::paint::COLOUR;
            @fragment fn main() -> @location(0) vec4f { return COLOUR; }
            """;

    @TempDir
    Path folder;

    private Desktop desktop;
    private Child sward;
    private String window;
    private int screenshots;

    @BeforeEach
    void startDesktop() {
        desktop = new Desktop(folder);
    }

    @AfterEach
    void stop() {
        if (sward != null) {
            sward.close();
        }
        desktop.close();
    }

    private void open(String line) {
        sward = new Child(desktop.on(Sward.command(folder, (line + " --size 560x360").split(" "))));
        window = desktop.windowOf(sward);
    }

    /** As many editors save. */
    private void save(String name, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("draft"), text), folder.resolve(name), ATOMIC_MOVE);
    }

    /** Clear of the panels, and of the pointer that a capture leaves in the very corner. */
    private static List<Integer> corner(Picture picture) {
        return List.of(picture.channel(40, 40, 0), picture.channel(40, 40, 1), picture.channel(40, 40, 2));
    }

    private void awaitColour(int red, int green, int blue) {
        sward.await(
                "the colour " + List.of(red, green, blue),
                () -> corner(desktop.capture(window)).equals(List.of(red, green, blue)));
    }

    private void awaitMessage(String part) {
        sward.await("the message " + part, () -> sward.err().contains(part));
    }

    private Picture screenshot() {
        String name = "it-%03d.png".formatted(++screenshots);
        desktop.xdotool("key", "F12");
        awaitMessage(name);
        return Picture.read(folder.resolve(name));
    }

    private void quit() {
        desktop.xdotool("key", "Escape");
        sward.finish().assertSuccess();
    }

    @Test
    void followsEditsAndOutlivesBadOnes() throws IOException {
        save("it.wgsl", IMPORTING);
        open("run it.wgsl --timeout 5");
        awaitMessage("paint");
        save("paint.wesl", "const COLOUR = vec4f(1, 0, 0, 1);");
        awaitColour(255, 0, 0);

        save("paint.wesl", "const COLOUR = vec4f(0, 1, 0, one);");
        awaitMessage("paint.wesl:1:31");
        sward.await("the message box", () -> desktop.capture(window).channel(200, 340, 0) < 255);
        save("it.wgsl", TestShaders.ENDLESS);
        awaitMessage("did not finish");
        awaitColour(255, 0, 0);

        Files.writeString(folder.resolve("paint.wesl"), "const COLOUR = vec4f(0, 0, 1, 1);");
        Files.writeString(folder.resolve("it.wgsl"), IMPORTING);
        awaitColour(0, 0, 255);
        assertThat(desktop.capture(window).channel(200, 340, 2)).isEqualTo(255);
        quit();
    }

    @Test
    void passesInputOnAndPausesStepsAndRestarts() throws IOException {
        save("it.wgsl", """
                #storage count u32
                #workgroup_count tick 1 1 1
                @compute @workgroup_size(1) fn tick() { count++; }
                @compute @workgroup_size(16, 16) fn show(@builtin(global_invocation_id) id: vec3u) {
                    let dragged = mouse.click == 1 && all(mouse.pos == vec2i(40, 300));
                    textureStore(screen, id.xy, vec4f(vec4(count == 2, keyDown(38), dragged, true)));
                }
                """);
        open("run it.wgsl");
        desktop.xdotool("keydown", "Up");
        awaitColour(0, 255, 0);
        desktop.xdotool("keyup", "Up", "mousemove", "--window", window, "20", "200", "mousedown", "1");
        desktop.xdotool("mousemove", "--window", window, "40", "300");
        sward.await("the drag", () -> screenshot().channel(2, 2, 2) == 255);
        desktop.xdotool("mouseup", "1");

        desktop.xdotool("key", "ctrl+space", "ctrl+r");
        assertThat(screenshot().width()).isEqualTo(560);
        desktop.xdotool("key", "ctrl+period");
        awaitColour(255, 0, 0);
        assertThat(corner(screenshot())).containsExactly(255, 0, 0);
        quit();
    }

    @Test
    void aSliderMovesAPausedPictureAndKeepsItsPlaceOverAnEdit() throws IOException {
        String text = """
                @group(0) @binding(0) var<uniform> level: f32; // 0 in 0..1
                @fragment fn main() -> @location(0) vec4f { return vec4f(step(0.5, level), 1, 0, 1); }
                """;
        save("it.wgsl", text);
        open("run it.wgsl");
        awaitColour(0, 255, 0);
        desktop.xdotool("key", "space", "mousemove", "--window", window, "500", "97", "click", "1");
        awaitColour(255, 255, 0);
        save("it.wgsl", text.replace("1, 0, 1)", "0, 1, 1)"));
        awaitColour(255, 0, 255);
        quit();
    }

    @Test
    void keysStepThroughTheDemos() {
        open("demo cells");
        sward.await("the paper", () -> desktop.capture(window).channel(40, 40, 0) > 200);
        desktop.xdotool("key", "Left");
        sward.await("the title", () -> desktop.xdotool("getwindowname", window).startsWith("coordinates"));
        sward.await("the gradient", () -> desktop.capture(window).channel(40, 40, 0) < 25);
        quit();
    }
}
