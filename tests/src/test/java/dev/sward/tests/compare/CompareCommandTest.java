package dev.sward.tests.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import dev.sward.showcase.compare.Comparison;
import dev.sward.showcase.compare.Comparison.Result;
import dev.sward.showcase.compare.Page;
import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    static Path folder;

    private static String table;
    private static Comparison comparison;

    @BeforeAll
    static void compare() throws IOException {
        table = Sward.runHere(
                        "compare",
                        "--size=96x54",
                        "--quality=low",
                        "--set=blades.density=60",
                        "--reference-samples=48",
                        "-o",
                        folder.toString())
                .assertSuccess()
                .out();
        comparison = new Gson().fromJson(Files.readString(folder.resolve("compare.json")), Comparison.class);
    }

    @Test
    void everyModeIsScoredAgainstItsReferenceAndGainsFromSamples() {
        for (String mode : List.of("blades", "clumps", "march", "trace")) {
            var results = comparison.results().stream()
                    .filter(result -> result.mode().equals(mode))
                    .toList();
            assertThat(results).extracting(Result::samples).containsExactly(1, 4, 16);
            assertThat(results).extracting(Result::psnr).isSorted();
            for (Result result : results) {
                assertThat(result.reference()).isEqualTo(mode.replace("march", "trace") + "-reference.png");
                assertThat(read(result.picture()).psnr(read(result.reference())))
                        .isCloseTo(result.psnr(), within(1e-9));
                assertThat(result.frameMs()).isPositive();
                assertThat(result.gpuBytes()).isPositive();
                assertThat(table).containsPattern(mode + " +" + result.samples() + " ");
            }
        }
    }

    @Test
    void anErrorMapIsHotInTheGrassAndColdInTheSky() {
        Picture errors = read("march-1-error.png");
        assertThat(heat(errors, errors.height() - 4)).isGreaterThan(60).isGreaterThan(5 * heat(errors, 1));
    }

    @Test
    void badRequestsAreRefusedBeforeAnyWork() throws IOException {
        Sward.runHere("compare", "--set", "mode=trace").assertFailure(2, "every value of mode");
        Sward.runHere("compare", "--reference-samples", "2").assertFailure(2, "32 to 4096");
        Path file = Files.writeString(folder.resolve("a file"), "mine");
        Sward.runHere("compare", "-o", file.toString()).assertFailure(1, "it is a file");
        assertThat(file).hasContent("mine");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void inABrowserThePageSlidesBetweenAnyTwoPicturesAndKeepsTextAsText() throws IOException {
        String markup = "</script><img id=intruder src=x>&amp;";
        Path page = folder.resolve("driven.html");
        Files.write(page, Page.of(new Comparison(markup, "meadow", markup, 96, 54, 48, comparison.results())));
        Files.writeString(page, Files.readString(page) + """
                <script>
                function enter(id, value) {
                  document.getElementById(id).value = value;
                  document.getElementById(id).dispatchEvent(new Event("input", {bubbles: true}));
                }
                enter("left", "march-4.png");
                enter("slider", 25);
                document.querySelectorAll("circle")[3].dispatchEvent(new Event("click"));
                onload = () => {
                  const [left, right] = ["left-picture", "right-picture"].map(id => document.getElementById(id));
                  document.title = [left.alt, left.naturalWidth, right.alt, right.naturalWidth,
                      getComputedStyle(left).clipPath, document.querySelectorAll("circle").length,
                      document.querySelectorAll("tbody tr").length, document.getElementById("intruder")].join("|");
                };
                </script>""");

        String dom = Child.run(new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString()))
                .assertSuccess()
                .out();

        assertThat(dom)
                .contains("<title>march, 4 samples|96|clumps, 1 sample|96|inset(0px 75% 0px 0px)|12|12|</title>")
                .contains("<code id=\"command\">&lt;/script&gt;&lt;img id=intruder src=x&gt;&amp;amp;</code>");
    }

    private static Picture read(String name) {
        return Picture.read(folder.resolve(name));
    }

    private static int heat(Picture errors, int row) {
        int sum = 0;
        for (int x = 0; x < errors.width(); x++) {
            sum += errors.channel(x, row, 0);
        }
        return sum / errors.width();
    }
}
