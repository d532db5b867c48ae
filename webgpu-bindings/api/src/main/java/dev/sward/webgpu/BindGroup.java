package dev.sward.webgpu;

import java.lang.foreign.MemorySegment;
import java.util.List;

/** Resources that are bound together. It keeps their memory alive, even if they are closed, until it is closed too. */
public final class BindGroup extends DeviceObject {
    private final List<DeviceObject> resources;

    BindGroup(Device device, MemorySegment pointer, String label, List<DeviceObject> resources) {
        super(device, pointer, label);
        this.resources = resources;
    }

    @Override
    void requireUsableBy(GpuObject user, boolean submitting) {
        Uses.requireUsable(resources, user, submitting);
    }

    @Override
    void release() {
        device.registries.releaseBindGroup(pointer);
    }
}
