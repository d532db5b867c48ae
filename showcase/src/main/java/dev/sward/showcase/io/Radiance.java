package dev.sward.showcase.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A Radiance HDR file. LWJGL 3.4's stb_image leaves every other row unwritten where the rows are not packed. */
public final class Radiance {
    private static final Pattern HEADER = Pattern.compile("(?s)(#\\?.*?\n)\n-Y ([1-9]\\d{0,8}) \\+X ([1-9]\\d{0,8})\n");
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int CHANNELS = 4;
    private static final int EXPONENT_BIAS = 128 + Byte.SIZE;

    /** A packed row starts with this, and its width. */
    private static final int PACKED = 0x0202_0000;

    private static final int NARROWEST_PACKED = 8;
    private static final int LONGEST_LITERAL = 128;

    private final Path file;
    private final ByteBuffer rows;
    private final int width;
    private final int height;

    /** Reads the header. */
    public Radiance(Path file) {
        this.file = file;
        byte[] bytes = PictureFile.bytesOf(file);
        var header = HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADER), ISO_8859_1));
        if (!header.lookingAt() || header.group(1).contains("FORMAT=32-bit_rle_xyze")) {
            throw failure("an HDR picture must be RGB, with rows that run from the top left");
        }
        height = Integer.parseInt(header.group(2));
        width = Integer.parseInt(header.group(3));
        rows = ByteBuffer.wrap(bytes).position(header.end());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Linear light: rows from the top, with red, green, blue and alpha for each pixel. */
    public float[] decode() {
        var input = rows.slice();
        var row = new byte[width * CHANNELS];
        var light = new float[row.length * height];
        try {
            for (int y = 0; y < height; y++) {
                readRow(input, row);
                for (int i = 0; i < row.length; i++) {
                    int exponent = Byte.toUnsignedInt(row[i | 3]);
                    float value =
                            exponent == 0 ? 0 : Math.scalb(1f * Byte.toUnsignedInt(row[i]), exponent - EXPONENT_BIAS);
                    light[y * row.length + i] = i % CHANNELS == 3 ? 1 : value;
                }
            }
        } catch (BufferUnderflowException _) {
            throw failure("the picture is cut short");
        }
        return light;
    }

    private void readRow(ByteBuffer input, byte[] row) {
        if (input.mark().getInt() != PACKED + width || width < NARROWEST_PACKED) {
            input.reset().get(row);
            return;
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int x = 0; x < width; ) {
                int code = Byte.toUnsignedInt(input.get());
                boolean repeats = code > LONGEST_LITERAL;
                int end = x + (repeats ? code - LONGEST_LITERAL : code);
                if (end == x || end > width) {
                    throw failure("a row is damaged");
                }
                byte repeated = repeats ? input.get() : 0;
                for (; x < end; x++) {
                    row[x * CHANNELS + channel] = repeats ? repeated : input.get();
                }
            }
        }
    }

    private FileFailure failure(String cause) {
        return new FileFailure("Cannot read " + file + ": " + cause + ".");
    }
}
