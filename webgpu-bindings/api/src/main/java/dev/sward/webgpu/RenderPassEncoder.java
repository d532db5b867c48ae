package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderBeginOcclusionQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderBeginPipelineStatisticsQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderDrawIndexedIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderDrawIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderEnd;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderEndOcclusionQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderEndPipelineStatisticsQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderExecuteBundles;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderInsertDebugMarker;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderMultiDrawIndexedIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderMultiDrawIndexedIndirectCount;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderMultiDrawIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderMultiDrawIndirectCount;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderPopDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderPushDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetBlendConstant;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetImmediates;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetPipeline;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetScissorRect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetStencilReference;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderSetViewport;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderPassEncoderWriteTimestamp;
import static java.lang.foreign.ValueLayout.ADDRESS;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Records draws into attachments. {@link #close()} ends the pass, so it suits {@code try}-with-resources. */
public final class RenderPassEncoder extends RenderEncoder<RenderPassEncoder> {
    private final CommandEncoder encoder;
    private final @Nullable QuerySet occlusionQuerySet;
    private boolean ranBundle;

    RenderPassEncoder(CommandEncoder encoder, MemorySegment pointer, RenderPassDescriptor descriptor) {
        super(encoder.device, encoder, pointer, descriptor.label, encoder.uses);
        this.encoder = encoder;
        occlusionQuerySet = descriptor.occlusionQuerySet;
    }

    /** Maps clip space to a rectangle in pixels, and to a range of depths within 0 to 1. */
    public RenderPassEncoder setViewport(float x, float y, float width, float height, float minDepth, float maxDepth) {
        requireRecording();
        wgpuRenderPassEncoderSetViewport(pointer, x, y, width, height, minDepth, maxDepth);
        return this;
    }

    /** Discards fragments outside a rectangle, which must lie within the attachments. */
    public RenderPassEncoder setScissorRect(int x, int y, int width, int height) {
        requireRecording(x | y | width | height, "setScissorRect");
        wgpuRenderPassEncoderSetScissorRect(pointer, x, y, width, height);
        return this;
    }

    /** Sets the colour of {@link BlendFactor#CONSTANT}. */
    public RenderPassEncoder setBlendConstant(Color color) {
        requireRecording();
        wgpuRenderPassEncoderSetBlendConstant(pointer, color.encode(scratch.command));
        return this;
    }

    /** Sets the value that stencil tests compare with, and that {@link StencilOperation#REPLACE} stores. */
    public RenderPassEncoder setStencilReference(int reference) {
        requireRecording();
        wgpuRenderPassEncoderSetStencilReference(pointer, reference);
        return this;
    }

    /** Runs a bundle, and unsets the pipeline, bind groups and buffers. */
    public RenderPassEncoder executeBundles(RenderBundle bundle) {
        requireRecording();
        execute(use(bundle));
        return this;
    }

    /** Runs bundles in order, and unsets the pipeline, bind groups and buffers. */
    public RenderPassEncoder executeBundles(RenderBundle... bundles) {
        requireRecording();
        for (RenderBundle bundle : bundles) {
            use(bundle);
        }
        for (RenderBundle bundle : bundles) {
            execute(bundle.pointer);
        }
        return this;
    }

    private void execute(MemorySegment bundle) {
        scratch.command.set(ADDRESS, 0, bundle);
        wgpuRenderPassEncoderExecuteBundles(pointer, 1, scratch.command);
        hasPipeline = false;
        ranBundle = true;
    }

    /** Makes {@code count} indirect draws, whose arguments follow each other. Not in the specification. */
    public RenderPassEncoder multiDrawIndirect(Buffer buffer, long offset, int count) {
        MemorySegment draws = useIndirect(buffer, offset, (long) count * DRAW_WORDS);
        // Asked for none, wgpu makes one.
        if (count > 0) {
            wgpuRenderPassEncoderMultiDrawIndirect(pointer, draws, offset, count);
        }
        return this;
    }

    /** Makes {@code count} indexed indirect draws, whose arguments follow each other. Not in the specification. */
    public RenderPassEncoder multiDrawIndexedIndirect(Buffer buffer, long offset, int count) {
        MemorySegment draws = useIndirect(buffer, offset, (long) count * INDEXED_DRAW_WORDS);
        if (count > 0) {
            wgpuRenderPassEncoderMultiDrawIndexedIndirect(pointer, draws, offset, count);
        }
        return this;
    }

    /**
     * As {@link #multiDrawIndirect}, with the count read from a buffer. It needs {@link
     * FeatureName#MULTI_DRAW_INDIRECT_COUNT}. wgpu does not check the arguments of these draws on the GPU.
     */
    public RenderPassEncoder multiDrawIndirectCount(
            Buffer buffer, long offset, Buffer countBuffer, long countOffset, int maxCount) {
        MemorySegment draws = useIndirect(buffer, offset, (long) maxCount * DRAW_WORDS);
        MemorySegment count = useIndirect(countBuffer, countOffset, 1);
        wgpuRenderPassEncoderMultiDrawIndirectCount(pointer, draws, offset, count, countOffset, maxCount);
        return this;
    }

    /** As {@link #multiDrawIndirectCount}, for indexed draws. */
    public RenderPassEncoder multiDrawIndexedIndirectCount(
            Buffer buffer, long offset, Buffer countBuffer, long countOffset, int maxCount) {
        MemorySegment draws = useIndirect(buffer, offset, (long) maxCount * INDEXED_DRAW_WORDS);
        MemorySegment count = useIndirect(countBuffer, countOffset, 1);
        wgpuRenderPassEncoderMultiDrawIndexedIndirectCount(pointer, draws, offset, count, countOffset, maxCount);
        return this;
    }

    /** Starts counting the samples that pass, into a query of {@link RenderPassDescriptor#occlusionQuerySet}. */
    public RenderPassEncoder beginOcclusionQuery(int queryIndex) {
        requireRecording(queryIndex, "a query");
        wgpuRenderPassEncoderBeginOcclusionQuery(pointer, queryIndex);
        if (occlusionQuerySet != null) {
            uses.queries.wrote(occlusionQuerySet, queryIndex);
        }
        return this;
    }

    /** Stops counting samples. */
    public RenderPassEncoder endOcclusionQuery() {
        requireRecording();
        wgpuRenderPassEncoderEndOcclusionQuery(pointer);
        return this;
    }

    /** Writes the GPU's clock to a query. It needs {@link FeatureName#TIMESTAMP_QUERY_INSIDE_PASSES}. Not in the specification. */
    public RenderPassEncoder writeTimestamp(QuerySet querySet, int queryIndex) {
        wgpuRenderPassEncoderWriteTimestamp(pointer, useQuery(querySet, queryIndex), queryIndex);
        return this;
    }

    /**
     * Starts counting into a pipeline statistics query, which must end within this pass. Not in the specification.
     *
     * @throws GpuUnavailableException on Mesa 22's lavapipe if a pipeline has been used already and the query counts
     *     compute invocations, which can crash that driver
     */
    public RenderPassEncoder beginPipelineStatisticsQuery(QuerySet querySet, int queryIndex) {
        boolean late = (hasPipeline || ranBundle) && querySet.counts(PipelineStatisticName.COMPUTE_SHADER_INVOCATIONS);
        wgpuRenderPassEncoderBeginPipelineStatisticsQuery(
                pointer, useStatistics(querySet, queryIndex, late), queryIndex);
        return this;
    }

    /** Stops counting. Not in the specification. */
    public RenderPassEncoder endPipelineStatisticsQuery() {
        requireRecording();
        wgpuRenderPassEncoderEndPipelineStatisticsQuery(pointer);
        return this;
    }

    /** Ends the pass, so that its command encoder takes commands again. */
    public void end() {
        requireRecording();
        wgpuRenderPassEncoderEnd(pointer);
        end("ended");
        encoder.passEnded();
    }

    /** Ends the pass, unless it has ended already. */
    @Override
    public void close() {
        if (!isClosed()) {
            end();
        }
    }

    @Override
    void recordPipeline(MemorySegment pipeline) {
        wgpuRenderPassEncoderSetPipeline(pointer, pipeline);
    }

    @Override
    void recordBindGroup(int index, long group, int dynamicOffsets) {
        HotCalls.setRenderBindGroup(address, index, group, dynamicOffsets, commandAddress);
    }

    @Override
    void recordImmediates(int offset, int size) {
        wgpuRenderPassEncoderSetImmediates(pointer, offset, scratch.command, size);
    }

    @Override
    void recordVertexBuffer(int slot, Buffer buffer, long offset, long size) {
        HotCalls.setVertexBuffer(address, slot, buffer.address, offset, size);
    }

    @Override
    void recordIndexBuffer(Buffer buffer, int format, long offset, long size) {
        HotCalls.setIndexBuffer(address, buffer.address, format, offset, size);
    }

    @Override
    void recordDraw(int vertices, int instances, int firstVertex, int firstInstance) {
        HotCalls.draw(address, vertices, instances, firstVertex, firstInstance);
    }

    @Override
    void recordDrawIndexed(int indices, int instances, int firstIndex, int baseVertex, int firstInstance) {
        HotCalls.drawIndexed(address, indices, instances, firstIndex, baseVertex, firstInstance);
    }

    @Override
    void recordDrawIndirect(MemorySegment buffer, long offset) {
        wgpuRenderPassEncoderDrawIndirect(pointer, buffer, offset);
    }

    @Override
    void recordDrawIndexedIndirect(MemorySegment buffer, long offset) {
        wgpuRenderPassEncoderDrawIndexedIndirect(pointer, buffer, offset);
    }

    @Override
    void recordPushDebugGroup(MemorySegment label) {
        wgpuRenderPassEncoderPushDebugGroup(pointer, label);
    }

    @Override
    void recordPopDebugGroup() {
        wgpuRenderPassEncoderPopDebugGroup(pointer);
    }

    @Override
    void recordDebugMarker(MemorySegment label) {
        wgpuRenderPassEncoderInsertDebugMarker(pointer, label);
    }

    @Override
    void release() {
        wgpuRenderPassEncoderRelease(pointer);
    }
}
