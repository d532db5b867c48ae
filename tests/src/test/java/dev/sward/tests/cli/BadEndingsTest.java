package dev.sward.tests.cli;

import static dev.sward.tests.support.Mishaps.INTERRUPTED;
import static dev.sward.tests.support.Mishaps.atATerminal;
import static dev.sward.tests.support.Mishaps.losingItsDevice;
import static dev.sward.tests.support.Mishaps.pressCtrlC;
import static dev.sward.tests.support.Mishaps.withAFullDisk;
import static dev.sward.tests.support.Mishaps.withDecimalCommas;
import static dev.sward.tests.support.Mishaps.withHome;
import static dev.sward.tests.support.Mishaps.withProperties;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever cuts a command short, it ends with a clear status and leaves no damaged file. */
@EnabledOnOs(OS.LINUX)
class BadEndingsTest {
    private static final String SCENE = " --size 64x36 --quality low --set flowers=off";
    private static final String RENDER = "render --samples 1" + SCENE;
    private static final String COMPARE = "compare --reference-samples 32 -o out" + SCENE;
    private static final String RUN = "run it.wgsl --size 64x36";
    private static final String DEMO = "demo jitter --size 64x36";
    private static final String FILM = " --frames 100000 -o out/%05d.png";
    private static final String OLD = "what was there before";

    @TempDir
    Path folder;

    private Path out;

    /** A full disk would not let the native libraries be unpacked. */
    @BeforeAll
    static void unpackTheLibraries() {
        Sward.runHere("info").assertSuccess();
        assertThat(new Picture(1, 1, new byte[4]).png()).isNotEmpty();
    }

