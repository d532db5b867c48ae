package dev.sward.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.examples.Compute;
import dev.sward.examples.Cube;
import dev.sward.examples.Particles;
import dev.sward.examples.Triangle;
import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Desktop;
import dev.sward.tests.support.Sward;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static final Path SOURCES = Sward.ROOT.resolve("webgpu-bindings/examples/src/main/java/dev/sward/examples");
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    private record Rgb(int red, int green, int blue) {
        static Rgb of(Picture picture, int x, int y) {
            return new Rgb(picture.channel(x, y, 0), picture.channel(x, y, 1), picture.channel(x, y, 2));
        }
    }

    @Test
    void computeDoublesWhenRunFromItsSourceFile() {
        ProcessBuilder command = Sward.java(folder, Compute.class);
        command.command()
                .replaceAll(word -> word.equals(Compute.class.getName())
                        ? SOURCES.resolve("Compute.java").toString()
                        : word);
        assertThat(Child.run(command).assertSuccess().out().strip()).isEqualTo("[2.0, 4.0, 6.0]");
    }

    @Test
    void theTriangleHasItsColoursAtItsCorners() {
        Child.run(Sward.java(folder, Triangle.class)).assertSuccess();
        Picture picture = Picture.read(folder.resolve("triangle.png"));
        assertThat(Rgb.of(picture, 256, 90)).matches(top -> top.red > 240 && top.green < 70 && top.blue < 70);
        assertThat(Rgb.of(picture, 62, 430)).matches(left -> left.green > 240 && left.red < 70);
        assertThat(Rgb.of(picture, 450, 430)).matches(right -> right.blue > 240 && right.red < 70);
        assertThat(Rgb.of(picture, 60, 90)).isEqualTo(new Rgb(0, 0, 0));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCubeIsCheckeredAndTurns() {
        watch(
                Cube.class,
                picture -> share(picture, c -> c.red > 90 && c.blue < c.red / 4) > 0.04
                        && share(picture, c -> c.red > 90 && c.blue > c.red * 3 / 4) > 0.04
                        && Rgb.of(picture, 2, 2).equals(new Rgb(20, 26, 41)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theParticlesAreWarmAndCoolAndMove() {
        watch(
                Particles.class,
                picture -> share(picture, c -> c.red > c.blue + 40) > 0.005
                        && share(picture, c -> c.blue > c.red + 40) > 0.02
                        && share(picture, new Rgb(0, 0, 0)::equals) > 0.3);
    }

    /** Waits for two different right pictures, and for a third after a resize, and closes the window. */
    private void watch(Class<?> example, Predicate<Picture> right) {
        try (var desktop = new Desktop(folder);
                var child = new Child(desktop.on(Sward.java(folder, example)))) {
            String window = desktop.windowOf(child);
            child.await("the picture", () -> right.test(desktop.capture(window)));
            byte[] first = desktop.capture(window).rgba();
            child.await(
                    "movement",
                    () -> !Arrays.equals(first, desktop.capture(window).rgba()));
            desktop.xdotool("windowsize", "--sync", window, "700", "650");
            child.await("the larger picture", () -> right.test(desktop.capture(window)));
            desktop.askToClose(window);
            child.finish().assertSuccess();
        }
    }

    private static double share(Picture picture, Predicate<Rgb> counts) {
        int pixels = picture.width() * picture.height();
        return (double) IntStream.range(0, pixels)
                        .filter(i -> counts.test(Rgb.of(picture, i % picture.width(), i / picture.width())))
                        .count()
                / pixels;
    }

    @ParameterizedTest
    @ValueSource(strings = {"bindings.md", "from-javascript.md"})
    void theDocsCodeIsTakenFromTheExamples(String page) throws IOException {
        var examples = new StringBuilder();
        try (var sources = Files.newDirectoryStream(SOURCES)) {
            for (Path source : sources) {
                examples.append(Files.readString(source).replaceAll("\\s", ""));
            }
        }
        List<String> blocks = JAVA_BLOCK
                .matcher(Files.readString(Sward.ROOT.resolve("docs").resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty().allMatch(block -> examples.indexOf(block.replaceAll("\\s", "")) >= 0);
    }
}
