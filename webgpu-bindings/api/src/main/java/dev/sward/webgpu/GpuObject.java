package dev.sward.webgpu;

import static java.util.Objects.requireNonNull;

import java.lang.foreign.MemorySegment;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A native WebGPU object.
 *
 * <p>{@link #close()} lets go of it. From then on a call on it, or one that names it, throws {@link GpuStateException},
 * but the bind groups, pipelines and commands that already use it stay valid. Closing an object closes those that it
 * made: an instance its devices, a device its resources, a texture its views. So nothing outlives its device, and only
 * what is made again and again needs closing by hand.
 *
 * <p>Any thread may use an object, or close it, at any time; {@link Encoder}s are the exception. A null argument throws
 * {@link NullPointerException} unless it is marked nullable.
 */
public abstract class GpuObject implements AutoCloseable {
    final MemorySegment pointer;
    final long address;
    private final @Nullable GpuObject parent;
    // One for the user, and one for each call or encoder that is using the pointer. At zero it is released.
    private final AtomicInteger references = new AtomicInteger(1);
    private volatile String label;
    private volatile @Nullable String ending;
    private @Nullable Set<GpuObject> children;

    GpuObject(@Nullable GpuObject parent, MemorySegment pointer, String label) {
        this.parent = parent;
        this.pointer = pointer;
        this.address = pointer.address();
        this.label = label;
    }

    /** Returns the name that errors give this object; empty if it has none. */
    public final String label() {
        return label;
    }

    /** Renames this object. The parts of a message that wgpu writes keep the label that it was created with. */
    public final void setLabel(String label) {
        this.label = requireNonNull(label);
    }

    /**
     * Returns the C pointer, for use with {@code dev.sward.webgpu.raw}. It is valid until this object is closed, and
     * what is done through it is not checked.
     *
     * @throws GpuStateException if this object is closed
     */
    public final MemorySegment handle() {
        requireOpen();
        return pointer;
    }

    /** Returns whether this object has been closed, destroyed or consumed. */
    public final boolean isClosed() {
        return ending != null;
    }

    /** Lets go of this object and closes those that it made. Closing again does nothing. */
    @Override
    public void close() {
        Scratch.ofThread().requireNotLogging(this::subject);
        end("closed");
    }

    @Override
    public final String toString() {
        return subject().toString();
    }

    Subject subject() {
        return new Subject(getClass().getSimpleName(), label);
    }

    /** Gives the pointer back to wgpu. Runs once, when nothing is using it. */
    abstract void release();

    /** Runs once on closing, after the children have closed and while the pointer is still valid. */
    void closing() {}

    /** Closes this object because its parent is closing, on whichever thread that happens. */
    void closeWith(GpuObject owner) {
        end("closed with its " + owner.subject().kind());
    }

    /** Closes this object; {@code how} completes "used after it was ...". */
    void end(String how) {
        if (markEnded(how)) {
            dispose();
        }
    }

    /** Refuses all further use. Returns false if that had happened already. */
    final synchronized boolean markEnded(String how) {
        if (ending != null) {
            return false;
        }
        ending = how;
        return true;
    }

    final void dispose() {
        RuntimeException failure = null;
        for (GpuObject child : childrenNewestFirst()) {
            try {
                child.closeWith(this);
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (parent != null) {
            parent.forget(this);
        }
        closing();
        drop();
        if (failure != null) {
            throw failure;
        }
    }

    final void requireOpen() {
        String how = ending;
        if (how != null) {
            throw Diagnostic.CLOSED.about(this, how);
        }
    }

    /** Keeps the pointer valid until {@link #drop}, whatever other threads close. */
    final void retain() {
        int count;
        do {
            count = references.get();
            requireOpen();
        } while (!references.compareAndSet(count, count + 1));
    }

    /** As {@link #retain}, for a caller that has a reference already, so it cannot fail. */
    final void retainAgain() {
        references.incrementAndGet();
    }

    final void drop() {
        if (references.decrementAndGet() == 0) {
            release();
            released();
        }
    }

    /** Runs after {@link #release}, to drop what had to outlive this object. */
    void released() {}

    /** Enters this new object among its parent's children, which fails if the parent has closed meanwhile. */
    final void register() {
        if (parent != null) {
            parent.adopt(this);
        }
    }

    private synchronized void adopt(GpuObject child) {
        requireOpen();
        if (children == null) {
            children = new LinkedHashSet<>();
        }
        children.add(child);
    }

    private synchronized void forget(GpuObject child) {
        if (children != null) {
            children.remove(child);
        }
    }

    private synchronized List<GpuObject> childrenNewestFirst() {
        return children == null ? List.of() : List.copyOf(children).reversed();
    }
}
