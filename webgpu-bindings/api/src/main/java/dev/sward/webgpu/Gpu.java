package dev.sward.webgpu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instance, its best adapter and a device, opened in one step. Closing it closes everything that was made from them. */
public final class Gpu implements AutoCloseable {
    private static final Subject SUBJECT = new Subject("Gpu", "");

    private final Adapter adapter;
    private final Device device;
    private final @Nullable Surface surface;

    private Gpu(Adapter adapter, Device device, @Nullable Surface surface) {
        this.adapter = adapter;
        this.device = device;
        this.surface = surface;
    }

    /** Opens the fastest adapter, with no features and the default limits. See {@link #open(GpuOptions)}. */
    public static Gpu open() {
        return open(GpuOptions.defaults());
    }

    /**
     * Opens the best adapter that fits the options.
     *
     * @throws GpuUnavailableException if there is none, or it lacks a required feature or limit
     */
    public static Gpu open(GpuOptions options) {
        List<String> passedOver = new ArrayList<>();
        for (Set<BackendType> backends : searchOrder(options)) {
            var descriptor = options.instance.backends(backends.toArray(BackendType[]::new));
            Instance instance =
                    Instance.create(options.surface == null ? descriptor : descriptor.display(options.surface));
            try {
                Optional<Gpu> gpu = open(instance, options, passedOver);
                if (gpu.isPresent()) {
                    return gpu.get();
                }
            } catch (RuntimeException e) {
                instance.close();
                throw e;
            }
            instance.close();
        }
        if (!passedOver.isEmpty()) {
            throw Diagnostic.NO_SUCH_ADAPTER.about(SUBJECT, options.adapter, String.join("; ", passedOver));
        }
        String backend =
                options.backend == null ? "" : " for " + options.backend.name().toLowerCase(Locale.ROOT);
        throw Diagnostic.NO_ADAPTER.about(
                SUBJECT, backend + (options.surface == null ? "" : " that can draw to the window"));
    }

    /** GL is slow to start and the least able, so it is started only when the others have nothing. */
    private static List<Set<BackendType>> searchOrder(GpuOptions options) {
        if (options.backend != null) {
            return List.of(Set.of(options.backend));
        }
        Map<Boolean, Set<BackendType>> byGl = options.instance.backends.stream()
                .collect(Collectors.partitioningBy(BackendType.GL::equals, Collectors.toSet()));
        return Stream.of(false, true)
                .map(byGl::get)
                .filter(backends -> !backends.isEmpty())
                .toList();
    }

    private static Optional<Gpu> open(Instance instance, GpuOptions options, List<String> passedOver) {
        List<Adapter> adapters = new ArrayList<>(instance.enumerateAdapters());
        if (adapters.isEmpty()) {
            return Optional.empty();
        }
        boolean frugal = options.powerPreference == PowerPreference.LOW_POWER;
        adapters.sort(Comparator.comparing(
                        (Adapter adapter) -> frugal && adapter.info().adapterType() != AdapterType.INTEGRATED_GPU)
                .thenComparing(adapter -> adapter.info().adapterType())
                // On Windows this puts Vulkan before DX12, whose default shader compiler is the old FXC.
                .thenComparing(adapter -> adapter.info().backendType()));
        Surface surface = options.surface == null ? null : instance.createSurface(options.surface);
        for (Adapter adapter : adapters) {
            String name = adapter.info().toString();
            if (surface != null && surface.getCapabilities(adapter).formats().isEmpty()) {
                continue;
            }
            if (name.toLowerCase(Locale.ROOT).contains(options.adapter.toLowerCase(Locale.ROOT))) {
                return Optional.of(new Gpu(adapter, adapter.requestDevice(options.device), surface));
            }
            passedOver.add(name);
        }
        return Optional.empty();
    }

    /** Returns the instance. */
    public Instance instance() {
        return adapter.instance;
    }

    /** Returns the adapter that was picked. */
    public Adapter adapter() {
        return adapter;
    }

    /** Returns the device. */
    public Device device() {
        return device;
    }

    /** Returns the device's queue. */
    public Queue queue() {
        return device.queue();
    }

    /**
     * Returns the surface of the window in {@link GpuOptions#surface}.
     *
     * @throws GpuStateException if the options had none
     */
    public Surface surface() {
        if (surface == null) {
            throw Diagnostic.NO_SURFACE.about(SUBJECT);
        }
        return surface;
    }

    /** Waits for submitted work, and closes the instance and all that it made. Closing again does nothing. */
    @Override
    public void close() {
        adapter.instance.close();
    }
}
