package dev.sward.showcase.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What stb_image passes over in a JPEG file.
 *
 * @param orientation Exif's, from 1 to 8: a camera that is held on its side stores the pixels on their side
 * @param cutShort whether the file ends among the pixels, where stb_image would make up the rest
 */
record Jpeg(int orientation, boolean cutShort) {
    static final int UPRIGHT = 1;

    private static final int LAST_ORIENTATION = 8;
    private static final short START_OF_IMAGE = (short) 0xffd8;
    private static final short END_OF_IMAGE = (short) 0xffd9;
    private static final short START_OF_SCAN = (short) 0xffda;
    private static final short APP1 = (short) 0xffe1;
    private static final int EXIF = 0x45786966;
    private static final short LITTLE_ENDIAN = 0x4949;
    private static final short ORIENTATION_TAG = 0x0112;

    /** From a segment's marker: past its length, "Exif" and two zeros. */
    private static final int TIFF_OFFSET = 10;

    private static final int TIFF_ENTRY_BYTES = 12;

    /** A file of any other format is upright and whole. */
    static Jpeg inspect(byte[] file) {
        var bytes = ByteBuffer.wrap(file);
        int orientation = UPRIGHT;
        try {
            int at = 2;
            while (bytes.getShort(0) == START_OF_IMAGE && bytes.get(at) == (byte) 0xff) {
                short marker = bytes.getShort(at);
                if (marker == START_OF_SCAN) {
                    return new Jpeg(orientation, !hasEnd(bytes, at));
                }
                int length = 2 + bytes.getChar(at + 2);
                if (marker == APP1 && bytes.getInt(at + 4) == EXIF) {
                    orientation = orientation(bytes.slice(at + TIFF_OFFSET, length - TIFF_OFFSET));
                }
                at += length;
            }
        } catch (IndexOutOfBoundsException _) {
            // The decoder judges the headers.
        }
        return new Jpeg(orientation, false);
    }

    /** The marker cannot occur among the pixels, and phones append videos after it. */
    private static boolean hasEnd(ByteBuffer bytes, int from) {
        for (int at = from; at + 1 < bytes.limit(); at++) {
            if (bytes.getShort(at) == END_OF_IMAGE) {
                return true;
            }
        }
        return false;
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
