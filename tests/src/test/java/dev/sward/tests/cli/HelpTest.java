package dev.sward.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.showcase.Main;
import dev.sward.showcase.cli.Commands;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Sward;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    static Stream<String> commands() {
        return Stream.concat(Stream.of(""), new CommandLine(new Main()).getSubcommands().keySet().stream());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasExamplesThatParseAndAPlaceInTheManual(String command) throws IOException {
        String help = Sward.runHere((command + " --help").strip().split(" "))
                .assertSuccess()
                .out();
        assertThat(help).contains("Usage: sward " + command, "Examples:").doesNotContain("${");
        String examples = help.substring(help.indexOf("Examples:"));
        assertThat(examples).contains(("sward " + command).strip());
        examples.lines().filter(line -> line.startsWith("  sward")).forEach(HelpTest::parse);

        String manual = Files.readString(Sward.ROOT.resolve("docs/command-line.md"));
        assertThat(manual).contains(("`sward " + command).strip());
    }

    @Test
    void tellsItsVersion() {
        assertThat(Sward.runHere("--version").assertSuccess().out()).startsWith("Sward ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void bashCompletesCommandsFlagsAndValues(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("complete"), Sward.runHere("completion").out());
        assertThat(complete(script, "sward ren")).containsExactly("render");
        assertThat(complete(script, "sward render --pre")).containsExactly("--preset");
        assertThat(complete(script, "sward render --mode tr")).containsExactly("trace");
    }

    @Test
    void optionsWithCandidatesHaveLabelsOfTheirOwnSinceTheScriptKeepsCandidatesByLabel() {
        for (CommandLine command : new CommandLine(new Main()).getSubcommands().values()) {
            assertThat(command.getCommandSpec().options())
                    .filteredOn(option -> option.completionCandidates() != null)
                    .extracting(OptionSpec::paramLabel)
                    .doesNotHaveDuplicates();
        }
    }

    private static void parse(String example) {
        Commands.parser(new Main())
                .parseArgs(Stream.of(example.strip().split(" +")).skip(1).toArray(String[]::new));
    }

    private static List<String> complete(Path script, String line) {
        String program = """
                source "$0"; COMP_LINE=$1; read -ra COMP_WORDS <<<"$1"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_sward; printf '%s\\n' "${COMPREPLY[@]}"
                """;
        return Child.run(new ProcessBuilder("bash", "-c", program, script.toString(), line))
                .out()
                .lines()
                .toList();
    }
}
