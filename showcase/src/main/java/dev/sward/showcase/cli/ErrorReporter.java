package dev.sward.showcase.cli;

import dev.sward.renderer.settings.SettingException;
import dev.sward.showcase.io.FileFailure;
import dev.sward.webgpu.DeviceLostException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into one message and an exit status. */
public final class ErrorReporter implements IParameterExceptionHandler, IExecutionExceptionHandler {
    public static final String DEVICE_LOST =
            "The graphics device was lost, as when a driver is reset or a frame takes too long.";

    private final boolean verbose;

    public ErrorReporter(boolean verbose) {
        this.verbose = verbose;
    }

    @Override
    public int handleParseException(ParameterException e, String[] args) {
        CommandLine command = e.getCommandLine();
        if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String name = unmatched.getUnmatched().getFirst().split("=", 2)[0];
            var known = command.getCommandSpec().optionsMap().keySet().stream()
                    .filter(option -> option.startsWith("--"))
                    .toList();
            return report(UsageError.unknown("option", name, known), command);
        }
        return report(new UsageError(describe(e)), command);
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
        return report(e, command);
    }

    /** Prints the message, and returns the exit status. */
    public int report(Throwable e, CommandLine command) {
        Progress.notice("sward: " + describe(e));
        if (e instanceof UsageError || e instanceof SettingException) {
            System.err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
            return ExitCode.USAGE;
        }
        if (verbose) {
            e.printStackTrace(System.err);
        }
        return ExitCode.SOFTWARE;
    }

    /** What to tell a user about an exception. Sward's own exceptions explain themselves. */
    public static String describe(Throwable e) {
        Throwable cause = e.getCause();
        String message = String.valueOf(e.getMessage());
        return switch (e) {
            case CompletionException _, ExecutionException _, UncheckedIOException _, ExceptionInInitializerError _
            when cause != null -> describe(cause);
            case ParameterException _
            when cause instanceof UsageError || cause instanceof SettingException -> describe(cause);
            case FileSystemException file -> file.getFile() + ": " + FileFailure.reason(file);
            case IOException _, UnsatisfiedLinkError _, ParameterException _ -> message;
            case DeviceLostException _ -> DEVICE_LOST;
            case OutOfMemoryError _ -> "Out of memory: " + message;
            default ->
                e.getClass().getName().startsWith("dev.sward.")
                        ? message
                        : "Unexpected " + e + " (--verbose shows where).";
        };
    }
}
