package dev.sward.webgpu;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/**
 * The commands that passes and bundles share. They allocate nothing on the heap. Each throws {@link ValidationException}
 * if a number is negative or an object is another device's, and {@link GpuStateException} if an object is closed.
 *
 * @param <T> the subclass, which commands return so that they chain
 */
public abstract class BindingEncoder<T extends BindingEncoder<T>> extends Encoder<T> {
    boolean hasPipeline;

    BindingEncoder(Device device, GpuObject parent, MemorySegment pointer, String label, Uses uses) {
        super(device, parent, pointer, label, uses);
    }

    /** Binds a group that has no dynamic offsets, or with null unbinds the one at that index. */
    @SuppressWarnings("exports") // users need not have JSpecify
    public final T setBindGroup(int index, @Nullable BindGroup group) {
        requireRecording();
        return bind(index, group == null ? 0 : track(group).address, 0);
    }

    /** Binds a group that has one dynamic offset, in bytes. */
    public final T setBindGroup(int index, BindGroup group, int dynamicOffset) {
        requireRecording();
        scratch.command.set(JAVA_INT, 0, dynamicOffset);
        return bind(index, track(group).address, 1);
    }

    /** Binds a group with its dynamic offsets, in bytes and in the order of their bindings. */
    public final T setBindGroup(int index, BindGroup group, int[] dynamicOffsets) {
        stage(dynamicOffsets, JAVA_INT, dynamicOffsets.length);
        return bind(index, track(group).address, dynamicOffsets.length);
    }

    private T bind(int index, long group, int dynamicOffsets) {
        requireNonNegative(index, "setBindGroup");
        recordBindGroup(index, group, dynamicOffsets);
        return self();
    }

    /**
     * Sets bytes of the current pipeline's {@code var<immediate>} data. It needs {@link FeatureName#IMMEDIATES}, and
     * a pipeline whose layout has an {@link PipelineLayoutDescriptor#immediateSize immediateSize}: a derived one has none.
     *
     * @throws ValidationException if no pipeline is set, or the offset or the size is not a multiple of 4
     */
    public final T setImmediates(int offset, MemorySegment data) {
        requireRecording();
        requireRoom(data.byteSize());
        MemorySegment.copy(data, 0, scratch.command, 0, data.byteSize());
        return immediates(offset, (int) data.byteSize());
    }

    /** As {@link #setImmediates(int, MemorySegment)}. */
    public final T setImmediates(int offset, int[] data) {
        stage(data, JAVA_INT, data.length);
        return immediates(offset, data.length * Integer.BYTES);
    }

    /** As {@link #setImmediates(int, MemorySegment)}. */
    public final T setImmediates(int offset, float[] data) {
        stage(data, JAVA_FLOAT, data.length);
        return immediates(offset, data.length * Float.BYTES);
    }

    private T immediates(int offset, int size) {
        requireNonNegative(offset, "setImmediates");
        requirePipeline();
        if ((offset | size) % Integer.BYTES != 0) {
            throw Diagnostic.MISALIGNED.about(
                    this,
                    "the offset and size of immediates",
                    Integer.BYTES,
                    offset % Integer.BYTES != 0 ? offset : size);
        }
        if (size > 0) {
            recordImmediates(offset, size);
        }
        return self();
    }

    private void stage(Object array, ValueLayout element, int length) {
        requireRecording();
        requireRoom(element.scale(0, length));
        MemorySegment.copy(array, 0, scratch.command, element, 0, length);
    }

    private void requireRoom(long bytes) {
        if (bytes > Scratch.COMMAND_BYTES) {
            throw Diagnostic.TOO_LARGE.about(this, "a command's bytes of data", Scratch.COMMAND_BYTES, bytes);
        }
    }

    /** The checks of a draw or a dispatch. */
    final void requireReadyToRun(int bitwiseOrOfNumbers, String command) {
        requireRecording();
        requirePipeline();
        requireNonNegative(bitwiseOrOfNumbers, command);
    }

    final void requirePipeline() {
        if (!hasPipeline) {
            throw Diagnostic.NO_PIPELINE.about(this);
        }
    }

    /** Checks and tracks {@code words} 32-bit arguments of indirect commands. */
    final MemorySegment useIndirect(Buffer buffer, long offset, long words) {
        requireRecording();
        requirePipeline();
        if (offset % Integer.BYTES != 0) {
            throw Diagnostic.MISALIGNED.about(this, "an indirect offset", Integer.BYTES, offset);
        }
        MemorySegment used = use(buffer);
        buffer.requireUsage(this, BufferUsage.INDIRECT);
        buffer.requireRange(this, offset, words * Integer.BYTES);
        return used;
    }

    /** Checks and tracks a query that a command writes. */
    final MemorySegment useQuery(QuerySet querySet, int index) {
        requireRecording(index, "a query");
        MemorySegment used = use(querySet);
        uses.queries.wrote(querySet, index);
        return used;
    }

    /** Mesa 22's lavapipe crashes on a query that is {@code late}: it follows immediates, which wgpu also sets unasked. */
    final MemorySegment useStatistics(QuerySet querySet, int index, boolean late) {
        requireRecording();
        if (late && device.adapterInfo().isLavapipe22()) {
            throw Diagnostic.LATE_QUERY.about(this);
        }
        return useQuery(querySet, index);
    }

    /** The offsets are in the scratch command memory. */
    abstract void recordBindGroup(int index, long group, int dynamicOffsets);

    /** The data is in the scratch command memory. */
    abstract void recordImmediates(int offset, int size);
}
