package dev.sward.webgpu;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * An object that records commands. It belongs to the thread that created it: a call from any other, {@link #close()}
 * included, throws {@link GpuStateException}, as does a call after it has ended.
 *
 * <p>A command that throws is not recorded, and recording may go on. What only the whole sequence shows, such as a bind
 * group that does not fit the pipeline, is thrown by {@code finish}.
 *
 * @param <T> the subclass, which commands return so that they chain
 */
@SuppressWarnings("ReferenceEquality") // Threads are compared by identity, on the hottest path.
public abstract class Encoder<T extends Encoder<T>> extends DeviceObject {
    final Uses uses;
    final Scratch scratch = Scratch.ofThread();
    // Copies of two fields of the above, as every native call makes the JIT load them again.
    final long commandAddress = scratch.command.address();
    private final long usesId;

    private final Thread owner = Thread.currentThread();
    // The owner while commands are allowed, or else null: one comparison checks both the thread and the state.
    private @Nullable Thread recorder = owner;
    private boolean disposed;
    private int debugGroups;

    Encoder(Device device, GpuObject parent, MemorySegment pointer, String label, Uses uses) {
        super(device, parent, pointer, label);
        this.uses = uses;
        usesId = uses.id;
    }

    /** Opens a named group of commands, for debuggers. It must be popped before this encoder ends. */
    public final T pushDebugGroup(String label) {
        requireRecording();
        recordPushDebugGroup(scratch.marker(label));
        debugGroups++;
        return self();
    }

    /**
     * Closes the last group.
     *
     * @throws ValidationException if there is none
     */
    public final T popDebugGroup() {
        requireRecording();
        if (debugGroups == 0) {
            throw Diagnostic.NO_DEBUG_GROUP.about(this);
        }
        recordPopDebugGroup();
        debugGroups--;
        return self();
    }

    /** Marks this point, for debuggers. */
    public final T insertDebugMarker(String label) {
        requireRecording();
        recordDebugMarker(scratch.marker(label));
        return self();
    }

    abstract void recordPushDebugGroup(MemorySegment label);

    abstract void recordPopDebugGroup();

    abstract void recordDebugMarker(MemorySegment label);

    @SuppressWarnings("unchecked")
    final T self() {
        return (T) this;
    }

    final void requireRecording() {
        if (recorder != Thread.currentThread()) {
            requireOwner();
            requireOpen();
            throw refusal();
        }
    }

    /** Two checks in one call keep a command within the 35 bytes that the JIT inlines without a profile. */
    final void requireRecording(int bitwiseOrOfNumbers, String command) {
        requireRecording();
        requireNonNegative(bitwiseOrOfNumbers, command);
    }

    /** Why an open encoder takes no commands on its own thread. */
    WebGpuException refusal() {
        return Diagnostic.CLOSED.about(this, "closed");
    }

    final void setRecording(boolean recording) {
        recorder = recording && !isClosed() ? owner : null;
    }

    private void requireOwner() {
        if (owner != Thread.currentThread()) {
            throw Diagnostic.WRONG_THREAD.about(this, owner.getName());
        }
    }

    /** Checks and tracks an object that a command names, and returns its pointer. */
    final MemorySegment use(DeviceObject object) {
        return track(object).pointer;
    }

    /** Checks and tracks an object that a command names. After the first time, this is two loads. */
    final DeviceObject track(DeviceObject object) {
        if (object.lastUses != usesId || object.isClosed()) {
            trackAnew(object);
        }
        return object;
    }

    private void trackAnew(DeviceObject object) {
        if (object.device != device) {
            throw Diagnostic.FOREIGN.about(this, object, "device");
        }
        uses.retain(object);
    }

    final void requireNonNegative(int bitwiseOr, String command) {
        if (bitwiseOr < 0) {
            throw Diagnostic.NEGATIVE.about(this, command);
        }
    }

    /** Abandons what was recorded, unless this encoder has ended already. */
    @Override
    public void close() {
        if (!isClosed()) {
            requireOwner();
        }
        super.close();
    }

    /** Another thread, closing the device, may only refuse further commands: the owner could be in the middle of one. */
    @Override
    final void end(String how) {
        markEnded(how);
        recorder = null;
        if ((owner == Thread.currentThread() || !owner.isAlive()) && claimDisposal()) {
            dispose();
        }
    }

    private synchronized boolean claimDisposal() {
        boolean first = !disposed;
        disposed = true;
        return first;
    }
}
