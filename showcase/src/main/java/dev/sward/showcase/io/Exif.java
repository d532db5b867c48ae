package dev.sward.showcase.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The orientation tag of a JPEG file, which stb_image passes over. A camera on its side stores the pixels so. */
final class Exif {
    private static final int UPRIGHT = 1;
    private static final int LAST_ORIENTATION = 8;
    private static final short START_OF_IMAGE = (short) 0xffd8;
    private static final short START_OF_SCAN = (short) 0xffda;
    private static final short APP1 = (short) 0xffe1;
    private static final int EXIF = 0x45786966;
    private static final short LITTLE_ENDIAN = 0x4949;
    private static final short ORIENTATION_TAG = 0x0112;

    /** From a segment's marker: past its length, "Exif" and two zeros. */
    private static final int TIFF_OFFSET = 10;

    private static final int TIFF_ENTRY_BYTES = 12;

    private Exif() {}

    /** Turns the picture that was decoded from a file the way up that a viewer shows it. */
    static Picture upright(Picture stored, byte[] file) {
        int orientation = orientationOfFile(ByteBuffer.wrap(file));
        // The tag counts through no flip, x, both and y; and from 5, through the same with the axes swapped first.
        int flips = (orientation - 1) % 4;
        return orientation == UPRIGHT ? stored : stored.flipped(orientation > 4, flips == 1 || flips == 2, flips >= 2);
    }

    /** A file of any other format is upright. */
    private static int orientationOfFile(ByteBuffer bytes) {
        try {
            int at = 2;
            while (bytes.getShort(0) == START_OF_IMAGE && bytes.getShort(at) != START_OF_SCAN) {
                int length = 2 + bytes.getChar(at + 2);
                if (bytes.getShort(at) == APP1 && bytes.getInt(at + 4) == EXIF) {
                    return orientation(bytes.slice(at + TIFF_OFFSET, length - TIFF_OFFSET));
                }
                at += length;
            }
        } catch (IndexOutOfBoundsException _) {
            // A damaged tag is no reason to refuse good pixels.
        }
        return UPRIGHT;
    }

    private static int orientation(ByteBuffer tiff) {
        tiff.order(tiff.getShort(0) == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + i * TIFF_ENTRY_BYTES;
            if (tiff.getShort(entry) == ORIENTATION_TAG) {
                int value = tiff.getShort(entry + 8);
                return value >= UPRIGHT && value <= LAST_ORIENTATION ? value : UPRIGHT;
            }
        }
        return UPRIGHT;
    }
}
