package dev.sward.tests.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.settings.General;
import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Desktop;
import dev.sward.tests.support.Sward;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The scene in a real window, driven by real key presses and clicks. */
@EnabledOnOs(OS.LINUX)
class SceneWindowTest {
    @TempDir
    Path folder;

    private Desktop desktop;
    private Child child;
    private String window;

    @BeforeEach
    void startTheDisplay() {
        desktop = new Desktop(folder);
    }

    @AfterEach
    void end() {
        child.close();
        desktop.close();
    }

    @Test
    void isResizedSwitchedAndSteeredAndItsCommandLineGivesItsScreenshot() {
        open("--size", "320x200", "--samples", "1", "--camera", "0,1.6,0,0,-8", "--set", "flowers=off");
        awaitTitle("meadow, blades");
        desktop.xdotool("key", "h", "p", "windowsize", "--sync", window, "400", "240");
        child.await("grass under a sky", () -> showsMeadow(desktop.capture(window), 400));
        Picture blades = desktop.capture(window);

        for (int i = 0; i < General.MODE.options().indexOf(General.Mode.TRACE); i++) {
            desktop.xdotool("key", "m");
        }
        awaitTitle("meadow, trace");
        child.await("other grass", () -> desktop.capture(window).psnr(blades) < 30);
        assertThat(showsMeadow(desktop.capture(window), 400)).isTrue();

        desktop.xdotool("key", "n", "c", "w");
        desktop.drag(window, 100, 160, 100);
        child.await("a turn of 20 degrees", () -> printedCommand().matches(".*--camera (\\S+,){3}20,.*"));
        String command = printedCommand();
        assertThat(command)
                .startsWith("sward meadow --mode trace --samples 4 --set camera.mode=")
                .containsPattern("--camera \\S+,\\S+,-\\d")
                .endsWith("--size 400x240");

        desktop.xdotool("key", "F12");
        child.await("a screenshot", () -> child.err().contains("Wrote meadow-001.png."));
        desktop.xdotool("key", "Escape");
        child.finish().assertSuccess();

        var again = new ArrayList<>(Stream.of(command.split(" ")).skip(1).toList());
        again.addAll(List.of("-o", folder.resolve("again.png").toString()));
        Sward.runHere(again.toArray(String[]::new)).assertSuccess();
        assertThat(Picture.read(folder.resolve("again.png")).psnr(Picture.read(folder.resolve("meadow-001.png"))))
                .isGreaterThan(30);
    }

    @Test
    void thePanelChangesASettingAndClosingWritesTheStatistics() {
        open("--size", "640x400", "--set", "blades.density=10", "--stats", "stats.json");
        awaitTitle("meadow, blades");
        desktop.xdotool("key", "Tab");
        child.await("the panel", () -> desktop.capture(window).channel(620, 18, 2) < 70);
        assertThat(printedCommand()).doesNotContain("--mode");
        // The rows of scenes and modes may wrap, so this clicks down the right edge until it is past them.
        for (int y = 34; !printedCommand().contains("--samples 16"); y += 26) {
            assertThat(y).as(child.out()).isLessThan(200);
            desktop.xdotool("mousemove", "--window", window, "605", Integer.toString(y), "click", "1");
            printedCommand();
        }
        desktop.xdotool("key", "Escape");
        child.finish().assertSuccess();
        assertThat(folder.resolve("stats.json")).content().contains("\"samples\": 16", "\"frameMs\"");
    }

    @Test
    void theDividerOfTheSplitViewIsDraggedAndAPausedPictureConverges() {
        open("--size", "320x200", "--samples", "1", "--quality", "low");
        awaitTitle("meadow, blades");
        desktop.xdotool("key", "h", "p", "v");
        awaitTitle("meadow, blades | trace");
        child.await("the divider", () -> showsDivider(desktop.capture(window), 160));
        desktop.drag(window, 161, 240, 100);
        child.await("the divider to follow", () -> showsDivider(desktop.capture(window), 240));

        var words =
                new ArrayList<>(Stream.of(printedCommand().split(" ")).skip(1).toList());
        Picture blades = renderFinely(words, "blades");
        Picture traced = renderFinely(words, "trace");
        child.await("each side to converge on its own grass", () -> {
            Picture shown = desktop.capture(window);
            return difference(shown, blades, 170) < 8 && difference(shown, traced, 250) < 8;
        });
        assertThat(difference(blades, traced, 250)).isGreaterThan(12);
    }

    private Picture renderFinely(List<String> command, String mode) {
        Path file = folder.resolve(mode + ".png");
        String[] words = Stream.concat(
                        command.stream(), Stream.of("--set=mode=" + mode, "--set=samples=16", "-o", file.toString()))
                .toArray(String[]::new);
        Sward.runHere(words).assertSuccess();
        return Picture.read(file);
    }

    /** The mean difference in green over a patch of the near grass. */
    private static double difference(Picture one, Picture other, int left) {
        int sum = 0;
        for (int i = 0; i < 60 * 60; i++) {
            sum += Math.abs(
                    one.channel(left + i % 60, 135 + i / 60, 1) - other.channel(left + i % 60, 135 + i / 60, 1));
        }
        return sum / 3600.0;
    }

    private static boolean showsDivider(Picture picture, int x) {
        return Stream.of(140, 160, 180).allMatch(y -> picture.channel(x, y, 2) > 170);
    }

    @Test
    void onAFrenchKeyboardAShortcutIsWhereItsLetterIs() {
        Child.run(desktop.on(new ProcessBuilder("setxkbmap", "fr"))).assertSuccess();
        open("--size", "320x200", "--samples", "1", "--quality", "low", "--camera", "0,1.6,0,0,-8");
        awaitTitle("meadow, blades");
        desktop.xdotool("key", "m", "z");
        child.await(
                "a step ahead in the next mode",
                () -> printedCommand().matches(".*--mode clumps .*--camera 0,\\S+,-[\\d.]+,0,-8 .*"));
    }

    private void open(String... args) {
        child = new Child(desktop.on(Sward.command(folder, args)));
        window = desktop.windowOf(child);
    }

    private void awaitTitle(String start) {
        child.await(start, () -> desktop.title(window).startsWith(start));
    }

    private String printedCommand() {
        long before = child.out().lines().count();
        desktop.xdotool("key", "k");
        child.await(
                "a command",
                () -> child.out().lines().count() > before && child.out().endsWith("\n"));
        return child.out().lines().toList().getLast();
    }

    /** Blue along the top and green along the bottom, out to the right edge. */
    private static boolean showsMeadow(Picture picture, int width) {
        int skyBlueness = 0;
        int groundGreenness = 0;
        for (int x = picture.width() - 60; x < picture.width(); x++) {
            skyBlueness += picture.channel(x, 2, 2);
            int y = picture.height() - 20;
            groundGreenness += picture.channel(x, y, 1) - picture.channel(x, y, 2);
        }
        return picture.width() == width && skyBlueness > 60 * 170 && groundGreenness > 60 * 15;
    }
}
