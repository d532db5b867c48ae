package dev.sward.tests.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import dev.sward.tests.support.TestShaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run}, {@code demo} and {@code check} without a window. */
class RunCommandTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Child.Result sward(String line) {
        return Sward.run(folder, line.split(" "));
    }

    @Test
    void writesEveryFrameFromTheGivenTime() throws IOException {
        write("lib/tone.wesl", "fn tone(x: f32) -> f32 { return x * 60 / 255; }");
        write("it.wgsl", """
                import package::tone::tone;
                @group(0) @binding(0) var<uniform> green: f32;
                @fragment fn main() -> @location(0) vec4f { return vec4f(tone(mytimer), green, 0, 1); }
                """);
        sward("run it.wgsl --include-dir lib --set green=0.2 --time 2 --frames 3 --size 5x3 -o f%04d.png")
                .assertSuccess();
        for (int frame = 0; frame < 3; frame++) {
            Picture picture = Picture.read(folder.resolve("f000" + frame + ".png"));
            assertThat(List.of(picture.width(), picture.channel(4, 2, 0), picture.channel(4, 2, 1)))
                    .containsExactly(5, 120 + frame, 51);
        }
    }

    @Test
    void theCompilersErrorPointsIntoTheIncludeAndKeepsTheOldPicture() throws IOException {
        write("ann/bad.wgsl", "#define LONG_NAME 1\nfn bad() -> f32 { return LONG_NAME + mistake; }");
        write("it.wgsl", "#include \"ann/bad\"\n@compute @workgroup_size(1) fn main() { _ = bad(); }");
        write("out.png", "old");
        sward("run it.wgsl -o out.png").assertFailure(1, "bad.wgsl:2:38", "return LONG_NAME + mistake;");
        assertThat(folder.resolve("out.png")).hasContent("old");
    }

    @Test
    void anEndlessShaderIsGivenUp() throws IOException {
        write("it.wgsl", TestShaders.ENDLESS);
        sward("run it.wgsl -o out.png --timeout 2").assertFailure(1, "did not finish in 2 s", "--timeout");
    }

    /** Returns once frames are being drawn, with many to come. */
    private Child longRun() throws IOException {
        write("it.wgsl", """
                #storage count u32
                #workgroup_count main 1 1 1
                @compute @workgroup_size(1) fn main() {
                    textureStore(screen, vec2(0), vec4f(f32(count == time.frame)));
                    count++;
                }
                """);
        var sward = new Child(Sward.command(folder, "run it.wgsl --size 8x8 --frames 1000000 -o f%d.png".split(" ")));
        sward.await("a frame", () -> Files.exists(folder.resolve("f3.png")));
        return sward;
    }

    private static void killTheChildOf(Child sward) {
        ProcessHandle child = ProcessHandle.of(sward.pid())
                .orElseThrow()
                .children()
                .findFirst()
                .orElseThrow();
        child.destroyForcibly();
        sward.await("its end", () -> !child.isAlive());
    }

    @Test
    void oneCrashIsSurvivedWithTheStateIntactAndASecondIsAMessage() throws IOException {
        try (var sward = longRun()) {
            killTheChildOf(sward);
            Path later = folder.resolve("f" + (folder.toFile().list().length + 2) + ".png");
            sward.await("a later frame", () -> Files.exists(later));
            assertThat(Picture.read(later).channel(0, 0, 0)).isEqualTo(255);
            killTheChildOf(sward);
            sward.finish().assertFailure(1, "it.wgsl crashed the graphics driver");
        }
    }

    @Test
    void theChildProcessEndsWithItsParent() throws IOException {
        try (var sward = longRun()) {
            ProcessHandle parent = ProcessHandle.of(sward.pid()).orElseThrow();
            ProcessHandle child = parent.children().findFirst().orElseThrow();
            parent.destroyForcibly();
            assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPathWithAnAccentWorksInTheCLocale() throws IOException {
        Path start = Files.copy(Sward.ROOT.resolve("showcase/src/app/sward"), folder.resolve("sward"));
        // Naming a main class here turns the rest of the script's command line into its arguments.
        write(
                "jvm.options",
                "-cp \"%s\" %s".formatted(System.getProperty("java.class.path"), FileProbe.class.getName()));
        var command = new ProcessBuilder(
                "sh", "-c", "f=$(printf 'caf\\303\\251.wgsl'); touch $f; sh $0 $f; rm $f", start.toString());
        command.environment().putAll(Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
        assertThat(Child.run(command.directory(folder.toFile())).out()).isEqualTo("true");
    }

    /** Prints whether its last argument names a file. */
    static final class FileProbe {
        public static void main(String[] args) {
            System.out.print(Files.exists(Path.of(args[args.length - 1])));
        }
    }

    @Test
    void listsExportsAndRunsDemos() {
        assertThat(sward("demo").assertSuccess().out().lines())
                .hasSize(12)
                .anyMatch(line -> line.matches("warp +Warp: .*"));
        sward("demo wrap").assertFailure(2, "Did you mean 'warp'?");

        sward("demo compute-toys --export mine.wgsl --size 64x36 -o demo.png").assertSuccess();
        assertThat(sward("run mine.wgsl --size 64x36").assertSuccess().err())
                .contains("no display")
                .doesNotContain("custom");
        assertThat(folder.resolve("sward.png")).hasSameBinaryContentAs(folder.resolve("demo.png"));
        sward("demo cells --export mine.wgsl").assertFailure(1, "exists already");
    }

    @Test
    void checkGoesThroughEveryFileAndShowsPadding() throws IOException {
        write("bad.wgsl", "fn f() -> u32 {\n  return 1.5; }");
        write("good.wgsl", """
                struct Light { power: f32, colour: vec3f }
                override SIDE = 8u;
                #storage lights array<Light>
                @compute @workgroup_size(SIDE, 2) fn main() { lights[0].power = time.elapsed; }
                """);
        Child.Result text = sward("check bad.wgsl missing.wgsl good.wgsl");
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.err()).contains("bad.wgsl:2:", "missing.wgsl", "2 of 3 files failed");
        assertThat(text.out().replaceAll(" +", " "))
                .contains(
                        "good.wgsl: ok (compute-toys)",
                        "@workgroup_size(8, 2, 1)",
                        "uses lights, time",
                        "4 12 (padding)",
                        "SIDE u32 = 8");

        var reports = JsonParser.parseString(
                        sward("check --json good.wgsl bad.wgsl").out())
                .getAsJsonArray();
        assertThat(reports.get(0).toString())
                .contains("\"ok\":true", "\"stride\":32", "\"offset\":16,\"size\":12,\"alignment\":16,\"padding\":4");
        assertThat(reports.get(1).toString()).contains("\"ok\":false", "\"line\":2");
    }
}
