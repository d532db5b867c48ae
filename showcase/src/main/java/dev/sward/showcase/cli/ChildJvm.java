package dev.sward.showcase.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Another JVM like this one. */
public final class ChildJvm {
    /** Agents, and the logs and caches that this JVM writes, are its own. */
    private static final Pattern INHERITED =
            Pattern.compile("-D.*|-Xm.*|--enable-native-access.*|--sun-misc-unsafe.*|-Xlog:(disable|.*:stderr)"
                    + "|-XX:(AOTCache=.*|[-+](?!FlightRecorder|AutoCreate)\\w+)");

    private ChildJvm() {}

    /** The command that runs a main class, with some more options for the JVM. */
    public static ProcessBuilder command(Class<?> main, String... jvmOptions) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return new ProcessBuilder(command);
    }
}
