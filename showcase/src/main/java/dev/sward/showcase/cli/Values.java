package dev.sward.showcase.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.TypeConversionException;

/** Reads and writes the values on a command line, the same in every locale. */
public final class Values {
    private Values() {}

    /** A finite decimal number. Java's own parser would also take {@code NaN} and {@code 1f}. */
    public static double number(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (Double.isInfinite(value)) {
                throw new TypeConversionException("'" + text + "' is too large");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number, such as 2.5");
        }
    }

    /** A number with at most this many decimals, and no trailing zeros. */
    public static String format(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * Picks a choice by its name.
     *
     * @throws UsageError with a suggestion, if none has that name
     */
    public static <T> T choose(String kind, String name, List<T> choices, Function<T, String> nameOf) {
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equals(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> UsageError.unknown(
                        kind, name, choices.stream().map(nameOf).toList()));
    }
}
