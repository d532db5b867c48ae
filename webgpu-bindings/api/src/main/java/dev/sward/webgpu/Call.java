package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPU_LIMIT_U32_UNDEFINED;
import static dev.sward.webgpu.raw.WebGpu.WGPU_STRLEN;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sward.webgpu.raw.WGPUChainedStruct;
import dev.sward.webgpu.raw.WGPUStringView;
import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One trip into wgpu. It lends zeroed scratch memory, keeps every object that it names alive and checks their owner,
 * and turns the error that wgpu reports on this thread into an exception.
 */
final class Call implements SegmentAllocator, AutoCloseable {
    private final Scratch scratch = Scratch.ofThread();
    private final long scratchMark = scratch.top;
    private final @Nullable Call outer = scratch.call;
    private final List<GpuObject> held = new ArrayList<>();
    private final @Nullable GpuObject target;
    private final @Nullable Device device;
    private Supplier<Subject> subject;
    private @Nullable Arena overflow;
    private @Nullable ReentrantLock lock;
    private @Nullable Diagnostic error;
    private String errorText = "";

    private Call(@Nullable GpuObject target, Supplier<Subject> subject) {
        this.target = target;
        this.subject = subject;
        this.device = switch (target) {
            case Device self -> self;
            case DeviceObject object -> object.device;
            case null, default -> null;
        };
    }

    static Call on(GpuObject target) {
        return new Call(target, target::subject).begin(false);
    }

    /** A call that is on no object, and holds and checks nothing by itself. */
    static Call unowned(Subject subject) {
        return new Call(null, () -> subject).begin(false);
    }

    /** A call that excludes submits, maps, destroys and presents on other threads. */
    static Call locked(GpuObject target) {
        return new Call(target, target::subject).begin(true);
    }

    static Call creating(GpuObject parent, Class<? extends GpuObject> kind, String label) {
        return on(parent).creating(kind, label);
    }

    /** Makes errors name the object that is being created, and not its parent. */
    Call creating(Class<? extends GpuObject> kind, String label) {
        subject = () -> new Subject(kind.getSimpleName(), label);
        return this;
    }

    /** Makes errors name this object, and not the one that the call is on. */
    Call about(GpuObject object) {
        subject = () -> object.subject();
        return this;
    }