    @BeforeEach
    void layOutTheFolder() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(folder.resolve("it.wgsl"), """
                #define NOISE 123.5
                @compute @workgroup_size(16, 16) fn main(@builtin(global_invocation_id) id: vec3u) {
                    textureStore(screen, id.xy, vec4f(fract(NOISE * sin(vec2f(id.xy * id.yx))), custom.blue, 1));
                }
                """);
    }

    @AfterEach
    void nothingCrashed() {
        assertThat(folder).isDirectoryNotContaining("glob:**/hs_err*");
    }

    @ParameterizedTest
    @ValueSource(strings = {RENDER, RUN, DEMO})
    void ctrlCDuringAFilmLeavesOnlyWholePictures(String line) {
        try (var child = new Child(atATerminal(sward(line + FILM)))) {
            child.await("two pictures", () -> Files.exists(out.resolve("00001.png")));
            interrupt(child);
        }
        assertThat(out.toFile().listFiles()).allSatisfy(file -> {
            assertThat(file.getName()).matches("\\d{5}\\.png");
            assertThat(Picture.read(file.toPath()).width()).isEqualTo(64);
        });
    }

    @Test
    void ctrlCDuringAComparisonKeepsTheEarlierOneWhole() throws IOException {
        Path old = Files.writeString(out.resolve("blades-reference.png"), OLD);
        try (var child = new Child(atATerminal(sward(COMPARE)))) {
            child.await("some drafts", () -> out.toFile().list().length > 2);
            interrupt(child);
        }
        assertThat(out.toFile().listFiles()).containsOnly(old.toFile());
        assertThat(old).hasContent(OLD);
    }

    @Test
    void ctrlCDuringABenchmarkEndsWhatItWasTiming() {
        try (var child = new Child(atATerminal(sward("bench startup --size 64x36")))) {
            child.await("a start-up", () -> !descendants(child).isEmpty());
            interrupt(child);
        }
    }

    @ParameterizedTest
    @CsvSource({
        RENDER + " -o out/a.png, out/a.png",
        RUN + " -o out/a.png, out/a.png",
        COMPARE + ", out/blades-reference.png"
    })
    void aFullDiskKeepsTheOldPicture(String line, String file) throws IOException {
        Path old = Files.writeString(folder.resolve(file), OLD);
        Child.run(withAFullDisk(sward(line))).assertFailure(1, "Cannot write " + file + ": File too large.");
        assertThat(out.toFile().listFiles()).containsOnly(old.toFile());
        assertThat(old).hasContent(OLD);
    }

    @Test
    void aFullDiskLeavesNoHalfOfAnExport() {
        Child.run(withAFullDisk(sward("demo compute-toys --export out"))).assertFailure(1, "File too large.");
        assertThat(out).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings", "info --json"})
    void aFullDiskUnderStandardOutputIsAFailure(String line) {
        Child.run(sward(line).redirectOutput(new File("/dev/full")))
                .assertFailure(1, "Cannot write to standard output.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", RUN + " -o out/a.png"})
    void aFullDiskAtTheFirstStartSaysWhereToUnpackInstead(String line) {
        var command = withProperties(withHome(sward(line), out), "java.io.tmpdir=" + out);
        Child.run(withAFullDisk(command)).assertFailure(1, "File too large", "-Djava.io.tmpdir");
        assertThat(libraries()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {RENDER + FILM, RUN + FILM, DEMO + FILM, COMPARE})
    void aDeviceThatIsLostOnTheWayIsOneMessage(String line) throws IOException {
        Path trigger = folder.resolve("lose it");
        try (var child = new Child(losingItsDevice(sward(line), trigger))) {
            child.await("a picture", () -> out.toFile().list().length > 0);
            Files.createFile(trigger);
            child.finish().assertFailure(1, "sward: The graphics device was lost");
        }
        assertThat(out).isDirectoryNotContaining("glob:**/.sward*");
    }

    @Test
    void soIsOneInABenchmark() throws IOException {
        Child.run(losingItsDevice(sward("bench blades --size 64x36"), out))
                .assertFailure(1, "sward: The graphics device was lost");
    }

    @Test
    void withDecimalCommasAndNoHomeAShaderDrawsTheSameAndABenchmarkPrintsPoints() {
        Path noHome = folder.resolve("it.wgsl");
        String line = RUN + " --set blue=0.25 --time 1.5 -o ";
        Child.run(withHome(withDecimalCommas(sward(line + "odd.png")), noHome)).assertSuccess();
        Sward.runHere((line + "@usual.png")
                        .replace("it.wgsl", "@it.wgsl")
                        .replace("@", folder + "/")
                        .split(" "))
                .assertSuccess();
        assertThat(folder.resolve("odd.png")).hasSameBinaryContentAs(folder.resolve("usual.png"));

        var calls = withProperties(sward("bench calls"), "sward.bench.calls.rounds=1");
        var bench = Child.run(withHome(withDecimalCommas(calls), noHome)).assertSuccess();
        assertThat(bench.out()).containsPattern("\\d\\.\\d").doesNotContainPattern("\\d,\\d+ ns");
    }

    @Test
    void damagedCopiesOfTheNativeLibrariesAreReplaced() throws IOException {
        var command = withProperties(withHome(sward(DEMO + " -o a.png"), out), "java.io.tmpdir=" + out);
        Child.run(command).assertSuccess();
        assertThat(libraries()).as("wgpu-native, LWJGL and stb").hasSize(3);
        for (Path library : libraries()) {
            Files.writeString(library, "damaged");
        }
        Files.delete(folder.resolve("a.png"));

        assertThat(Child.run(command).assertSuccess().err()).isEmpty();
        assertThat(Picture.read(folder.resolve("a.png")).width()).isEqualTo(64);
    }

    private List<Path> libraries() {
        return Child.run(new ProcessBuilder("find", out.toString(), "-type", "f", "-name", "*.so*"))
                .out()
                .lines()
                .map(Path::of)
                .toList();
    }

    /** It ends with no complaint, and so does every process of its own. */
    private static void interrupt(Child child) {
        List<ProcessHandle> started = descendants(child);
        pressCtrlC(child);
        Child.Result result = child.finish();
        result.assertFailure(INTERRUPTED, "");
        assertThat(result.err()).doesNotContain("sward:");
        started.forEach(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1)));
    }

    private static List<ProcessHandle> descendants(Child child) {
        return ProcessHandle.of(child.pid()).stream()
                .flatMap(ProcessHandle::descendants)
                .toList();
    }

    private ProcessBuilder sward(String line) {
        return Sward.command(folder, line.split(" "));
    }
}
