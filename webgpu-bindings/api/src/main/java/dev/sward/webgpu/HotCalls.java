package dev.sward.webgpu;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.sward.webgpu.raw.WebGpu;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * The pass commands that programs make by the thousand, linked to cost less than the generated bindings do. Pointers go
 * as plain numbers, since the encoder keeps what they point to alive.
 *
 * <p>Each is a critical downcall, which leaves out the JVM's change of thread state and its memory fence. Such a call
 * holds up the garbage collector, so it must neither call Java nor wait for a thread that does. On an open pass these
 * only append to a list, log nothing and leave errors to {@code finish}; {@link Registries} covers their one lock.
 */
@SuppressWarnings("restricted")
final class HotCalls {
    private HotCalls() {}

    // Linking takes milliseconds, so a program pays only for the kind of pass that it uses.
    private static final class Render {
        static final MethodHandle SET_BIND_GROUP = critical(
                WebGpu.wgpuRenderPassEncoderSetBindGroup$address(),
                JAVA_LONG,
                JAVA_INT,
                JAVA_LONG,
                JAVA_LONG,
                JAVA_LONG);
        static final MethodHandle SET_VERTEX_BUFFER = critical(
                WebGpu.wgpuRenderPassEncoderSetVertexBuffer$address(),
                JAVA_LONG,
                JAVA_INT,
                JAVA_LONG,
                JAVA_LONG,
                JAVA_LONG);
        static final MethodHandle DRAW =
                critical(WebGpu.wgpuRenderPassEncoderDraw$address(), JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT);
    }

    private static final class Indexed {
        static final MethodHandle SET_INDEX_BUFFER = critical(
                WebGpu.wgpuRenderPassEncoderSetIndexBuffer$address(),
                JAVA_LONG,
                JAVA_LONG,
                JAVA_INT,
                JAVA_LONG,
                JAVA_LONG);
        static final MethodHandle DRAW = critical(
                WebGpu.wgpuRenderPassEncoderDrawIndexed$address(),
                JAVA_LONG,
                JAVA_INT,
                JAVA_INT,
                JAVA_INT,
                JAVA_INT,
                JAVA_INT);
    }

    private static final class Compute {
        static final MethodHandle SET_BIND_GROUP = critical(
                WebGpu.wgpuComputePassEncoderSetBindGroup$address(),
                JAVA_LONG,
                JAVA_INT,
                JAVA_LONG,
                JAVA_LONG,
                JAVA_LONG);
        static final MethodHandle DISPATCH = critical(
                WebGpu.wgpuComputePassEncoderDispatchWorkgroups$address(), JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_INT);
    }

    private static MethodHandle critical(MemorySegment function, MemoryLayout... parameters) {
        return Linker.nativeLinker()
                .downcallHandle(function, FunctionDescriptor.ofVoid(parameters), Linker.Option.critical(false));
    }

    static void setRenderBindGroup(long pass, int index, long group, long offsetCount, long offsets) {
        try {
            Render.SET_BIND_GROUP.invokeExact(pass, index, group, offsetCount, offsets);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void setVertexBuffer(long pass, int slot, long buffer, long offset, long size) {
        try {
            Render.SET_VERTEX_BUFFER.invokeExact(pass, slot, buffer, offset, size);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void draw(long pass, int vertices, int instances, int firstVertex, int firstInstance) {
        try {
            Render.DRAW.invokeExact(pass, vertices, instances, firstVertex, firstInstance);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void setIndexBuffer(long pass, long buffer, int format, long offset, long size) {
        try {
            Indexed.SET_INDEX_BUFFER.invokeExact(pass, buffer, format, offset, size);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void drawIndexed(long pass, int indices, int instances, int firstIndex, int baseVertex, int firstInstance) {
        try {
            Indexed.DRAW.invokeExact(pass, indices, instances, firstIndex, baseVertex, firstInstance);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void setComputeBindGroup(long pass, int index, long group, long offsetCount, long offsets) {
        try {
            Compute.SET_BIND_GROUP.invokeExact(pass, index, group, offsetCount, offsets);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static void dispatch(long pass, int x, int y, int z) {
        try {
            Compute.DISPATCH.invokeExact(pass, x, y, z);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return new IllegalStateException(thrown);
    }
}
