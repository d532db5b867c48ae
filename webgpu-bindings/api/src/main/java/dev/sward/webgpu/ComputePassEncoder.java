package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderBeginPipelineStatisticsQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderDispatchWorkgroupsIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderEnd;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderEndPipelineStatisticsQuery;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderInsertDebugMarker;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderPopDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderPushDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderSetImmediates;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderSetPipeline;
import static dev.sward.webgpu.raw.WebGpu.wgpuComputePassEncoderWriteTimestamp;

import java.lang.foreign.MemorySegment;

/** Records dispatches. {@link #close()} ends the pass, so it suits {@code try}-with-resources. */
public final class ComputePassEncoder extends BindingEncoder<ComputePassEncoder> {
    private static final int DISPATCH_WORDS = 3;

    private final CommandEncoder encoder;
    private boolean counting;

    ComputePassEncoder(CommandEncoder encoder, MemorySegment pointer, String label) {
        super(encoder.device, encoder, pointer, label, encoder.uses);
        this.encoder = encoder;
    }

    /** Sets the pipeline of later dispatches. */
    public ComputePassEncoder setPipeline(ComputePipeline pipeline) {
        requireRecording();
        wgpuComputePassEncoderSetPipeline(pointer, use(pipeline));
        hasPipeline = true;
        return this;
    }

    /** Runs a row of workgroups. */
    public ComputePassEncoder dispatchWorkgroups(int x) {
        return dispatchWorkgroups(x, 1, 1);
    }

    /** Runs a grid of workgroups. */
    public ComputePassEncoder dispatchWorkgroups(int x, int y) {
        return dispatchWorkgroups(x, y, 1);
    }

    /**
     * Runs a block of workgroups.
     *
     * @throws ValidationException if no pipeline is set
     */
    public ComputePassEncoder dispatchWorkgroups(int x, int y, int z) {
        requireReadyToRun(x | y | z, "dispatchWorkgroups");
        HotCalls.dispatch(address, x, y, z);
        return this;
    }

    /**
     * Runs as many workgroups as three {@code u32}s in a buffer say.
     *
     * @throws ValidationException if no pipeline is set, or the buffer lacks {@code INDIRECT} or is too short
     */
    public ComputePassEncoder dispatchWorkgroupsIndirect(Buffer buffer, long offset) {
        wgpuComputePassEncoderDispatchWorkgroupsIndirect(pointer, useIndirect(buffer, offset, DISPATCH_WORDS), offset);
        return this;
    }

    /** Writes the GPU's clock to a query. It needs {@link FeatureName#TIMESTAMP_QUERY_INSIDE_PASSES}. Not in the specification. */
    public ComputePassEncoder writeTimestamp(QuerySet querySet, int queryIndex) {
        wgpuComputePassEncoderWriteTimestamp(pointer, useQuery(querySet, queryIndex), queryIndex);
        return this;
    }

    /**
     * Starts counting into a pipeline statistics query, which must end within this pass. Not in the specification.
     *
     * @throws GpuUnavailableException on Mesa 22's lavapipe if a pipeline is set already, which can crash that driver
     */
    public ComputePassEncoder beginPipelineStatisticsQuery(QuerySet querySet, int queryIndex) {
        wgpuComputePassEncoderBeginPipelineStatisticsQuery(
                pointer, useStatistics(querySet, queryIndex, hasPipeline), queryIndex);
        counting = true;
        return this;
    }

    /** Stops counting. Not in the specification. */
    public ComputePassEncoder endPipelineStatisticsQuery() {
        requireRecording();
        wgpuComputePassEncoderEndPipelineStatisticsQuery(pointer);
        counting = false;
        return this;
    }

    /** Ends the pass, so that its command encoder takes commands again. */
    public void end() {
        requireRecording();
        wgpuComputePassEncoderEnd(pointer);
        end("ended");
        encoder.passEnded();
        if (counting) {
            encoder.spoil(Diagnostic.QUERY_OPEN.about(this));
        }
    }

    /** Ends the pass, unless it has ended already. */
    @Override
    public void close() {
        if (!isClosed()) {
            end();
        }
    }

    @Override
    void recordBindGroup(int index, long group, int dynamicOffsets) {
        HotCalls.setComputeBindGroup(address, index, group, dynamicOffsets, commandAddress);
    }

    @Override
    void recordImmediates(int offset, int size) {
        wgpuComputePassEncoderSetImmediates(pointer, offset, scratch.command, size);
    }

    @Override
    void recordPushDebugGroup(MemorySegment label) {
        wgpuComputePassEncoderPushDebugGroup(pointer, label);
    }

    @Override
    void recordPopDebugGroup() {
        wgpuComputePassEncoderPopDebugGroup(pointer);
    }

    @Override
    void recordDebugMarker(MemorySegment label) {
        wgpuComputePassEncoderInsertDebugMarker(pointer, label);
    }

    @Override
    void release() {
        wgpuComputePassEncoderRelease(pointer);
    }
}
