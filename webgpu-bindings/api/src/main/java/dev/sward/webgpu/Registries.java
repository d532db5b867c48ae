package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuBindGroupRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuBufferRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateBindGroup;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateBuffer;
import static dev.sward.webgpu.raw.WebGpu.wgpuRenderBundleEncoderFinish;

import java.lang.foreign.MemorySegment;

/**
 * Makes the calls that change an instance's tables of buffers and bind groups, or keep them locked, take turns. That is
 * what lets {@link HotCalls} look things up there in a critical downcall, which must never wait for the JVM.
 *
 * <p>In wgpu-core 29 each table has a read-write lock, and a look-up waits only for a writer. A writer holds the lock
 * just to move one entry, and calls nothing. But it first waits for the readers, and two of those take further locks,
 * whose holders may be logging to Java: creating a bind group, and finishing a bundle. Here neither ever meets a writer.
 */
final class Registries {
    synchronized MemorySegment createBuffer(MemorySegment device, MemorySegment descriptor) {
        return wgpuDeviceCreateBuffer(device, descriptor);
    }

    synchronized void releaseBuffer(MemorySegment buffer) {
        wgpuBufferRelease(buffer);
    }

    synchronized MemorySegment createBindGroup(MemorySegment device, MemorySegment descriptor) {
        return wgpuDeviceCreateBindGroup(device, descriptor);
    }

    synchronized void releaseBindGroup(MemorySegment group) {
        wgpuBindGroupRelease(group);
    }

    synchronized MemorySegment finishBundle(MemorySegment encoder, MemorySegment descriptor) {
        return wgpuRenderBundleEncoderFinish(encoder, descriptor);
    }
}
