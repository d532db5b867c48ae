package dev.sward.tests.support;

/** Shaders that misbehave. */
public final class TestShaders {
    /** Lavapipe ends any loop after 65,535 turns, so this one is also dispatched for days. */
    public static final String ENDLESS = """
            #storage total atomic<u32>
            #workgroup_count main 65535 65535 1
            @compute @workgroup_size(64) fn main() { while atomicAdd(&total, 2u) != 1u {} }
            """;

    private TestShaders() {}
}
