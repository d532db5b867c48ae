package dev.sward.showcase.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** Parses and runs a picocli command, with Sward's values, messages and exit statuses. */
public final class Commands {
    private static final int S_IFMT = 0xf000;
    private static final int S_IFIFO = 0x1000;

    private Commands() {}

    /** Ends the process with the command's status. */
    public static void runAndExit(Object command, String... args) {
        // Output is read by scripts, so a decimal point stays a point.
        Locale.setDefault(Locale.ROOT);
        System.exit(run(command, args));
    }

    /** Returns the exit status. */
    public static int run(Object command, String... args) {
        var errors = new ErrorReporter(List.of(args).contains("--verbose"));
        var commandLine = parser(command).setParameterExceptionHandler(errors).setExecutionExceptionHandler(errors);
        try {
            int status = commandLine.execute(args);
            if (status == 0 && System.out.checkError() && !writesToAPipe()) {
                throw new Failure("Cannot write to standard output.");
            }
            return status;
        } catch (Failure | LinkageError | VirtualMachineError e) {
            return errors.report(e, commandLine);
        }
    }

    /** A pipe fails only when its reader has had enough, as {@code head} has. Java does not say why a print failed. */
    private static boolean writesToAPipe() {
        try {
            return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & S_IFMT) == S_IFIFO;
        } catch (IOException | UnsupportedOperationException _) {
            return false;
        }
    }

    /** Reads a command's words as {@link #run} does. */
    public static CommandLine parser(Object command) {
        return new CommandLine(command)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setExecutionStrategy(Commands::execute)
                .registerConverter(Size.class, Size::parse)
                .registerConverter(double.class, Values::number);
    }

    /** What stands before a command's name belongs to the window, and the command would never see it. */
    private static int execute(ParseResult parsed) {
        if (parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            var command = parsed.subcommand().commandSpec();
            for (ArgSpec early : parsed.matchedArgs()) {
                if (early.scopeType() != ScopeType.INHERIT) {
                    String word = early instanceof OptionSpec option
                            ? option.longestName()
                            : early.stringValues().getFirst();
                    throw new ParameterException(
                            command.commandLine(), "Put '" + word + "' after '" + command.name() + "'.");
                }
            }
        }
        return new RunLast().execute(parsed);
    }
}
