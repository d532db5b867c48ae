package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPU_FALSE;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateBindGroupLayout;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateCommandEncoder;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreatePipelineLayout;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateQuerySet;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateSampler;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceCreateTexture;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceDestroy;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceGetFeatures;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceGetLimits;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceGetNativeMetalDevice;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceGetQueue;
import static dev.sward.webgpu.raw.WebGpu.wgpuDevicePoll;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceStartGraphicsDebuggerCapture;
import static dev.sward.webgpu.raw.WebGpu.wgpuDeviceStopGraphicsDebuggerCapture;
import static dev.sward.webgpu.raw.WebGpu.wgpuQueueRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuSamplerRelease;

import dev.sward.webgpu.raw.WGPUCommandEncoderDescriptor;
import java.lang.foreign.MemorySegment;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;

/**
 * An open connection to an adapter, which creates everything else. Closing it waits for submitted work and closes all
 * that it made.
 *
 * <p>A {@code create} call never returns an invalid object. It throws {@link ValidationException} if the descriptor
 * breaks a rule of WebGPU or a limit of this device, or names another device's object; {@link GpuStateException} if it
 * names a closed one; {@link GpuOutOfMemoryException}; or {@link DeviceLostException}. So there are no error scopes.
 */
public final class Device extends GpuObject {
    /** Makes "check the tracked uses, then submit" one step against maps, destroys and presents on other threads. */
    final ReentrantLock lock = new ReentrantLock();

    final Adapter adapter;
    final Registries registries;
    final Uses.Sizes recentUses = new Uses.Sizes();
    final AbandonedTimestamps abandonedTimestamps = new AbandonedTimestamps(this);
    private final Queue queue;
    private final Set<FeatureName> features;
    private final Limits limits;
    private final CompletableFuture<DeviceLostReason> ended = new CompletableFuture<>();
    private final Collection<Runnable> lastReleases = new ConcurrentLinkedQueue<>();
    private volatile boolean lost;

    Device(Call call, Adapter adapter, MemorySegment pointer, String label) {
        super(adapter.instance, pointer, label);
        this.adapter = adapter;
        registries = adapter.instance.registries;
        adapter.retainAgain();
        features = FeatureName.read(call, list -> wgpuDeviceGetFeatures(pointer, list));
        limits = Limits.read(call, struct -> wgpuDeviceGetLimits(pointer, struct));
        queue = new Queue(this, wgpuDeviceGetQueue(pointer));
    }

    /** Returns the device's one queue. */
    public Queue queue() {
        return queue;
    }

    /** Returns the features that are turned on. */
    public Set<FeatureName> features() {
        return features;
    }

    /** Returns the limits that this device enforces. */
    public Limits limits() {
        return limits;
    }

    /** Returns what its adapter says about itself. */
    public AdapterInfo adapterInfo() {
        return adapter.info();
    }

    /** Returns a future that completes, once, when the device is found to be lost or is closed. */
    public CompletableFuture<DeviceLostReason> lost() {
        return ended.thenApplyAsync(reason -> reason, Thread::startVirtualThread);
    }

    /** Creates a buffer of zeros. */
    public Buffer createBuffer(BufferDescriptor descriptor) {
        try (Call call = Call.creating(this, Buffer.class, descriptor.label)) {
            MemorySegment created = registries.createBuffer(pointer, descriptor.encode(call));
            Buffer buffer = call.adopt(new Buffer(this, created, descriptor));
            if (descriptor.mappedAtCreation) {
                buffer.startMapped();
            }
            return buffer;
        }
    }

    /** Creates a buffer of {@code size} zero bytes. */
    public Buffer createBuffer(long size, BufferUsage... usage) {
        return createBuffer(BufferDescriptor.of(size, usage));
    }

    /** Creates a buffer that starts with {@code contents}, whatever its usage. Its size must be a multiple of 4. */
    public Buffer createBuffer(BufferDescriptor descriptor, MemorySegment contents) {
        return Transfers.upload(this, descriptor, contents);
    }

    /** Creates a buffer that holds {@code contents}, padded to a multiple of 4 bytes. */
    public Buffer createBuffer(MemorySegment contents, BufferUsage... usage) {
        return createBuffer(
                BufferDescriptor.of(Transfers.roundUp(contents.byteSize(), Buffer.SIZE_ALIGNMENT), usage), contents);
    }

    /** Creates a buffer that holds what remains of {@code contents}, whose position does not move. */
    public Buffer createBuffer(java.nio.Buffer contents, BufferUsage... usage) {
        return createBuffer(MemorySegment.ofBuffer(contents), usage);
    }

