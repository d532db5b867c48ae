package dev.sward.showcase.run.play;

import static org.lwjgl.stb.STBImage.stbi_info;
import static org.lwjgl.stb.STBImage.stbi_is_hdr;

import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.io.Radiance;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;

/** A channel's picture, as a texture holds it: RGBA in bytes, or in half floats where it is {@code hdr}. */
record Texels(int width, int height, boolean hdr, MemorySegment data) {
    static final int CHANNELS = 4;

    /** What every WebGPU device can hold. */
    private static final int LONGEST_SIDE = 8192;

    private static final float LARGEST_HALF = 65_504;

    static Texels read(Path file) {
        if (stbi_is_hdr(file.toString())) {
            var radiance = new Radiance(file);
            checkSize(file, radiance.width(), radiance.height());
            return ofLight(radiance.width(), radiance.height(), radiance.decode());
        }
        int[] width = {0};
        int[] height = {0};
        if (stbi_info(file.toString(), width, height, new int[1])) {
            checkSize(file, width[0], height[0]);
        }
        return of(Picture.read(file));
    }

    private static void checkSize(Path file, int width, int height) {
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new Failure("%s is %dx%d: a channel may have at most %d pixels a side."
                    .formatted(file, width, height, LONGEST_SIDE));
        }
    }

    static Texels of(Picture picture) {
        return new Texels(picture.width(), picture.height(), false, MemorySegment.ofArray(picture.rgba()));
    }

    static Texels ofLight(int width, int height, float[] rgba) {
        short[] halves = new short[rgba.length];
        for (int i = 0; i < rgba.length; i++) {
            halves[i] = Float.floatToFloat16(Math.min(rgba[i], LARGEST_HALF));
        }
        return new Texels(width, height, true, MemorySegment.ofArray(halves));
    }

    Texels upsideDown() {
        var flipped = MemorySegment.ofArray(new byte[(int) data.byteSize()]);
        long row = data.byteSize() / height;
        for (int y = 0; y < height; y++) {
            MemorySegment.copy(data, y * row, flipped, (height - 1 - y) * row, row);
        }
        return new Texels(width, height, hdr, flipped);
    }
}
