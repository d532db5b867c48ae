package dev.sward.showcase.io;

import static org.lwjgl.stb.STBImageWrite.stbi_write_png_to_func;

import java.io.ByteArrayOutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.lwjgl.stb.STBIWriteCallback;

/** An 8-bit sRGB picture: rows from the top, four bytes a pixel, in the order red, green, blue, alpha. */
public final class Picture {
    private static final int CHANNELS = 4;
    private static final int ALPHA = 3;

    /** Equal pictures would have an infinite ratio, which JSON cannot hold. */
    private static final double HIGHEST_PSNR = 100;

    private final int width;
    private final int height;
    private final byte[] rgba;

    /** Takes over the array. */
    public Picture(int width, int height, byte[] rgba) {
        if ((long) width * height * CHANNELS != rgba.length) {
            throw new IllegalArgumentException(rgba.length + " bytes are not " + width + "x" + height + " pixels");
        }
        this.width = width;
        this.height = height;
        this.rgba = rgba;
    }

    /** Reads a PNG, a JPEG or another of stb_image's formats, the way up that a viewer shows it. */
    public static Picture read(Path file) {
        return new PictureFile(file).decode();
    }

    /** With its axes swapped first, if that is asked for. */
    Picture flipped(boolean swap, boolean flipX, boolean flipY) {
        var result = new Picture(swap ? height : width, swap ? width : height, new byte[rgba.length]);
        for (int y = 0; y < result.height; y++) {
            for (int x = 0; x < result.width; x++) {
                int u = flipX ? result.width - 1 - x : x;
                int v = flipY ? result.height - 1 - y : y;
                int from = swap ? u * width + v : v * width + u;
                System.arraycopy(rgba, from * CHANNELS, result.rgba, (y * result.width + x) * CHANNELS, CHANNELS);
            }
        }
        return result;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy. */
    public byte[] rgba() {
        return rgba;
    }

    /** From 0 to 255; channel 0 is red. */
    public int channel(int x, int y, int channel) {
        return Byte.toUnsignedInt(rgba[(y * width + x) * CHANNELS + channel]);
    }

    /** The peak signal-to-noise ratio of the colours against a picture of the same size, in dB; at most 100. */
    public double psnr(Picture reference) {
        double squares = 0;
        for (int i = 0; i < rgba.length; i++) {
            int error = i % CHANNELS == ALPHA ? 0 : Byte.toUnsignedInt(rgba[i]) - Byte.toUnsignedInt(reference.rgba[i]);
            squares += error * error;
        }
        return Math.min(HIGHEST_PSNR, 10 * Math.log10(255.0 * 255 * width * height * (CHANNELS - 1) / squares));
    }

    public void writePng(Path file) {
        AtomicFile.write(file, png());
    }

    public byte[] png() {
        var png = new ByteArrayOutputStream();
        try (var arena = Arena.ofConfined();
                var sink = STBIWriteCallback.create(
                        (_, data, size) -> png.writeBytes(toArray(STBIWriteCallback.getData(data, size))))) {
            if (!stbi_write_png_to_func(sink, 0, width, height, CHANNELS, toNative(arena, rgba), 0)) {
                throw new FileFailure("There is too little memory to encode a " + width + "x" + height + " PNG.");
            }
        }
        return png.toByteArray();
    }

    private static ByteBuffer toNative(Arena arena, byte[] bytes) {
        return arena.allocateFrom(ValueLayout.JAVA_BYTE, bytes).asByteBuffer();
    }

    static byte[] toArray(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(0, bytes);
        return bytes;
    }
}