    /** Creates a buffer that holds {@code contents}, padded to a multiple of 4 bytes. */
    public Buffer createBuffer(byte[] contents, BufferUsage... usage) {
        return createBuffer(MemorySegment.ofArray(contents), usage);
    }

    /** Creates a buffer that holds {@code contents}, padded to a multiple of 4 bytes. */
    public Buffer createBuffer(short[] contents, BufferUsage... usage) {
        return createBuffer(MemorySegment.ofArray(contents), usage);
    }

    /** Creates a buffer that holds {@code contents}. */
    public Buffer createBuffer(int[] contents, BufferUsage... usage) {
        return createBuffer(MemorySegment.ofArray(contents), usage);
    }

    /** Creates a buffer that holds {@code contents}. */
    public Buffer createBuffer(float[] contents, BufferUsage... usage) {
        return createBuffer(MemorySegment.ofArray(contents), usage);
    }

    /**
     * Creates a texture of zeros.
     *
     * @throws GpuUnavailableException on GL, if it is multisampled and has a usage besides {@code RENDER_ATTACHMENT}
     */
    public Texture createTexture(TextureDescriptor descriptor) {
        try (Call call = Call.creating(this, Texture.class, descriptor.label)) {
            return call.adopt(new Texture(
                    this, wgpuDeviceCreateTexture(pointer, descriptor.encode(call, this)), descriptor, null));
        }
    }

    /** Creates a sampler that takes the nearest texel and clamps to the edge. */
    public Sampler createSampler() {
        return createSampler(SamplerDescriptor.defaults());
    }

    /** Creates a sampler. */
    public Sampler createSampler(SamplerDescriptor descriptor) {
        try (Call call = Call.creating(this, Sampler.class, descriptor.label)) {
            return call.adopt(
                    new Sampler(this, wgpuDeviceCreateSampler(pointer, descriptor.encode(call)), descriptor.label));
        }
    }

    /** Compiles WGSL. See {@link #createShaderModule(ShaderModuleDescriptor)}. */
    public ShaderModule createShaderModule(String wgsl) {
        return createShaderModule(ShaderModuleDescriptor.of(wgsl));
    }

    /** Compiles WGSL that errors call {@code label}. See {@link #createShaderModule(ShaderModuleDescriptor)}. */
    public ShaderModule createShaderModule(String label, String wgsl) {
        return createShaderModule(ShaderModuleDescriptor.of(wgsl).label(label));
    }

    /**
     * Compiles a shader. The source may have up to 250,000 operators and brackets, which is over a megabyte of ordinary
     * WGSL.
     *
     * @throws ShaderCompilationException if it does not compile, or is past that limit
     */
    public ShaderModule createShaderModule(ShaderModuleDescriptor descriptor) {
        return Compiler.createShaderModule(this, descriptor);
    }

    /** Creates a layout of these bindings. */
    public BindGroupLayout createBindGroupLayout(BindGroupLayoutEntry... entries) {
        return createBindGroupLayout(BindGroupLayoutDescriptor.of(entries));
    }

    /** Creates a bind group layout. */
    public BindGroupLayout createBindGroupLayout(BindGroupLayoutDescriptor descriptor) {
        try (Call call = Call.creating(this, BindGroupLayout.class, descriptor.label)) {
            MemorySegment layout = wgpuDeviceCreateBindGroupLayout(pointer, descriptor.encode(call));
            return call.adopt(new BindGroupLayout(this, this, layout, descriptor.label, descriptor.entries));
        }
    }

    /** Creates a bind group with these resources at the bindings 0, 1, 2 and so on. */
    public BindGroup createBindGroup(BindGroupLayout layout, BindingResource... resources) {
        return createBindGroup(BindGroupDescriptor.of(layout, resources));
    }

    /** Creates a bind group. */
    public BindGroup createBindGroup(BindGroupDescriptor descriptor) {
        try (Call call = Call.creating(this, BindGroup.class, descriptor.label)) {
            MemorySegment group = registries.createBindGroup(pointer, descriptor.encode(call));
            return call.adopt(new BindGroup(this, group, descriptor.label, call.named()));
        }
    }

    /** Creates a layout of the groups 0, 1, 2 and so on. */
    public PipelineLayout createPipelineLayout(BindGroupLayout... bindGroupLayouts) {
        return createPipelineLayout(PipelineLayoutDescriptor.of(bindGroupLayouts));
    }

    /** Creates a pipeline layout. */
    public PipelineLayout createPipelineLayout(PipelineLayoutDescriptor descriptor) {
        try (Call call = Call.creating(this, PipelineLayout.class, descriptor.label)) {
            MemorySegment layout = wgpuDeviceCreatePipelineLayout(pointer, descriptor.encode(call));
            return call.adopt(new PipelineLayout(this, layout, descriptor));
        }
    }

