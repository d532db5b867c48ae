package dev.sward.showcase.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.stb.STBImageWrite.stbi_write_bmp;
import static org.lwjgl.stb.STBImageWrite.stbi_write_hdr;
import static org.lwjgl.stb.STBImageWrite.stbi_write_jpg;
import static org.lwjgl.stb.STBImageWrite.stbi_write_png;
import static org.lwjgl.stb.STBImageWrite.stbi_write_tga;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    private static final HexFormat HEX = HexFormat.of();

    /** Exif segments in both byte orders, with a place for the orientation. */
    private static final String[] EXIF = {
        "ffe1001e4578696600004d4d002a000000080001011200030000000100%02x0000",
        "ffe1001e45786966000049492a000800000001001201030001000000%02x000000"
    };

    @TempDir
    Path folder;

    /** 4 x 2 black pixels, of which the top left one is white. In hex, from after the start marker. */
    private String jpeg;

    @BeforeEach
    void encode() throws IOException {
        Path file = folder.resolve("plain.jpg");
        stbi_write_jpg(file.toString(), 4, 2, 1, ByteBuffer.allocateDirect(8).put(0, (byte) 255), 100);
        jpeg = HEX.formatHex(Files.readAllBytes(file)).substring(4);
    }

    private Picture read(String hex) throws IOException {
        return Picture.read(Files.write(folder.resolve("it.jpg"), HEX.parseHex(hex)));
    }

    @ParameterizedTest
    @CsvSource({"0,4,0,0", "1,4,0,0", "2,4,3,0", "3,4,3,1", "4,4,0,1", "5,2,0,0", "6,2,1,0", "7,2,1,3", "8,2,0,3"})
    void aPhotographIsTurnedUpright(int orientation, int width, int whiteX, int whiteY) throws IOException {
        for (String exif : EXIF) {
            Picture picture = read("ffd8" + exif.formatted(orientation) + jpeg);
            assertThat(picture.width()).isEqualTo(width);
            assertThat(picture.channel(whiteX, whiteY, 0)).isGreaterThan(200);
        }
    }

    @Test
    void damagedExifAndBytesAfterTheEndAreIgnored() throws IOException {
        assertThat(read("ffd8ffe100104578696600004d4d002a7fffffff" + jpeg + "0123")
                        .width())
                .isEqualTo(4);
    }

    @Test
    void aFileOfAnyFormatIsReadWholeAndRefusedWhenCutShort() throws IOException {
        var noise = new byte[32 * 32 * 3];
        new Random(1).nextBytes(noise);
        ByteBuffer pixels = ByteBuffer.allocateDirect(noise.length).put(0, noise);
        Map<String, Predicate<String>> writers = Map.of(
                "png", name -> stbi_write_png(name, 32, 32, 3, pixels, 0),
                "jpg", name -> stbi_write_jpg(name, 32, 32, 3, pixels, 90),
                "bmp", name -> stbi_write_bmp(name, 32, 32, 3, pixels),
                "tga", name -> stbi_write_tga(name, 32, 32, 3, pixels));
        for (var writer : writers.entrySet()) {
            Path file = folder.resolve("it." + writer.getKey());
            assertThat(writer.getValue().test(file.toString())).isTrue();
            assertThat(Picture.read(file).height()).isEqualTo(32);

            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, whole.length * 3 / 4));
            assertThatThrownBy(() -> Picture.read(file), writer.getKey()).hasMessageStartingWith("Cannot read " + file);
        }
    }

    /** Rows of under 8 pixels are written as they are, and wider ones as runs. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 300})
    void lightIsReadFromEveryRowOfAnHdrFile(int width) throws IOException {
        var light = new float[width * 5 * 4];
        for (int i = 0; i < light.length; i++) {
            light[i] = i % 4 == 3 ? 1 : i % 4 == 2 ? 0 : 0.25f * (i / 4 % 200);
        }
        Path file = folder.resolve("it.hdr");
        stbi_write_hdr(file.toString(), width, 5, 4, light);
        assertThat(new Radiance(file).decode()).containsExactly(light);

        byte[] whole = Files.readAllBytes(file);
        var random = new Random(width);
        for (int i = 0; i < 50; i++) {
            Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length)));
            assertThatThrownBy(() -> new Radiance(file).decode()).hasMessageStartingWith("Cannot read " + file);
        }
    }

    @Test
    void whatCannotBeReadSaysWhy() {
        assertThatThrownBy(() -> read("ffd8" + jpeg.substring(0, jpeg.length() - 8)))
                .hasMessageContaining("it.jpg: the picture is cut short");
        assertThatThrownBy(() -> read("52494646")).hasMessageContaining("as a PNG, JPEG or HDR picture");
        assertThatThrownBy(() -> read("")).hasMessageContaining("as a PNG, JPEG or HDR picture");
    }
}
