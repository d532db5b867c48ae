package dev.sward.showcase.run.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import dev.sward.showcase.cli.ChildJvm;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.run.sandbox.Protocol.Reply;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parent's end of one {@link Worker}. */
final class WorkerProcess implements AutoCloseable {
    private static final Duration LAST_WORDS = Duration.ofSeconds(1);

    private final Process process;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    private final Thread replyReader;
    private final Thread errorReader;
    private volatile String panic = "";
    private boolean panicFollows;

    WorkerProcess() {
        // A crash is expected here: it should be quick, and leave no files.
        var command = ChildJvm.command(
                Worker.class,
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:TieredStopAtLevel=1");
        try {
            process = command.start();
        } catch (IOException e) {
            throw new Failure("Cannot start the process that tries shaders: " + e.getMessage(), e);
        }
        replyReader = read(process.getInputStream(), line -> {
            if (line.startsWith(Protocol.MARK)) {
                replies.add(Protocol.JSON.fromJson(line.substring(Protocol.MARK.length()), Reply.class));
            }
        });
        errorReader = read(process.getErrorStream(), this::notePanic);
    }

    void send(Object message) {
        try {
            process.getOutputStream().write((Protocol.JSON.toJson(message) + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException _) {
            // It has died, which hasEnded() will tell.
        }
    }

    @Nullable
    Reply poll(Duration wait) throws InterruptedException {
        return replies.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
    }

    boolean hasEnded() {
        return !replyReader.isAlive() && replies.isEmpty();
    }

    /** Why it ended, if Rust said so. */
    String panic() throws InterruptedException {
        errorReader.join(LAST_WORDS);
        return panic;
    }

    /** Rust gives the reason on the line after the place. */
    private void notePanic(String line) {
        if (panicFollows && panic.isEmpty()) {
            panic = "%.300s".formatted(line.strip());
        }
        panicFollows = line.contains("panicked at");
    }

    private static Thread read(InputStream stream, Consumer<String> eachLine) {
        return Thread.ofPlatform().daemon().start(() -> {
            try (var lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                lines.lines().forEach(eachLine);
            } catch (IOException | UncheckedIOException | JsonParseException _) {
                // The process ended in the middle of a line.
            }
        });
    }

    @Override
    public void close() {
        process.destroyForcibly()
                .onExit()
                .completeOnTimeout(process, LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
