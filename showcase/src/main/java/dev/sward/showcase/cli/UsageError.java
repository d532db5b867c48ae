package dev.sward.showcase.cli;

import dev.sward.renderer.settings.Spelling;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Ends a command with exit status 2: the command line itself is wrong. */
public final class UsageError extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_NAMES_LISTED = 12;
    private static final int LONGEST_NAME_COMPARED = 100;

    public UsageError(String message) {
        super(message);
    }

    /** Says that {@code name} is no known {@code kind}, and suggests the nearest name or lists them all. */
    public static UsageError unknown(String kind, String name, Collection<String> known) {
        String all = known.isEmpty() || known.size() > MOST_NAMES_LISTED
                ? ""
                : " Choose from: " + String.join(", ", known) + ".";
        return new UsageError("Unknown " + kind + " '" + name + "'."
                + nearest(name, known).map(n -> " Did you mean '" + n + "'?").orElse(all));
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_NAME_COMPARED) {
            return Optional.empty();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        int slack = Math.max(2, typed.length() / 3);
        return known.stream()
                .filter(n -> Spelling.distance(typed, n) <= slack || (typed.length() > 2 && n.contains(typed)))
                .min(Comparator.comparingInt(n -> Spelling.distance(typed, n)));
    }
}
