package dev.sward.webgpu;

/**
 * A shader does not compile. The message reads {@code label:line:column: reason}, followed by the compiler's excerpt of
 * the source; each part is also given alone, so that a caller can put the position through a source map.
 */
public final class ShaderCompilationException extends ValidationException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;
    private final int length;
    private final String reason;

    ShaderCompilationException(String label, int line, int column, int length, String reason, String excerpt) {
        super(
                (label.isEmpty() ? "shader" : label) + (line > 0 ? ":" + line + ":" + column : "") + ": " + reason
                        + (excerpt.isEmpty() ? "" : "\n" + excerpt),
                label);
        this.line = line;
        this.column = column;
        this.length = length;
        this.reason = reason;
    }

    /** Returns the line, from 1, or 0 if the compiler named no place. */
    public int line() {
        return line;
    }

    /** Returns the column in code points, from 1, or 0 if the compiler named no place. */
    public int column() {
        return column;
    }

    /** Returns how many characters of that line are at fault, or 0 if that is not known. */
    public int length() {
        return length;
    }

    /** Returns what is wrong, on one line, with no position and no excerpt. */
    public String reason() {
        return reason;
    }
}
