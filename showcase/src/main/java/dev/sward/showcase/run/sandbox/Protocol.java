package dev.sward.showcase.run.sandbox;

import com.google.gson.Gson;
import dev.sward.showcase.run.load.Program;
import org.jspecify.annotations.Nullable;

/** What {@link Sandbox} and {@link Worker} say to each other: one line of JSON each way, in turn. */
final class Protocol {
    static final Gson JSON = new Gson();

    /** Starts each reply, because a driver may print to standard output too. */
    static final String MARK = "sward-reply ";

    enum Verb {
        VALIDATE,
        LOAD,
        DRAW,
        READ,
        UNLOAD
    }

    record Request(Verb verb, String wgsl, @Nullable Program program, int frame, double seconds) {
        Request(Verb verb) {
            this(verb, "", null, 0, 0);
        }
    }

    /**
     * What came of a request.
     *
     * @param pixels in Base64
     */
    record Reply(@Nullable String error, String pixels, boolean deviceLost) {
        static final Reply DONE = new Reply(null, "", false);
    }

    private Protocol() {}
}
