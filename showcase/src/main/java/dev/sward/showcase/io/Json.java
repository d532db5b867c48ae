package dev.sward.showcase.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.file.Path;

/** Records, lists and maps as JSON, which is UTF-8 whatever the terminal's encoding. */
public final class Json {
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private Json() {}

    public static void print(Object value) {
        System.out.writeBytes(encode(value));
        System.out.flush();
    }

    public static void write(Path file, Object value) {
        AtomicFile.write(file, encode(value));
    }

    public static byte[] encode(Object value) {
        return (GSON.toJson(value) + "\n").getBytes(UTF_8);
    }
}
