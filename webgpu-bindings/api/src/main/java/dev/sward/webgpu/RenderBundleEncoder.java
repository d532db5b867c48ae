package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateRenderBundleEncoder;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderDraw;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderDrawIndexed;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderDrawIndexedIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderDrawIndirect;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderInsertDebugMarker;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderPopDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderPushDebugGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderSetBindGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderSetImmediates;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderSetIndexBuffer;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderSetPipeline;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderSetVertexBuffer;

import dev.sward.webgpu.raw.WGPURenderBundleDescriptor;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Records draws once, into a {@link RenderBundle} that many passes can run. */
public final class RenderBundleEncoder extends RenderEncoder<RenderBundleEncoder> {
    // wgpu aborts on any error in a bundle. So every command also goes to a real pass, which is finished first.
    private final CommandEncoder rehearsalEncoder;
    private final RenderPassEncoder rehearsal;

    private RenderBundleEncoder(MemorySegment pointer, CommandEncoder rehearsalEncoder, RenderPassEncoder rehearsal) {
        super(rehearsal.device, rehearsal.device, pointer, rehearsal.label(), new Uses(rehearsal.device));
        this.rehearsalEncoder = rehearsalEncoder;
        this.rehearsal = rehearsal;
    }

    static RenderBundleEncoder create(Device device, RenderBundleEncoderDescriptor descriptor) {
        List<Texture> targets = new ArrayList<>();
        CommandEncoder encoder = device.createCommandEncoder(descriptor.label);
        try (Call call = Call.creating(device, RenderBundleEncoder.class, descriptor.label)) {
            RenderPassEncoder pass = encoder.beginRenderPass(descriptor.standIn(device, targets));
            MemorySegment pointer = wgpuDeviceCreateRenderBundleEncoder(device.pointer, descriptor.encode(call));
            return call.adopt(new RenderBundleEncoder(pointer, encoder, pass));
        } catch (RuntimeException e) {
            encoder.close();
            throw e;
        } finally {
            targets.forEach(Texture::close);
        }
    }

    /**
     * Validates the commands and consumes this encoder, whether they are valid or not.
     *
     * @throws ValidationException if a command breaks a rule of WebGPU
     * @throws GpuStateException if a command uses a destroyed resource
     */
    public RenderBundle finish() {
        requireRecording();
        try (Call call = Call.locked(this)) {
            uses.requireUsableBy(this, false);
            rehearsal.end();
            rehearsalEncoder.rehearse(this);
            rehearsalEncoder.finish().close();
            MemorySegment struct = WGPURenderBundleDescriptor.allocate(call);
            call.string(WGPURenderBundleDescriptor.label(struct), label());
            MemorySegment bundle = device.registries.finishBundle(pointer, struct);
            return call.adopt(new RenderBundle(device, bundle, label(), uses));
        } finally {
            end("finished");
        }
    }

    @Override
    void recordPipeline(MemorySegment pipeline) {
        rehearsal.recordPipeline(pipeline);
        wgpuRenderBundleEncoderSetPipeline(pointer, pipeline);
    }

    @Override
    void recordBindGroup(int index, long group, int dynamicOffsets) {
        rehearsal.recordBindGroup(index, group, dynamicOffsets);
        wgpuRenderBundleEncoderSetBindGroup(
                pointer, index, MemorySegment.ofAddress(group), dynamicOffsets, scratch.command);
    }

    @Override
    void recordImmediates(int offset, int size) {
        rehearsal.recordImmediates(offset, size);
        wgpuRenderBundleEncoderSetImmediates(pointer, offset, scratch.command, size);
    }

    @Override
    void recordVertexBuffer(int slot, Buffer buffer, long offset, long size) {
        rehearsal.recordVertexBuffer(slot, buffer, offset, size);
        wgpuRenderBundleEncoderSetVertexBuffer(pointer, slot, buffer.pointer, offset, size);
    }

    @Override
    void recordIndexBuffer(Buffer buffer, int format, long offset, long size) {
        rehearsal.recordIndexBuffer(buffer, format, offset, size);
        wgpuRenderBundleEncoderSetIndexBuffer(pointer, buffer.pointer, format, offset, size);
    }

    @Override
    void recordDraw(int vertices, int instances, int firstVertex, int firstInstance) {
        rehearsal.recordDraw(vertices, instances, firstVertex, firstInstance);
        wgpuRenderBundleEncoderDraw(pointer, vertices, instances, firstVertex, firstInstance);
    }

    @Override
    void recordDrawIndexed(int indices, int instances, int firstIndex, int baseVertex, int firstInstance) {
        rehearsal.recordDrawIndexed(indices, instances, firstIndex, baseVertex, firstInstance);
        wgpuRenderBundleEncoderDrawIndexed(pointer, indices, instances, firstIndex, baseVertex, firstInstance);
    }

    @Override
    void recordDrawIndirect(MemorySegment buffer, long offset) {
        rehearsal.recordDrawIndirect(buffer, offset);
        wgpuRenderBundleEncoderDrawIndirect(pointer, buffer, offset);
    }

    @Override
    void recordDrawIndexedIndirect(MemorySegment buffer, long offset) {
        rehearsal.recordDrawIndexedIndirect(buffer, offset);
        wgpuRenderBundleEncoderDrawIndexedIndirect(pointer, buffer, offset);
    }

    @Override
    void recordPushDebugGroup(MemorySegment label) {
        rehearsal.recordPushDebugGroup(label);
        wgpuRenderBundleEncoderPushDebugGroup(pointer, label);
    }

    @Override
    void recordPopDebugGroup() {
        rehearsal.recordPopDebugGroup();
        wgpuRenderBundleEncoderPopDebugGroup(pointer);
    }

    @Override
    void recordDebugMarker(MemorySegment label) {
        wgpuRenderBundleEncoderInsertDebugMarker(pointer, label);
    }

    @Override
    void release() {
        wgpuRenderBundleEncoderRelease(pointer);
        rehearsalEncoder.end("closed");
        uses.endRecording();
    }
}
