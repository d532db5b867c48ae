package dev.sward.tests.scenes;

import dev.sward.renderer.Scene;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.webgpu.Buffer;
import dev.sward.webgpu.BufferUsage;
import dev.sward.webgpu.ComputePipeline;
import dev.sward.webgpu.ComputePipelineDescriptor;
import dev.sward.webgpu.Device;
import dev.sward.webgpu.TextureView;
import java.util.ArrayList;
import java.util.List;

/** Counts the pixels of linear light that are NaN, infinite, or far brighter than the sun. */
final class BrokenPixels implements Feature {
    private static final String SHADER = """
            @group(0) @binding(0) var picture: texture_2d<f32>;
            @group(0) @binding(1) var<storage, read_write> broken: atomic<u32>;

            @compute @workgroup_size(1)
            fn count(@builtin(global_invocation_id) id: vec3u) {
                // By their bits, as a compiler may assume that no value is NaN.
                let sizes = bitcast<vec3u>(textureLoad(picture, id.xy, 0).rgb) & vec3u(0x7fffffff);
                if any(sizes > vec3u(bitcast<u32>(400f))) {
                    atomicAdd(&broken, 1u);
                }
            }
            """;

    private final Device device;
    private final Buffer broken;
    private final ComputePipeline pipeline;

    BrokenPixels(Device device) {
        this.device = device;
        broken = device.createBuffer(new int[1], BufferUsage.STORAGE, BufferUsage.COPY_SRC, BufferUsage.COPY_DST);
        pipeline = device.createComputePipeline(ComputePipelineDescriptor.of(device.createShaderModule(SHADER)));
    }

    /** The scene, looked at before its effects and after them. */
    Scene watching(Scene scene) {
        var features = new ArrayList<>(scene.features());
        features.addFirst(new Kind("before", List.of(), _ -> true, _ -> this));
        features.addLast(new Kind("after", List.of(), _ -> true, _ -> this));
        return new Scene(
                scene.name(),
                scene.description(),
                features,
                scene.settings(),
                scene.camera(),
                scene.realm(),
                scene.ground());
    }

    /** How many there were since the last call. */
    int take() {
        int count = device.queue().readInts(broken)[0];
        device.queue().writeBuffer(broken, 0, new int[1]);
        return count;
    }

    @Override
    public TextureView filter(Frame frame, TextureView scene) {
        try (var inputs = device.createBindGroup(pipeline.getBindGroupLayout(0), scene, broken);
                var pass = frame.compute("broken pixels")) {
            pass.setPipeline(pipeline)
                    .setBindGroup(0, inputs)
                    .dispatchWorkgroups(frame.view().width(), frame.view().height(), 1);
        }
        return scene;
    }
}