    /** Creates a compute pipeline, which can take a while. Unlike a browser, it does not zero workgroup variables. */
    public ComputePipeline createComputePipeline(ComputePipelineDescriptor descriptor) {
        return Compiler.await(Compiler.startPipeline(this, descriptor));
    }

    /** Creates a compute pipeline in the background. Its module and layout may be closed as soon as this returns. */
    public CompletableFuture<ComputePipeline> createComputePipelineAsync(ComputePipelineDescriptor descriptor) {
        return Compiler.startPipeline(this, descriptor);
    }

    /** Creates a render pipeline, which can take a while. */
    public RenderPipeline createRenderPipeline(RenderPipelineDescriptor descriptor) {
        return Compiler.await(Compiler.startPipeline(this, descriptor));
    }

    /** Creates a render pipeline in the background. Its modules and layout may be closed as soon as this returns. */
    public CompletableFuture<RenderPipeline> createRenderPipelineAsync(RenderPipelineDescriptor descriptor) {
        return Compiler.startPipeline(this, descriptor);
    }

    /** Creates a query set. */
    public QuerySet createQuerySet(QuerySetDescriptor descriptor) {
        try (Call call = Call.creating(this, QuerySet.class, descriptor.label)) {
            return call.adopt(
                    new QuerySet(this, wgpuDeviceCreateQuerySet(pointer, descriptor.encode(call)), descriptor));
        }
    }

    /** Creates a command encoder for this thread. */
    public CommandEncoder createCommandEncoder() {
        return createCommandEncoder("");
    }

    /** Creates a command encoder for this thread. Its command buffer takes the same label. */
    public CommandEncoder createCommandEncoder(String label) {
        try (Call call = Call.creating(this, CommandEncoder.class, label)) {
            MemorySegment struct = WGPUCommandEncoderDescriptor.allocate(call);
            call.string(WGPUCommandEncoderDescriptor.label(struct), label);
            return call.adopt(new CommandEncoder(this, wgpuDeviceCreateCommandEncoder(pointer, struct), label));
        }
    }

    /** Creates a render bundle encoder for this thread. Its bundle takes the same label. */
    public RenderBundleEncoder createRenderBundleEncoder(RenderBundleEncoderDescriptor descriptor) {
        return RenderBundleEncoder.create(this, descriptor);
    }

    /** Starts a capture in an attached RenderDoc or Xcode, and does nothing without one. Not in the specification. */
    public void startGraphicsDebuggerCapture() {
        try (Call _ = Call.locked(this)) {
            wgpuDeviceStartGraphicsDebuggerCapture(pointer);
        }
    }

    /** Ends the capture. Not in the specification. */
    public void stopGraphicsDebuggerCapture() {
        try (Call _ = Call.locked(this)) {
            wgpuDeviceStopGraphicsDebuggerCapture(pointer);
        }
    }

    /** Returns the {@code MTLDevice} on Metal, valid while this device is open. Not in the specification. */
    public Optional<MemorySegment> metalDevice() {
        try (Call _ = Call.on(this)) {
            return Call.unlessNull(wgpuDeviceGetNativeMetalDevice(pointer));
        }
    }

    /** Lets wgpu run the callbacks of finished work. */
    void poll() {
        try (Call _ = Call.locked(this)) {
            wgpuDevicePoll(pointer, WGPU_FALSE(), MemorySegment.NULL);
        }
    }

    void locked(Runnable action) {
        Scratch.ofThread().requireNotLogging(this::subject);
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }

    /** Puts a release off until nothing else of this device is left in wgpu. */
    void releaseLast(Runnable release) {
        lastReleases.add(release);
    }

    boolean isLost() {
        return lost;
    }

    /** Finds out whether wgpu has given this device up, before a submit finds out by aborting. */
    void probe() {
        try (Call call = Call.unowned(subject())) {
            wgpuSamplerRelease(wgpuDeviceCreateSampler(pointer, MemorySegment.NULL));
            if (call.foundDeviceLost()) {
                markLost();
            }
        }
    }

    void markLost() {
        lost = true;
        ended.complete(DeviceLostReason.UNKNOWN);
    }

    @Override
    void closing() {
        ended.complete(DeviceLostReason.DESTROYED);
    }

    @Override
    void release() {
        // Releasing polls, and wgpu aborts when it polls a device that the driver has lost.
        if (!lost) {
            wgpuQueueRelease(queue.pointer);
            wgpuDeviceDestroy(pointer);
            wgpuDeviceRelease(pointer);
        }
        abandonedTimestamps.release();
        lastReleases.forEach(Runnable::run);
        adapter.drop();
    }
}
