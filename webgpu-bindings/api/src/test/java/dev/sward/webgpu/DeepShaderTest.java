package dev.sward.webgpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Freeing a module recurses over its blocks, and anything that shares the module may be the last to let it go. */
class DeepShaderTest {
    private static final String CHAIN = "if (x) {}" + " else if (x) {}".repeat(10_000);
    private static final List<ShaderModuleDescriptor> SHADERS = List.of(
            ShaderModuleDescriptor.of("fn f(x: bool) {" + CHAIN + "} @compute @workgroup_size(1) fn main() {}"),
            ShaderModuleDescriptor.glsl(
                    ShaderStage.COMPUTE,
                    "#version 450\nlayout(local_size_x = 1) in; void f(bool x) {" + CHAIN + "} void main() {}"));

    public static void main(String[] args) throws InterruptedException {
        try (Gpu gpu = Gpu.open()) {
            for (ShaderModuleDescriptor shader : SHADERS) {
                Thread.ofPlatform()
                        .stackSize(256 << 10)
                        .start(() -> letGoInEveryOrder(gpu.adapter(), shader))
                        .join();
            }
            System.out.println("modules left: " + gpu.instance().liveObjects().get("shaderModules"));
        }
    }

    private static void letGoInEveryOrder(Adapter adapter, ShaderModuleDescriptor shader) {
        try (Device device = adapter.requestDevice()) {
            var kit = new Kit(device);
            pipeline(device, shader).close();
            dispatch(kit, shader).close();
            kit.queue.submit(dispatch(kit, shader));
            kit.queue.waitForSubmittedWork();
            kit.queue.submit(dispatch(kit, shader));
        }
        System.out.println("let go");
    }

    private static ComputePipeline pipeline(Device device, ShaderModuleDescriptor shader) {
        try (ShaderModule module = device.createShaderModule(shader)) {
            return device.createComputePipeline(ComputePipelineDescriptor.of(module));
        }
    }

    private static CommandBuffer dispatch(Kit kit, ShaderModuleDescriptor shader) {
        try (ComputePipeline pipeline = pipeline(kit.device, shader)) {
            return kit.compute(pass -> pass.setPipeline(pipeline).dispatchWorkgroups(1));
        }
    }

    @Test
    void aSmallStackOutlivesALongElseChain() throws IOException, InterruptedException {
        var child = ChildJvm.run(DeepShaderTest.class, Duration.ofMinutes(3), Map.of());
        assertThat(child.lines()).as(child::tail).containsSubsequence("let go", "let go", "modules left: 0");
    }
}
