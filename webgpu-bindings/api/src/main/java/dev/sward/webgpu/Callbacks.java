package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPUErrorType_OutOfMemory;
import static dev.sward.webgpu.raw.WebGpu.WGPULogLevel_Error;
import static dev.sward.webgpu.raw.WebGpu.WGPULogLevel_Info;
import static dev.sward.webgpu.raw.WebGpu.WGPULogLevel_Off;
import static dev.sward.webgpu.raw.WebGpu.WGPULogLevel_Trace;
import static dev.sward.webgpu.raw.WebGpu.WGPULogLevel_Warn;
import static dev.sward.webgpu.raw.WebGpu.wgpuSetLogCallback;
import static dev.sward.webgpu.raw.WebGpu.wgpuSetLogLevel;

import dev.sward.webgpu.raw.WGPUBufferMapCallback;
import dev.sward.webgpu.raw.WGPUDeviceLostCallback;
import dev.sward.webgpu.raw.WGPULogCallback;
import dev.sward.webgpu.raw.WGPURequestAdapterCallback;
import dev.sward.webgpu.raw.WGPUUncapturedErrorCallback;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** The functions that wgpu calls. None runs a user's code under a lock of wgpu's but the logger, and none throws. */
final class Callbacks {
    private static final System.Logger LOG = System.getLogger("dev.sward.webgpu");

    private Callbacks() {}

    /** Sends wgpu's log to the logger, at the level that the logger has now. */
    static void connectLog() {
        wgpuSetLogCallback(Log.STUB, MemorySegment.NULL);
        int level = WGPULogLevel_Trace();
        while (level > WGPULogLevel_Off() && !LOG.isLoggable(levelOf(level))) {
            level--;
        }
        wgpuSetLogLevel(level);
    }

    // wgpu warns of each backend and extension that it probes for and does not find, so its levels move down.
    private static System.Logger.Level levelOf(int level) {
        if (level == WGPULogLevel_Error()) {
            return System.Logger.Level.WARNING;
        }
        return level <= WGPULogLevel_Info() ? System.Logger.Level.DEBUG : System.Logger.Level.TRACE;
    }

    private static void log(int level, String message) {
        Scratch scratch = Scratch.ofThread();
        boolean outer = scratch.logging;
        scratch.logging = true;
        try {
            // The shader compiler logs as errors what it is about to report anyway.
            LOG.log(levelOf(Compiler.isCompiling() ? Math.max(level, WGPULogLevel_Warn()) : level), message);
        } finally {
            scratch.logging = outer;
        }
    }

    private static void report(Diagnostic diagnostic, MemorySegment message) {
        shielded(() -> {
            Call call = Scratch.ofThread().call;
            if (call != null) {
                String text = Call.read(message);
                call.report(diagnostic == Diagnostic.INVALID ? ErrorText.classify(text) : diagnostic, text);
            } else {
                LOG.log(System.Logger.Level.ERROR, "wgpu refused a raw call: {0}", Call.read(message));
            }
        });
    }

    /** An exception that leaves an upcall ends the JVM. */
    private static void shielded(Runnable body) {
        try {
            body.run();
        } catch (Throwable ignored) {
            // It came from the logger, or memory ran out: either way there is nowhere to report it.
        }
    }

    // Each stub takes milliseconds to make, so each has a class that makes it on first use.

    private static final class Log {
        static final MemorySegment STUB = WGPULogCallback.allocate(
                (level, message, _) -> shielded(() -> log(level, Call.read(message))), Arena.global());
    }

    static final class Errors {
        static final MemorySegment UNCAPTURED = WGPUUncapturedErrorCallback.allocate(
                (_, type, message, _, _) -> report(
                        type == WGPUErrorType_OutOfMemory() ? Diagnostic.OUT_OF_MEMORY : Diagnostic.INVALID, message),
                Arena.global());
        static final MemorySegment LOST = WGPUDeviceLostCallback.allocate(
                (_, _, message, _, _) -> report(Diagnostic.DEVICE_LOST, message), Arena.global());

        private Errors() {}
    }

    /** Answers a request for an adapter or a device, whose callbacks have one shape. */
    static final class Requested {
        static final MemorySegment STUB = WGPURequestAdapterCallback.allocate(
                (status, object, message, id, _) -> shielded(() -> Request.answer(id, status, object, message)),
                Arena.global());

        private Requested() {}
    }

    /** Answers a map or a wait for the queue, whose callbacks have one shape. */
    static final class Finished {
        static final MemorySegment STUB = WGPUBufferMapCallback.allocate(
                (status, message, id, _) -> shielded(() -> Request.answer(id, status, MemorySegment.NULL, message)),
                Arena.global());

        private Finished() {}
    }
}
