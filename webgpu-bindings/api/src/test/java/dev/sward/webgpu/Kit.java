package dev.sward.webgpu;

import static dev.sward.webgpu.BufferUsage.COPY_DST;
import static dev.sward.webgpu.BufferUsage.COPY_SRC;
import static dev.sward.webgpu.BufferUsage.STORAGE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Small valid objects for tests to use and misuse. */
final class Kit {
    static final TextureFormat FORMAT = TextureFormat.RGBA8_UNORM;

    static final Color RED = new Color(1, 0, 0, 1);
    static final String SHADER = """
        override factor = 2u;
        override green = 1.0;
        @group(0) @binding(0) var<storage, read_write> numbers: array<u32>;

        @compute @workgroup_size(1)
        fn scale(@builtin(global_invocation_id) id: vec3u) { numbers[id.x] *= factor; }

        @vertex
        fn cover(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
            return vec4f(f32(i & 1u) * 4 - 1, f32(i >> 1u) * 4 - 1, 0.5, 1);
        }

        @vertex
        fn place(@location(0) at: vec2f) -> @builtin(position) vec4f { return vec4f(at, 0.5, 1); }

        @fragment
        fn paint() -> @location(0) vec4f { return vec4f(0, green, 0, 1); }
        """;

    final Device device;
    final Queue queue;
    final ShaderModule shader;
    final ComputePipeline doubler;
    final RenderPipeline painter;

    Kit(Device device) {
        this.device = device;
        queue = device.queue();
        shader = device.createShaderModule("kit.wgsl", SHADER);
        doubler = device.createComputePipeline(
                ComputePipelineDescriptor.of(shader).label("doubler"));
        painter = device.createRenderPipeline(painting("cover"));
    }

    /** Opens the default adapter, or that of {@code -Dbackend=GL}, with every feature that it has. */
    static Gpu openGpu() {
        var options = GpuOptions.defaults().optionalFeatures(FeatureName.values());
        String backend = System.getProperty("backend");
        return Gpu.open(backend == null ? options : options.backend(BackendType.valueOf(backend)));
    }

    RenderPipelineDescriptor painting(String vertexEntryPoint) {
        return RenderPipelineDescriptor.of(VertexState.of(shader).entryPoint(vertexEntryPoint))
                .fragment(FragmentState.of(shader, FORMAT));
    }

    Buffer buffer(BufferUsage... usage) {
        return device.createBuffer(BufferDescriptor.of(256, usage).label("data"));
    }

    Buffer numbers(int... values) {
        return device.createBuffer(values, STORAGE, COPY_SRC, COPY_DST);
    }

    static TextureDescriptor targetDescriptor() {
        return TextureDescriptor.of(
                        4, 4, FORMAT, TextureUsage.RENDER_ATTACHMENT, TextureUsage.COPY_SRC, TextureUsage.COPY_DST)
                .label("target");
    }

    Texture target() {
        return device.createTexture(targetDescriptor());
    }

    BindGroup group(BindingResource resource) {
        return device.createBindGroup(doubler.getBindGroupLayout(0), resource);
    }

    CommandBuffer record(Consumer<CommandEncoder> commands) {
        try (CommandEncoder encoder = device.createCommandEncoder("frame")) {
            commands.accept(encoder);
            return encoder.finish();
        }
    }

    CommandBuffer compute(Consumer<ComputePassEncoder> commands) {
        return record(encoder -> {
            try (var pass = encoder.beginComputePass()) {
                commands.accept(pass);
            }
        });
    }

    CommandBuffer doubling(BindGroup group, int count) {
        return compute(pass -> pass.setPipeline(doubler).setBindGroup(0, group).dispatchWorkgroups(count));
    }

    static RenderPassDescriptor clearing(Texture target) {
        return RenderPassDescriptor.of(RenderPassColorAttachment.clear(target.view(), RED));
    }

    CommandBuffer render(RenderPassDescriptor descriptor, Consumer<RenderPassEncoder> commands) {
        return record(encoder -> {
            try (var pass = encoder.beginRenderPass(descriptor)) {
                commands.accept(pass);
            }
        });
    }

    CommandBuffer render(Consumer<RenderPassEncoder> commands) {
        return render(clearing(target()), commands);
    }

    QuerySet timestamps(int count) {
        return device.createQuerySet(QuerySetDescriptor.of(QueryType.TIMESTAMP, count));
    }

    QuerySet statistics() {
        return device.createQuerySet(QuerySetDescriptor.pipelineStatistics(
                1, PipelineStatisticName.VERTEX_SHADER_INVOCATIONS, PipelineStatisticName.COMPUTE_SHADER_INVOCATIONS));
    }

    RenderBundleEncoder bundleEncoder() {
        return device.createRenderBundleEncoder(
                RenderBundleEncoderDescriptor.of(FORMAT).label("bundle"));
    }

    /** The texel at (x, y) as 0xRRGGBBAA. */
    int texel(Texture texture, int x, int y) {
        return ByteBuffer.wrap(
                        queue.readTexture(TexelCopyTextureInfo.of(texture).origin(x, y, 0), new Extent3D(1, 1)))
                .getInt();
    }

    /** Throws unless the device still computes the right answer. */
    void proveUsable() {
        try (Buffer numbers = numbers(1, 2, 3);
                BindGroup group = group(numbers)) {
            queue.submit(doubling(group, 3));
            int[] doubled = queue.readInts(numbers);
            if (!Arrays.equals(doubled, new int[] {2, 4, 6})) {
                throw new AssertionError("the device computed " + Arrays.toString(doubled));
            }
        }
    }
}
