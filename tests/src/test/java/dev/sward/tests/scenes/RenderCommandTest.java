package dev.sward.tests.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.render.SettingsCommand;
import dev.sward.showcase.render.Stats;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Mishaps;
import dev.sward.tests.support.Sward;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    private static final String SMALL = "--size 128x72 --samples 1 --time 2.5 --set wind.speed=3.5 ";

    @TempDir
    Path folder;

    @Test
    void withNoDisplayAGermanLocaleAndNoHomeItWritesTheSamePicture() throws IOException {
        Path noHome = Files.createFile(folder.resolve("not a folder"));
        var command = Sward.command(folder, (SMALL + "--stats stats.json").split(" "));
        Child.Result result = Child.run(Mishaps.withHome(Mishaps.withDecimalCommas(command), noHome))
                .assertSuccess();
        assertThat(result.err()).contains("There is no display, so the picture is in sward.png.");
        assertThat(result.out()).isEmpty();

        run("render " + SMALL + "-o @again.png").assertSuccess();
        assertThat(folder.resolve("sward.png")).hasSameBinaryContentAs(folder.resolve("again.png"));

        Stats stats = new Gson().fromJson(Files.readString(folder.resolve("stats.json")), Stats.class);
        assertThat(stats)
                .extracting(Stats::scene, Stats::mode, Stats::samples, Stats::width, Stats::height)
                .containsExactly("meadow", "blades", 1, 128, 72);
        assertThat(stats.frameMs()).isPositive();
        assertThat(stats.gpuBytes()).isGreaterThan(128 * 72 * 8);
        assertThat(stats.counts().get("bladesDrawn"))
                .isBetween(1000L, stats.counts().get("bladesPlaced"));
        assertThat(stats.passMs()).containsKeys("blades", "scene");
    }

    @Test
    void writesEveryFrameOrTheLast() {
        assertThat(run("render " + SMALL + "--frames 3 -o @f%04d.png")
                        .assertSuccess()
                        .err())
                .contains("Rendering 3/3");
        run("render " + SMALL + "--frames 3 -o @last.png").assertSuccess();
        assertThat(folder.toFile().list()).containsOnly("f0000.png", "f0001.png", "f0002.png", "last.png");
        assertThat(folder.resolve("last.png")).hasSameBinaryContentAs(folder.resolve("f0002.png"));
        assertThat(Picture.read(folder.resolve("f0000.png")).psnr(Picture.read(folder.resolve("f0002.png"))))
                .as("the grass moves a little")
                .isBetween(12.0, 50.0);
    }

    @Test
    void listsTheSettingsAsTheOptionsLeaveThem() {
        assertThat(run("settings").assertSuccess().out())
                .containsPattern("blades.density +164 +0 to \\d+ +per square metre +how many");
        String json = run("settings --set grass.height=2 --preset lawn --json")
                .assertSuccess()
                .out();
        assertThat(new Gson().fromJson(json, SettingsCommand.Entry[].class))
                .extracting(entry -> entry.name() + "=" + entry.value())
                .contains("grass.height=2", "preset=lawn")
                .doesNotContain("blades.density=164");
    }

    @Test
    void aReaderThatLeavesEarlyIsNoFailure() throws IOException, InterruptedException {
        Process process = Sward.command(folder, "settings").start();
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            medow;                                   2; Did you mean 'meadow'?
            rendr;                                   2; Did you mean 'render'?
            render medow;                            2; Did you mean 'meadow'?
            --mode trace render;                     2; Put '--mode' after 'render'
            meadow render;                           2; Put 'meadow' after 'render'
            render --smples 4;                       2; Did you mean '--samples'?
            render --samples 3;                      2; samples takes 1|4|16, not '3'
            render --mode fast;                      2; mode takes blades|
            render --seed 1.5;                       2; seed takes
            render --set wind.sped=1;                2; did you mean wind.speed?
            render --set wind.speed;                 2; --set takes NAME=VALUE
            render --set wind.speed=NaN;             2; wind.speed takes 0 to
            render --set wind.speed=1,5;             2; not '1,5'
            render --set blades.density=-1;          2; blades.density takes 0 to
            render --camera 1,2,3;                   2; is not five numbers
            render --camera 0,-1,0,0,0;              2; above the ground
            render --camera 0,1,0,0,91;              2; pitch is -90 to 90
            render --camera 0,1,0,NaN,0;             2; is not a number
            render --camera 1e12,1,0,0,0;            2; of the origin
            render --size 0x10;                      2; is not a size
            render --time -1;                        2; --time must be from 0
            render --frames 0;                       2; --frames must be at least 1
            render -o @a.jpg;                        2; the ending .png
            render -o @a.png --stats @a.png;         2; need different files
            render -o @no/a.png;                     1; there is no folder
            render -o @a.png --stats @no/a.json;     1; there is no folder
            render -o @a.png --size 99999x10;        1; past this adapter's limit
            render -o @a.png --size 8192x8193;       1; past th
            render -o @a.png --adapter nonesuch;     1; nonesuch
            bench blade;                             2; Did you mean 'blades'?
            """)
    void refusesWithOneMessageAndWritesNothing(String line, int status, String message) {
        run(line).assertFailure(status, message);
        assertThat(folder).isEmptyDirectory();
    }

    /** A word that starts with {@code @} names a file in the folder. */
    private Child.Result run(String line) {
        return Sward.runHere(Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }
}
