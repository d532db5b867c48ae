package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.wgpuCreateInstance;
import static dev.sward.webgpu.raw.WebGpu.wgpuGenerateReport;
import static dev.sward.webgpu.raw.WebGpu.wgpuInstanceCreateSurface;
import static dev.sward.webgpu.raw.WebGpu.wgpuInstanceEnumerateAdapters;
import static dev.sward.webgpu.raw.WebGpu.wgpuInstanceRelease;
import static dev.sward.webgpu.raw.WebGpu.wgpuInstanceRequestAdapter;
import static java.lang.foreign.ValueLayout.ADDRESS;

import dev.sward.webgpu.loader.NativeLibrary;
import dev.sward.webgpu.raw.WGPUGlobalReport;
import dev.sward.webgpu.raw.WGPUHubReport;
import dev.sward.webgpu.raw.WGPURegistryReport;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/**
 * The entry to WebGPU, which finds adapters and makes surfaces. {@link Gpu#open()} is the short way to a device.
 * Closing an instance closes its adapters, devices and surfaces.
 */
public final class Instance extends GpuObject {
    final InstanceDescriptor descriptor;
    final Registries registries = new Registries();

    private Instance(MemorySegment pointer, InstanceDescriptor descriptor) {
        super(null, pointer, "");
        this.descriptor = descriptor;
    }

    /** Creates an instance with every backend. See {@link #create(InstanceDescriptor)}. */
    public static Instance create() {
        return create(InstanceDescriptor.defaults());
    }

    /**
     * Loads wgpu-native if need be, and creates an instance.
     *
     * @throws GpuUnavailableException if the library cannot be loaded on this platform
     * @throws ValidationException if the descriptor names no backend, or has a number out of range
     */
    public static Instance create(InstanceDescriptor descriptor) {
        var subject = new Subject("Instance", "");
        try {
            NativeLibrary.load();
        } catch (UnsatisfiedLinkError e) {
            WebGpuException failure = Diagnostic.NO_DEVICE.about(subject, String.valueOf(e.getMessage()));
            failure.initCause(e);
            throw failure;
        }
        Callbacks.connectLog();
        try (Call call = Call.unowned(subject)) {
            return new Instance(wgpuCreateInstance(descriptor.encode(call)), descriptor);
        }
    }

    /** Returns the version of wgpu-native that these bindings are for, such as {@code 29.0.1.1}. */
    public static String libraryVersion() {
        return NativeLibrary.VERSION;
    }

    /** Lists every adapter, which may be none. One GPU appears once for each backend. Not in the specification. */
    public List<Adapter> enumerateAdapters() {
        try (Call call = Call.on(this)) {
            // Room for a GPU that is plugged in between the two calls, as the second takes no length.
            long room = 2 * wgpuInstanceEnumerateAdapters(pointer, MemorySegment.NULL, MemorySegment.NULL) + 8;
            MemorySegment found = call.allocate(ADDRESS, room);
            long count = wgpuInstanceEnumerateAdapters(pointer, MemorySegment.NULL, found);
            List<Adapter> adapters = new ArrayList<>();
            for (long i = 0; i < count; i++) {
                adapters.add(call.adopt(new Adapter(call, this, found.getAtIndex(ADDRESS, i))));
            }
            return List.copyOf(adapters);
        }
    }

    /** Picks the fastest adapter. See {@link #requestAdapter(RequestAdapterOptions)}. */
    public Adapter requestAdapter() {
        return requestAdapter(RequestAdapterOptions.defaults());
    }

    /**
     * Picks the adapter that best fits the options.
     *
     * @throws GpuUnavailableException if none fits
     * @throws ValidationException if the compatible surface is another instance's
     */
    public Adapter requestAdapter(RequestAdapterOptions options) {
        try (Call call = Call.on(this)) {
            if (options.compatibleSurface != null && options.compatibleSurface.instance != this) {
                throw call.fail(Diagnostic.FOREIGN, options.compatibleSurface, "instance");
            }
            var request = new Request();
            wgpuInstanceRequestAdapter(
                    call, pointer, options.encode(call), request.callbackInfo(call, Callbacks.Requested.STUB));
            Request.Answer answer = request.immediateAnswer();
            if (!answer.succeeded()) {
                throw call.fail(Diagnostic.NO_ADAPTER, " that fits the options");
            }
            return call.adopt(new Adapter(call, this, answer.object()));
        }
    }

    /** Runs {@link #requestAdapter(RequestAdapterOptions)} in the background. */
    public CompletableFuture<Adapter> requestAdapterAsync(RequestAdapterOptions options) {
        return Request.inBackground(() -> requestAdapter(options));
    }

    /**
     * Makes a surface for a window, which must outlive it.
     *
     * @throws GpuUnavailableException if this platform, or this instance's backends, cannot draw to such a window
     * @throws ValidationException if a pointer is null, or the instance is tied to another display
     */
    public Surface createSurface(SurfaceSource source) {
        try (Call call = Call.creating(this, Surface.class, "")) {
            source.validate(call, this);
            return call.adopt(new Surface(this, wgpuInstanceCreateSurface(pointer, source.encode(call))));
        }
    }

    /**
     * Counts the native objects that are alive, as wgpu itself reports them, by kind: {@code buffers}, {@code
     * textureViews} and so on. It is meant for finding leaks. Not in the specification.
     */
    public Map<String, Long> liveObjects() {
        try (Call call = Call.on(this)) {
            MemorySegment report = WGPUGlobalReport.allocate(call);
            wgpuGenerateReport(pointer, report);
            Map<String, Long> counts = new TreeMap<>();
            counts.put("surfaces", WGPURegistryReport.numKeptFromUser(WGPUGlobalReport.surfaces(report)));
            List<MemoryLayout> kinds = WGPUHubReport.layout().memberLayouts();
            for (int i = 0; i < kinds.size(); i++) {
                MemorySegment registry = WGPURegistryReport.asSlice(WGPUGlobalReport.hub(report), i);
                counts.put(kinds.get(i).name().orElseThrow(), WGPURegistryReport.numKeptFromUser(registry));
            }
            return Collections.unmodifiableMap(counts);
        }
    }

    @Override
    void release() {
        wgpuInstanceRelease(pointer);
    }
}
