package dev.sward.tests.support;

import dev.sward.webgpu.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Things that go wrong around a command, on Linux. Each method changes a command of {@link Sward} and returns it. */
public final class Mishaps {
    /** The status of a process that Ctrl-C has ended. */
    public static final int INTERRUPTED = 130;

    private static final String LIBRARY = "libwgpu_native.so";

    private Mishaps() {}

    /** Gives it a process group of its own, as a shell does, for {@link #pressCtrlC}. */
    public static ProcessBuilder atATerminal(ProcessBuilder command) {
        // A process that is started in the background would otherwise ignore the signal.
        command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
        return command;
    }

    /** Like a terminal, this interrupts the process and all that it has started. */
    public static void pressCtrlC(Child child) {
        Child.run(new ProcessBuilder("sh", "-c", "kill -INT -" + child.pid())).assertSuccess();
    }

    /** No file can grow past 512 bytes. The native libraries must be unpacked already. */
    public static ProcessBuilder withAFullDisk(ProcessBuilder command) {
        command.command().addAll(0, List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
        return command;
    }

    public static ProcessBuilder withDecimalCommas(ProcessBuilder command) {
        return withProperties(command, "user.language=de", "user.country=DE");
    }

    /** Root may write to any folder, so a home that is a file is the one that nobody can write to. */
    public static ProcessBuilder withHome(ProcessBuilder command, Path home) {
        command.environment().put("HOME", home.toString());
        command.environment().remove("XDG_CACHE_HOME");
        return withProperties(command, "user.home=" + home);
    }

    public static ProcessBuilder withProperties(ProcessBuilder command, String... properties) {
        command.command()
                .addAll(
                        command.command().indexOf(Sward.JAVA.toString()) + 1,
                        Stream.of(properties).map(property -> "-D" + property).toList());
        return command;
    }

    /** wgpu loses every device as soon as the file {@code trigger} exists. */
    public static ProcessBuilder losingItsDevice(ProcessBuilder command, Path trigger) throws IOException {
        Path library = trigger.resolveSibling("lose_device.so");
        Path source = Sward.ROOT.resolve("tests/src/test/resources/dev/sward/tests/support/lose_device.c");
        Child.run(new ProcessBuilder(
                        "cc",
                        "-shared",
                        "-fPIC",
                        "-o",
                        library.toString(),
                        source.toString(),
                        realLibrary(),
                        "-Wl,-rpath," + Path.of(realLibrary()).getParent()))
                .assertSuccess();
        command.environment().put("SWARD_WEBGPU_LIBRARY", library.toString());
        command.environment().put("LOSE_DEVICE_AT", trigger.toString());
        return command;
    }

    /** The copy that this JVM has loaded. */
    private static String realLibrary() throws IOException {
        Instance.create().close();
        String mapping = Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.endsWith(LIBRARY))
                .findFirst()
                .orElseThrow();
        return mapping.substring(mapping.indexOf('/'));
    }
}
