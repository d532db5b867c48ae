package dev.sward.webgpu;

import java.lang.foreign.MemorySegment;

/**
 * The commands that render passes and render bundles share, so that one method can record into either. A draw throws
 * {@link ValidationException} if no pipeline is set; a command that names a buffer, if that lacks the usage or the range
 * is empty or outside it.
 *
 * @param <T> the subclass, which commands return so that they chain
 */
public abstract class RenderEncoder<T extends RenderEncoder<T>> extends BindingEncoder<T> {
    static final int DRAW_WORDS = 4;
    static final int INDEXED_DRAW_WORDS = 5;

    RenderEncoder(Device device, GpuObject parent, MemorySegment pointer, String label, Uses uses) {
        super(device, parent, pointer, label, uses);
    }

    /** Sets the pipeline of later draws. */
    public final T setPipeline(RenderPipeline pipeline) {
        requireRecording();
        recordPipeline(use(pipeline));
        hasPipeline = true;
        return self();
    }

    /** Reads a slot's vertices from a whole buffer. */
    public final T setVertexBuffer(int slot, Buffer buffer) {
        return setVertexBuffer(slot, buffer, 0, buffer.size());
    }

    /** Reads a slot's vertices from a byte offset to the buffer's end. */
    public final T setVertexBuffer(int slot, Buffer buffer, long offset) {
        return setVertexBuffer(slot, buffer, offset, Math.max(0, buffer.size() - offset));
    }

    /** Reads a slot's vertices from a range of a buffer, in bytes. */
    public final T setVertexBuffer(int slot, Buffer buffer, long offset, long size) {
        requireRecording(slot, "setVertexBuffer");
        useSome(buffer, BufferUsage.VERTEX, offset, size);
        recordVertexBuffer(slot, buffer, offset, size);
        return self();
    }

    /** Reads indices from a whole buffer. */
    public final T setIndexBuffer(Buffer buffer, IndexFormat format) {
        return setIndexBuffer(buffer, format, 0, buffer.size());
    }

    /** Reads indices from a byte offset to the buffer's end. */
    public final T setIndexBuffer(Buffer buffer, IndexFormat format, long offset) {
        return setIndexBuffer(buffer, format, offset, Math.max(0, buffer.size() - offset));
    }

    /** Reads indices from a range of a buffer, in bytes. */
    public final T setIndexBuffer(Buffer buffer, IndexFormat format, long offset, long size) {
        requireRecording();
        useSome(buffer, BufferUsage.INDEX, offset, size);
        long intoWord = offset % Buffer.SIZE_ALIGNMENT;
        if (intoWord == Short.BYTES && format == IndexFormat.UINT16) {
            // wgpu aborts if it has to zero memory from the middle of a word, so it sees the whole word first.
            recordIndexBuffer(buffer, format.value, offset - intoWord, size + intoWord);
        }
        recordIndexBuffer(buffer, format.value, offset, size);
        return self();
    }

    private void useSome(Buffer buffer, BufferUsage usage, long offset, long size) {
        track(buffer);
        buffer.requireUsage(this, usage);
        buffer.requireRange(this, offset, size);
        if (size == 0) {
            throw emptyRange();
        }
    }

    private WebGpuException emptyRange() {
        return Diagnostic.TOO_SMALL.about(this, "size", 1, 0);
    }

    /** Draws one instance. */
    public final T draw(int vertexCount) {
        return draw(vertexCount, 1, 0, 0);
    }

    /** Draws instances. */
    public final T draw(int vertexCount, int instanceCount) {
        return draw(vertexCount, instanceCount, 0, 0);
    }

    /** Draws instances, from a first vertex and a first instance. */
    public final T draw(int vertexCount, int instanceCount, int firstVertex, int firstInstance) {
        requireReadyToRun(vertexCount | instanceCount | firstVertex | firstInstance, "draw");
        recordDraw(vertexCount, instanceCount, firstVertex, firstInstance);
        return self();
    }

    /** Draws one instance through the index buffer. */
    public final T drawIndexed(int indexCount) {
        return drawIndexed(indexCount, 1, 0, 0, 0);
    }

    /** Draws instances through the index buffer. */
    public final T drawIndexed(int indexCount, int instanceCount) {
        return drawIndexed(indexCount, instanceCount, 0, 0, 0);
    }

    /** Draws instances through the index buffer. {@code baseVertex} is added to each index, and may be negative. */
    public final T drawIndexed(int indexCount, int instanceCount, int firstIndex, int baseVertex, int firstInstance) {
        requireReadyToRun(indexCount | instanceCount | firstIndex | firstInstance, "drawIndexed");
        recordDrawIndexed(indexCount, instanceCount, firstIndex, baseVertex, firstInstance);
        return self();
    }

    /**
     * Draws with the four arguments of {@link #draw(int, int, int, int)} read from a buffer. Without {@link
     * FeatureName#INDIRECT_FIRST_INSTANCE}, a first instance other than 0 draws nothing.
     */
    public final T drawIndirect(Buffer buffer, long offset) {
        recordDrawIndirect(useIndirect(buffer, offset, DRAW_WORDS), offset);
        return self();
    }

    /** As {@link #drawIndirect}, with the five arguments of {@link #drawIndexed(int, int, int, int, int)}. */
    public final T drawIndexedIndirect(Buffer buffer, long offset) {
        recordDrawIndexedIndirect(useIndirect(buffer, offset, INDEXED_DRAW_WORDS), offset);
        return self();
    }

    abstract void recordPipeline(MemorySegment pipeline);

    abstract void recordVertexBuffer(int slot, Buffer buffer, long offset, long size);

    abstract void recordIndexBuffer(Buffer buffer, int format, long offset, long size);

    abstract void recordDraw(int vertices, int instances, int firstVertex, int firstInstance);

    abstract void recordDrawIndexed(int indices, int instances, int firstIndex, int baseVertex, int firstInstance);

    abstract void recordDrawIndirect(MemorySegment buffer, long offset);

    abstract void recordDrawIndexedIndirect(MemorySegment buffer, long offset);
}
