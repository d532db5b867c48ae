package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuBufferDestroy;
import static dev.sward.webgpu.raw.WebGpu.wgpuBufferGetConstMappedRange;
import static dev.sward.webgpu.raw.WebGpu.wgpuBufferGetMappedRange;
import static dev.sward.webgpu.raw.WebGpu.wgpuBufferMapAsync;
import static dev.sward.webgpu.raw.WebGpu.wgpuBufferUnmap;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * GPU memory.
 *
 * <p>To reach it from the CPU, {@link #map} it, use {@link #getMappedRange()}, and {@link #unmap()} it; or let {@link
 * Queue#writeBuffer} and {@link Queue#readBytes} do the work. Submitting commands that use it while it is mapped, or
 * after it is destroyed, throws {@link GpuStateException}.
 */
public final class Buffer extends DeviceObject implements BindingResource {
    static final int OFFSET_ALIGNMENT = 8;
    static final int SIZE_ALIGNMENT = 4;

    private final long size;
    private final Set<BufferUsage> usage;
    private final long usageBits;
    // These change only under the device's lock.
    private volatile BufferMapState mapState = BufferMapState.UNMAPPED;
    private volatile boolean destroyed;
    private @Nullable Mapping mapping;

    /** One request to map. Its arena exists once a range has been handed out, and ends that range's life. */
    private static final class Mapping {
        final MapMode mode;
        final long offset;
        final long size;

        @Nullable
        Arena arena;

        Mapping(MapMode mode, long offset, long size) {
            this.mode = mode;
            this.offset = offset;
            this.size = size;
        }
    }

    Buffer(Device device, MemorySegment pointer, BufferDescriptor descriptor) {
        super(device, pointer, descriptor.label);
        size = descriptor.size;
        usage = descriptor.usage;
        usageBits = Enums.mask(usage, flag -> flag.bit);
    }

    /** Returns its size in bytes. */
    public long size() {
        return size;
    }

    /** Returns what it may be used for. */
    public Set<BufferUsage> usage() {
        return usage;
    }

    /** Returns whether it is mapped. */
    public BufferMapState mapState() {
        return mapState;
    }

    /** Returns part of this buffer, to put in a bind group. */
    public BufferBinding range(long offset, long size) {
        return new BufferBinding(this, offset, size);
    }

    /** Maps the whole buffer. See {@link #map(MapMode, long, long)}. */
    public void map(MapMode mode) {
        map(mode, 0, size);
    }

    /**
     * Waits until the GPU has finished with this buffer, and maps a range of it. Earlier queue writes are seen.
     *
     * @throws ValidationException if it lacks the mode's usage, or the range is outside it, or the offset is not a
     *     multiple of 8 or the size of 4
     * @throws GpuStateException if it is mapped or being mapped already, or if it is unmapped or closed, or this thread
     *     is interrupted, during the wait
     */
    public void map(MapMode mode, long offset, long size) {
        awaitMap(startMap(mode, offset, size));
    }

    /** Maps the whole buffer in the background. See {@link #mapAsync(MapMode, long, long)}. */
    public CompletableFuture<Void> mapAsync(MapMode mode) {
        return mapAsync(mode, 0, size);
    }

    /** As {@link #map(MapMode, long, long)}, but waits in the background. Bad arguments and states still throw at once. */
    public CompletableFuture<Void> mapAsync(MapMode mode, long offset, long size) {
        Request request = startMap(mode, offset, size);
        return Request.runInBackground(() -> awaitMap(request));
    }

    Request startMap(MapMode mode, long offset, long size) {
        try (Call call = Call.locked(this)) {
            if (mapping != null) {
                throw call.fail(Diagnostic.ALREADY_MAPPED);
            }
            requireUsage(this, mode == MapMode.READ ? BufferUsage.MAP_READ : BufferUsage.MAP_WRITE);
            requireRange(this, offset, size);
            requireAligned(call, offset, size);
            device.queue().flushWrites();
            var requested = new Mapping(mode, offset, size);
            var request = new Request(answer -> {
                if (mapping == requested) {
                    enter(answer.succeeded() ? BufferMapState.MAPPED : BufferMapState.UNMAPPED, requested);
                }
            });
            enter(BufferMapState.PENDING, requested);
            wgpuBufferMapAsync(
                    call, pointer, mode.bit, offset, size, request.callbackInfo(call, Callbacks.Finished.STUB));
            call.check();
            return request;
        }
    }

    void awaitMap(Request request) {
        Request.Answer answer = request.await(device);
        if (!answer.succeeded()) {
            throw Diagnostic.MAP_FAILED.about(this, answer.message());
        }
    }

    void startMapped() {
        device.locked(() -> {
            requireOpen();
            enter(BufferMapState.MAPPED, new Mapping(MapMode.WRITE, 0, size));
        });
    }

    private void enter(BufferMapState state, @Nullable Mapping current) {
        mapping = state == BufferMapState.UNMAPPED ? null : current;
        mapState = state;
    }

    /** Returns all that is mapped. See {@link #getMappedRange(long, long)}. */
    public MemorySegment getMappedRange() {
        try (Call call = Call.locked(this)) {
            Mapping current = requireMapped(call);
            return getMappedRange(current.offset, current.size);
        }
    }

    /**
     * Returns mapped memory, with no copy; read-only if it is mapped to be read. The offset counts from the buffer's
     * start. Any thread may use the segment until the buffer is unmapped or closed; from then on, touching it throws
     * {@link IllegalStateException}.
     *
     * @throws GpuStateException if the buffer is not mapped
     * @throws ValidationException if the range is not all mapped, or the offset is not a multiple of 8 or the size of 4
     */
    @SuppressWarnings("restricted")
    public MemorySegment getMappedRange(long offset, long size) {
        try (Call call = Call.locked(this)) {
            Mapping current = requireMapped(call);
            requireWithin(call, current, offset, size);
            if (current.arena == null) {
                current.arena = Arena.ofShared();
            }
            MemorySegment range = mappedMemory(current.mode, offset, size).reinterpret(size, current.arena, null);
            return current.mode == MapMode.READ ? range.asReadOnly() : range;
        }
    }

    /** Lends mapped memory to {@code use}, which saves the cost of closing a shared arena. */
    <T> T withMapped(long offset, long size, Function<MemorySegment, T> use) {
        try (Call call = Call.locked(this)) {
            Mapping current = requireMapped(call);
            requireWithin(call, current, offset, size);
            return use.apply(mappedMemory(current.mode, offset, size).asSlice(0, size));
        }
    }

    private MemorySegment mappedMemory(MapMode mode, long offset, long size) {
        if (size == 0) {
            return MemorySegment.NULL;
        }
        return mode == MapMode.READ
                ? wgpuBufferGetConstMappedRange(pointer, offset, size)
                : wgpuBufferGetMappedRange(pointer, offset, size);
    }

    private Mapping requireMapped(Call call) {
        if (mapping == null || mapState != BufferMapState.MAPPED) {
            throw call.fail(Diagnostic.NOT_MAPPED);
        }
        return mapping;
    }

    private void requireWithin(Call call, Mapping current, long offset, long size) {
        requireRange(this, offset, size);
        if (offset < current.offset || offset + size > current.offset + current.size) {
            throw call.fail(Diagnostic.OUTSIDE_MAPPING, size, offset, current.size, current.offset);
        }
        requireAligned(call, offset, size);
    }

    private static void requireAligned(Call call, long offset, long size) {
        call.aligned(OFFSET_ALIGNMENT, "offset", offset);
        call.aligned(SIZE_ALIGNMENT, "size", size);
    }

    /**
     * Hands the buffer back to the GPU, or cancels a pending map. It does nothing if there is neither.
     *
     * @throws GpuStateException if another thread has passed the mapped range to native code or I/O that is still running
     */
    public void unmap() {
        try (Call call = Call.locked(this)) {
            endMapping();
            call.check();
        }
    }

    private void endMapping() {
        if (mapping == null) {
            return;
        }
        if (mapping.arena != null) {
            try {
                mapping.arena.close();
            } catch (IllegalStateException _) {
                throw Diagnostic.MAPPING_IN_USE.about(this);
            }
        }
        boolean written = mapping.mode == MapMode.WRITE;
        enter(BufferMapState.UNMAPPED, null);
        if (device.isLost()) {
            return;
        }
        wgpuBufferUnmap(pointer);
        if (written) {
            device.queue().noteWrite(size);
        }
    }

    /**
     * Closes this buffer and frees its memory as soon as submitted work is done, even if bind groups still refer to it.
     * Commands that use it can then be neither finished nor submitted. It does nothing if the buffer is closed.
     */
    public void destroy() {
        device.locked(() -> {
            if (!isClosed()) {
                endMapping();
                if (markEnded("destroyed")) {
                    destroyed = true;
                    wgpuBufferDestroy(pointer);
                    dispose();
                }
            }
        });
    }

    // The errors are made apart from the checks, which keeps those small enough to be inlined into every pass command.
    void requireUsage(GpuObject user, BufferUsage needed) {
        if ((usageBits & needed.bit) == 0) {
            throw missingUsage(user, needed);
        }
    }

    void requireRange(GpuObject user, long offset, long length) {
        if ((offset | length) < 0 || length > size - offset) {
            throw outOfRange(user, offset, length);
        }
    }

    private WebGpuException missingUsage(GpuObject user, BufferUsage needed) {
        return Diagnostic.MISSING_USAGE.about(user, nameFor(user), needed);
    }

    private WebGpuException outOfRange(GpuObject user, long offset, long length) {
        return Diagnostic.OUT_OF_RANGE.about(user, length, offset, nameFor(user), size);
    }

    /** A message starts with the user's name, and need not repeat it. */
    private String nameFor(GpuObject user) {
        return equals(user) ? "the buffer" : toString();
    }

    @Override
    void requireUsableBy(GpuObject user, boolean submitting) {
        if (destroyed) {
            throw Diagnostic.USES_ENDED.about(user, this, "destroyed");
        }
        if (submitting && mapState != BufferMapState.UNMAPPED) {
            throw Diagnostic.USES_MAPPED.about(user, this);
        }
    }

    @Override
    void closing() {
        device.locked(this::endMapping);
    }

    @Override
    void release() {
        device.registries.releaseBuffer(pointer);
    }
}
