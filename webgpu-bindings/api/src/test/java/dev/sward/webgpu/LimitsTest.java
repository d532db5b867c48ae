package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Limits granted(DeviceDescriptor descriptor) {
        try (Device device = OnGpu.GPU.adapter().requestDevice(descriptor)) {
            return device.limits();
        }
    }

    @Test
    void askingForLessThanTheDefaultGivesTheDefault() {
        Limits limits = granted(DeviceDescriptor.defaults()
                .requiredLimit(Limit.MAX_BUFFER_SIZE, 1024)
                .requiredLimit(Limit.MIN_UNIFORM_BUFFER_OFFSET_ALIGNMENT, 1024));
        assertThat(limits.get(Limit.MAX_BUFFER_SIZE)).isEqualTo(268_435_456);
        assertThat(limits.get(Limit.MIN_UNIFORM_BUFFER_OFFSET_ALIGNMENT)).isEqualTo(256);
    }

    @Test
    void askingForMoreRaisesOnlyThatLimit() {
        Limits limits = granted(DeviceDescriptor.defaults()
                .requiredLimit(Limit.MAX_BIND_GROUPS, 5)
                .requiredLimit(Limit.MIN_STORAGE_BUFFER_OFFSET_ALIGNMENT, 128));
        assertThat(limits.get(Limit.MAX_BIND_GROUPS)).isEqualTo(5);
        assertThat(limits.get(Limit.MIN_STORAGE_BUFFER_OFFSET_ALIGNMENT)).isEqualTo(128);
        assertThat(limits.get(Limit.MAX_VERTEX_BUFFERS)).isEqualTo(8);
    }

    @Test
    void aRequiredLimitDoesNotLowerTheAdaptersBest() {
        Limits limits = granted(DeviceDescriptor.defaults().adapterLimits().requiredLimit(Limit.MAX_BIND_GROUPS, 5));
        assertThat(limits.get(Limit.MAX_BIND_GROUPS))
                .isEqualTo(OnGpu.GPU.adapter().limits().get(Limit.MAX_BIND_GROUPS))
                .isGreaterThan(5);
    }
}
