package dev.sward.showcase.run.sandbox;

import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.ErrorReporter;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.Values;
import dev.sward.showcase.run.sandbox.Protocol.Reply;
import dev.sward.showcase.run.sandbox.Protocol.Request;
import dev.sward.showcase.run.sandbox.Protocol.Verb;
import dev.sward.wgsl.Source;
import dev.sward.wgsl.WgslException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles and runs shaders in a child process, so that a crash or a hang becomes a {@link WgslException} like any other
 * fault of a shader. The child is kept for the next shader while it lives. One thread uses a sandbox.
 */
public final class Sandbox implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(50);
    private static final double OPENING_SECONDS = 120;

    /** The child died. */
    static final class Crash extends Exception {
        private static final long serialVersionUID = 1;

        Crash(String panic) {
            super(panic);
        }

        WgslException blame(Source source) {
            String panic = String.valueOf(getMessage());
            return new WgslException(source.name() + " crashed "
                    + (panic.isEmpty()
                            ? "the graphics driver. Another --adapter or --backend may run it."
                            : "the shader compiler: " + panic));
        }
    }

    private final AdapterOptions adapter;
    private final double timeoutSeconds;
    private final BooleanSupplier abandoned;
    private @Nullable WorkerProcess worker;
    private boolean gpuIsOpen;

    /**
     * Starts the child now, so that it warms up while the shader is being read.
     *
     * @param abandoned asked while waiting; if true, the wait ends with a {@link CancellationException}
     */
    public Sandbox(AdapterOptions adapter, double timeoutSeconds, BooleanSupplier abandoned) {
        this.adapter = adapter;
        this.timeoutSeconds = timeoutSeconds;
        this.abandoned = abandoned;
        worker = spawn();
    }

    public void validate(Source source) {
        try {
            call(new Request(Verb.VALIDATE, source.text(), null, 0, 0), source);
        } catch (Crash crash) {
            throw crash.blame(source);
        }
    }

    Reply call(Request request, Source source) throws Crash {
        WorkerProcess process = ready();
        process.send(request);
        Reply reply = await(process, timeoutSeconds);
        if (reply == null) {
            String late = " did not finish in " + Values.format(timeoutSeconds, 2) + " s. ";
            throw new WgslException(source.name() + ": "
                    + (request.verb() == Verb.DRAW
                            ? "frame " + request.frame() + late
                                    + "It may loop forever; if it is only slow, raise --timeout or lower --size."
                            : "compiling" + late
                                    + "Long arrays in functions are a common cause; raise --timeout to wait longer."));
        }
        if (reply.deviceLost()) {
            // The next shader gets a new child, and with it a new device.
            close();
            throw new Failure(ErrorReporter.DEVICE_LOST);
        }
        String error = reply.error();
        if (error != null) {
            throw source.explain(error);
        }
        return reply;
    }

    private WorkerProcess ready() {
        WorkerProcess process = worker == null ? spawn() : worker;
        worker = process;
        if (!gpuIsOpen) {
            String error;
            try {
                Reply opened = await(process, OPENING_SECONDS);
                error = opened == null ? "The graphics driver does not answer." : opened.error();
            } catch (Crash _) {
                error = "The graphics driver crashed while it was being opened.";
            }
            if (error != null) {
                close();
                throw new Failure(error);
            }
            gpuIsOpen = true;
        }
        return process;
    }

    private WorkerProcess spawn() {
        var process = new WorkerProcess();
        process.send(adapter);
        return process;
    }

    /** Returns null when the time is up. A child that did not answer is ended. */
    private @Nullable Reply await(WorkerProcess process, double seconds) throws Crash {
        long start = System.nanoTime();
        Reply reply = null;
        try {
            while ((reply = process.poll(POLL)) == null && (System.nanoTime() - start) * 1e-9 < seconds) {
                if (process.hasEnded()) {
                    throw new Crash(process.panic());
                }
                if (abandoned.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
            return reply;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (reply == null) {
                close();
            }
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        gpuIsOpen = false;
    }
}
