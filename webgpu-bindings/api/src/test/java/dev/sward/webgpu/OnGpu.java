package dev.sward.webgpu;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a device of its own, on one adapter. */
abstract class OnGpu {
    static final Gpu GPU = Kit.openGpu();

    Device device;
    Queue queue;
    Kit kit;

    @BeforeEach
    final void openDevice() {
        device = GPU.adapter().requestDevice(DeviceDescriptor.defaults().optionalFeatures(FeatureName.values()));
        queue = device.queue();
        kit = new Kit(device);
    }

    @AfterEach
    final void closeDevice() {
        device.close();
    }
}
