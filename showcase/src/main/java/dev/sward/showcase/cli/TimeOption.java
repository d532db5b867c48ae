package dev.sward.showcase.cli;

import picocli.CommandLine.Option;

/** The mixin for {@code --time}. */
public final class TimeOption {
    /** About 32 years. Up to here a double tells microseconds apart, and a window's clock goes no further. */
    public static final int LATEST_SECONDS = 1_000_000_000;

    private double seconds;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The time of the first frame (default: 0).")
    void set(double value) {
        if (value < 0 || value > LATEST_SECONDS) {
            throw new UsageError("--time must be from 0 to " + LATEST_SECONDS + " seconds.");
        }
        seconds = value;
    }

    public double get() {
        return seconds;
    }
}
