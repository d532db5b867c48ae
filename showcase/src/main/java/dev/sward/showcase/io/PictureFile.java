package dev.sward.showcase.io;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_load_from_callbacks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.stb.STBIEOFCallback;
import org.lwjgl.stb.STBIIOCallbacks;
import org.lwjgl.stb.STBIReadCallback;
import org.lwjgl.stb.STBISkipCallback;

/** Decodes a file with stb_image. That makes up whatever a file lacks, so this sees whether it reads past the end. */
final class PictureFile {
    private static final int CHANNELS = 4;

    private final Path file;
    private final byte[] encoded;
    private int position;
    private boolean readPastTheEnd;

    PictureFile(Path file) {
        this.file = file;
        encoded = bytesOf(file);
    }

    static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new FileFailure("Cannot read " + file + ": " + FileFailure.reason(e) + ".", e);
        }
    }

    Picture decode() {
        try (var read = STBIReadCallback.create((_, data, size) -> read(STBIReadCallback.getData(data, size)));
                var skip = STBISkipCallback.create(
                        (_, count) -> position = Math.clamp((long) position + count, 0, encoded.length));
                var atEnd = STBIEOFCallback.create(_ -> position == encoded.length ? 1 : 0);
                var input = STBIIOCallbacks.calloc().set(read, skip, atEnd)) {
            int[] width = {0};
            int[] height = {0};
            ByteBuffer pixels = stbi_load_from_callbacks(input, 0, width, height, new int[1], CHANNELS);
            if (pixels == null) {
                throw new FileFailure(
                        "Cannot read " + file + " as a PNG, JPEG or HDR picture: " + stbi_failure_reason() + ".");
            }
            byte[] rgba = Picture.toArray(pixels);
            stbi_image_free(pixels);
            if (readPastTheEnd) {
                throw new FileFailure("Cannot read " + file + ": the picture is cut short.");
            }
            return Exif.upright(new Picture(width[0], height[0], rgba), encoded);
        }
    }

    private int read(ByteBuffer into) {
        int count = Math.min(into.remaining(), encoded.length - position);
        readPastTheEnd |= count == 0;
        into.put(encoded, position, count);
        position += count;
        return count;
    }
}
