package dev.sward.tests.cli;

import static dev.sward.tests.support.Mishaps.INTERRUPTED;
import static dev.sward.tests.support.Mishaps.atATerminal;
import static dev.sward.tests.support.Mishaps.losingItsDevice;
import static dev.sward.tests.support.Mishaps.pressCtrlC;
import static dev.sward.tests.support.Mishaps.withDecimalCommas;
import static dev.sward.tests.support.Mishaps.withHome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Desktop;
import dev.sward.tests.support.Sward;
import dev.sward.tests.support.TestShaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever cuts a window short, it ends with a clear status. */
@EnabledOnOs(OS.LINUX)
class WindowEndingsTest {
    @TempDir
    Path folder;

    private Desktop desktop;
    private Child child;
    private String window;

    @BeforeEach
    void startTheDisplay() throws IOException {
        desktop = new Desktop(folder);
        Files.writeString(folder.resolve("endless.wgsl"), TestShaders.ENDLESS);
    }

    @AfterEach
    void end() {
        child.close();
        desktop.close();
        assertThat(folder).isDirectoryNotContaining("glob:**/{hs_err*,.sward*,*-001.png}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"meadow", "run endless.wgsl", "demo shapes"})
    void closesDuringStartUp(String line) {
        open(Sward.command(folder, (line + " --size 320x200").split(" ")));
        desktop.askToClose(window);
        assertThat(child.finish().assertSuccess().err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"meadow", "run endless.wgsl"})
    void takesCtrlCDuringStartUp(String line) {
        open(atATerminal(Sward.command(folder, (line + " --size 320x200").split(" "))));
        pressCtrlC(child);
        assertThat(child.finish()).isEqualTo(new Child.Result(INTERRUPTED, "", ""));
    }

    @Test
    void aSceneOutlivesAFullDiskAndAfterALostDeviceGivesTheWayBack() throws IOException {
        openAmongMishaps("--size", "320x200", "--quality", "low", "--samples", "1", "--camera", "1.5,2,0,30,-8");
        child.await("the scene", () -> desktop.title(window).startsWith("meadow, blades"));
        failToTakeAScreenshot("meadow");
        desktop.xdotool("key", "g");
        desktop.xdotool("key", "k");
        child.await("the keys to count", () -> child.out().contains("--preset"));

        assertThat(loseTheDevice())
                .startsWith("sward meadow ")
                .contains("--preset tall-grass", "--camera 1.5,")
                .containsPattern("--time \\d+\\.\\d+ --size 320x200$");
    }

    @Test
    void soDoesAShader() throws IOException {
        Files.writeString(folder.resolve("it's mine.wgsl"), """
                @group(0) @binding(0) var<uniform> red: f32; // 0 in 0..1
                @group(0) @binding(1) var<uniform> green: f32;
                @group(0) @binding(2) var<uniform> blue: f32;
                @fragment fn main() -> @location(0) vec4f { return vec4f(step(0.5, red), green, blue, 1); }
                """);
        openAmongMishaps("run", "it's mine.wgsl", "--size", "560x360", "--set", "green=1", "--set", "blue=0.2");
        child.await("the shader", () -> desktop.capture(window).channel(40, 40, 1) == 255);
        failToTakeAScreenshot("it's mine");
        desktop.xdotool("mousemove", "--window", window, "500", "97", "click", "1");
        child.await("the slider", () -> desktop.capture(window).channel(40, 40, 0) == 255);

        // A shell reads the command, as it would for the user.
        String words = Child.run(new ProcessBuilder(
                        "sh", "-c", "sward() { printf '%s\\n' \"$@\"; }; " + loseTheDevice() + " -o again.png"))
                .assertSuccess()
                .out();
        Sward.run(folder, words.lines().toArray(String[]::new)).assertSuccess();
        Picture again = Picture.read(folder.resolve("again.png"));
        assertThat(again.width()).isEqualTo(560);
        assertThat(again.rgba()).startsWith(255, 255, 51);
    }

    private void openAmongMishaps(String... args) throws IOException {
        var command = withDecimalCommas(withHome(Sward.command(folder, args), folder.resolve("endless.wgsl")));
        open(losingItsDevice(command, folder.resolve("lose it")));
    }

    private void failToTakeAScreenshot(String stem) {
        Child.run(new ProcessBuilder("prlimit", "--fsize=512", "--pid=" + child.pid()))
                .assertSuccess();
        desktop.xdotool("key", "F12");
        child.await("a message", () -> child.err().contains("Cannot write " + stem + "-001.png: File too large."));
    }

    /** Returns the command that the message ends with. */
    private String loseTheDevice() throws IOException {
        Files.createFile(folder.resolve("lose it"));
        Child.Result result = child.finish();
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.err())
                .containsOnlyOnce("The graphics device was lost")
                .doesNotContain("\tat ");
        String command = result.err().lines().toList().getLast().strip();
        assertThat(command).as(result.err()).startsWith("sward ");
        return command;
    }

    private void open(ProcessBuilder command) {
        child = new Child(desktop.on(command));
        window = desktop.windowOf(child);
    }
}