    private Call begin(boolean locked) {
        scratch.requireNotLogging(subject);
        scratch.call = this;
        try {
            if (locked) {
                lock();
            }
            if (target != null) {
                hold(target);
            }
            if (device != null && device.isLost()) {
                throw fail(Diagnostic.DEVICE_LOST);
            }
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void lock() {
        if (lock == null) {
            lock = requireNonNull(device).lock;
            lock.lock();
        }
    }

    /** Returns the object's pointer, which stays valid until this call ends. */
    MemorySegment hold(GpuObject object) {
        if (device != null && object instanceof DeviceObject owned && owned.device != device) {
            throw fail(Diagnostic.FOREIGN, object, "device");
        }
        if (object instanceof Texture) {
            // A surface's texture must be released the moment that it is presented, so none is held unlocked.
            lock();
        }
        object.retain();
        held.add(object);
        return object.pointer;
    }

    MemorySegment holdOrNull(@Nullable GpuObject object) {
        return object == null ? MemorySegment.NULL : hold(object);
    }

    MemorySegment holdAll(Collection<? extends GpuObject> objects) {
        return array(ADDRESS, objects, (object, slot) -> slot.set(ADDRESS, 0, hold(object)));
    }

    /** The objects named so far, other than the one that the call is on. */
    List<DeviceObject> named() {
        List<DeviceObject> named = new ArrayList<>();
        for (GpuObject object : held) {
            if (!object.equals(target) && object instanceof DeviceObject owned) {
                named.add(owned);
            }
        }
        return named;
    }

    @Override
    public MemorySegment allocate(long byteSize, long byteAlignment) {
        long start = (scratch.top + Long.BYTES - 1) & -Long.BYTES;
        if (byteSize <= scratch.stack.byteSize() - start) {
            scratch.top = start + byteSize;
            return scratch.stack.asSlice(start, byteSize).fill((byte) 0);
        }
        if (overflow == null) {
            overflow = Arena.ofConfined();
        }
        return overflow.allocate(byteSize, byteAlignment);
    }

    <T extends @Nullable Object> MemorySegment array(
            MemoryLayout element, Collection<T> items, BiConsumer<T, MemorySegment> encoder) {
        MemorySegment array = allocate(element, items.size());
        long index = 0;
        for (T item : items) {
            encoder.accept(item, array.asSlice(element.scale(0, index++), element));
        }
        return array;
    }

    /** Allocates an extension struct and hangs it on {@code base}, whose first field is always the chain. */
    MemorySegment chain(MemorySegment base, MemoryLayout extension, int type) {
        MemorySegment struct = allocate(extension);
        WGPUChainedStruct.next(struct, WGPUChainedStruct.next(base));
        WGPUChainedStruct.sType(struct, type);
        WGPUChainedStruct.next(base, struct);
        return struct;
    }

    /** Fills in a string view. The empty string becomes "none". */
    void string(MemorySegment view, String text) {
        if (text.isEmpty()) {
            WGPUStringView.length(view, WGPU_STRLEN());
        } else {
            byte[] bytes = withoutNul(text).getBytes(UTF_8);
            WGPUStringView.data(view, allocateFrom(JAVA_BYTE, bytes));
            WGPUStringView.length(view, bytes.length);
        }
    }

    /** wgpu loses the whole of an error message that quotes a NUL. */
    static String withoutNul(String text) {
        return text.replace('\0', '\uFFFD');
    }

    static String read(MemorySegment view) {
        MemorySegment data = WGPUStringView.data(view);
        long length = WGPUStringView.length(view);
        if (data.address() == 0) {
            return "";
        }
        return length == WGPU_STRLEN()
                ? data.getString(0)
                : new String(data.asSlice(0, length).toArray(JAVA_BYTE), UTF_8);
    }

    static Optional<MemorySegment> unlessNull(MemorySegment pointer) {
        return pointer.address() == 0 ? Optional.empty() : Optional.of(pointer);
    }

    /** The data itself if it is in native memory, or else a copy there. */
    MemorySegment inNativeMemory(MemorySegment data) {
        return data.isNative() ? data : allocate(data.byteSize()).copyFrom(data);
    }

    int atLeast(int least, String name, int value) {
        return (int) atLeast(least, name, (long) value);
    }

    long atLeast(int least, String name, long value) {
        if (value < least) {
            throw fail(Diagnostic.TOO_SMALL, name, least, value);
        }
        return value;
    }

    void atMost(long most, String name, long value) {
        if (value > most) {
            throw fail(Diagnostic.TOO_LARGE, name, most, value);
        }
    }

    /** A number that may be left out, which the C API spells as all ones. */
    int optional(int least, String name, @Nullable Integer value) {
        return value == null ? WGPU_LIMIT_U32_UNDEFINED() : atLeast(least, name, value.intValue());
    }

    void aligned(int alignment, String name, long value) {
        if (value % alignment != 0) {
            throw fail(Diagnostic.MISALIGNED, name, alignment, value);
        }
    }

    Subject subject() {
        return subject.get();
    }

    WebGpuException fail(Diagnostic diagnostic, Object... details) {
        return diagnostic.about(subject(), details);
    }

    /** Takes an error from wgpu. The first is kept, as later ones follow from it. */
    void report(Diagnostic diagnostic, String text) {
        if (error == null || diagnostic == Diagnostic.DEVICE_LOST) {
            error = diagnostic;
            errorText = text;
        }
        if (diagnostic == Diagnostic.DEVICE_LOST && device != null) {
            device.markLost();
        }
    }

    boolean foundDeviceLost() {
        return error == Diagnostic.DEVICE_LOST;
    }

    boolean hasError() {
        return error != null;
    }

    /** What wgpu said, if it reported a validation error. */
    Optional<String> validationError() {
        return error == Diagnostic.INVALID ? Optional.of(errorText) : Optional.empty();
    }

    /** Throws the error that wgpu reported, if any. */
    void check() {
        if (error == Diagnostic.OUT_OF_MEMORY && device != null) {
            // wgpu gives the device up when it runs out of memory for anything but a resource.
            device.probe();
            error = device.isLost() ? Diagnostic.DEVICE_LOST : error;
        }
        if (error != null) {
            throw fail(error, ErrorText.causes(errorText));
        }
    }

    /** Returns a new object, or closes it and throws if wgpu refused to create it. */
    <T extends GpuObject> T adopt(T object) {
        try {
            check();
            object.register();
            return object;
        } catch (RuntimeException e) {
            object.close();
            throw e;
        }
    }

    @Override
    public void close() {
        scratch.call = outer;
        scratch.top = scratchMark;
        try {
            for (int i = held.size() - 1; i >= 0; i--) {
                held.get(i).drop();
            }
        } finally {
            if (lock != null) {
                lock.unlock();
            }
            if (overflow != null) {
                overflow.close();
            }
        }
    }
}
