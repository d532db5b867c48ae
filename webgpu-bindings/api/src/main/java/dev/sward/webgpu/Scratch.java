package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPU_STRLEN;

import dev.sward.webgpu.raw.WGPUStringView;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread's native scratch memory, and the call that it is making. */
final class Scratch {
    /** Room for the arguments of one pass command. */
    static final int COMMAND_BYTES = 4096;

    private static final int STACK_BYTES = 12 * 1024;
    // UTF-8 takes at most three bytes a char.
    private static final int MARKER_CHARS = COMMAND_BYTES / 4;
    private static final ThreadLocal<Scratch> OF_THREAD = ThreadLocal.withInitial(Scratch::new);

    final MemorySegment stack;
    final MemorySegment command;

    private final MemorySegment commandAsString;
    long top;
    boolean logging;

    @Nullable
    Call call;

    private Scratch() {
        Arena arena = Arena.ofAuto();
        stack = arena.allocate(STACK_BYTES, Long.BYTES);
        command = arena.allocate(COMMAND_BYTES, Long.BYTES);

        commandAsString = WGPUStringView.allocate(arena);
        WGPUStringView.data(commandAsString, command);
        WGPUStringView.length(commandAsString, WGPU_STRLEN());
    }

    static Scratch ofThread() {
        return OF_THREAD.get();
    }

    /** wgpu logs while it holds its locks, so a handler that called back in would wait for itself. */
    void requireNotLogging(Supplier<Subject> subject) {
        if (logging) {
            throw Diagnostic.IN_LOG_HANDLER.about(subject.get());
        }
    }

    /** A string view of a debug marker, valid until the next command. Allocates nothing for short ASCII. */
    MemorySegment marker(String text) {
        command.setString(0, Call.withoutNul(text.length() > MARKER_CHARS ? text.substring(0, MARKER_CHARS) : text));
        return commandAsString;
    }
}
