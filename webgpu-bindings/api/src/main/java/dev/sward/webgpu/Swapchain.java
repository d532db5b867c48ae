package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPUStatus_Success;
import static dev.sward.webgpu.raw.WebGpu.WGPUSurfaceGetCurrentTextureStatus_Error;
import static dev.sward.webgpu.raw.WebGpu.WGPUSurfaceGetCurrentTextureStatus_Lost;
import static dev.sward.webgpu.raw.WebGpu.WGPUSurfaceGetCurrentTextureStatus_Occluded;
import static dev.sward.webgpu.raw.WebGpu.WGPUSurfaceGetCurrentTextureStatus_SuccessSuboptimal;
import static dev.sward.webgpu.raw.WebGpu.WGPUSurfaceGetCurrentTextureStatus_Timeout;
import static dev.sward.webgpu.raw.WebGpu.wgpuSurfaceConfigure;
import static dev.sward.webgpu.raw.WebGpu.wgpuSurfaceGetCurrentTexture;
import static dev.sward.webgpu.raw.WebGpu.wgpuSurfacePresent;
import static dev.sward.webgpu.raw.WebGpu.wgpuSurfaceUnconfigure;

import dev.sward.webgpu.raw.WGPUSurfaceTexture;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A surface's tie to a device, and the state of its frames. It closes with either, and its state is guarded by the
 * device's lock. It keeps the native surface alive, and that keeps the native device.
 */
final class Swapchain extends DeviceObject {
    private final Surface surface;
    private @Nullable SurfaceConfiguration configuration;
    private @Nullable Texture frame;
    private boolean stale;
    private boolean renewedForSuboptimal;
    private Fate fate = Fate.DROPPED;

    /** What became of the current frame. */
    private enum Fate {
        DROPPED,
        PRESENTED,
        FAILED
    }

    Swapchain(Device device, Surface surface) {
        super(device, surface.pointer, "");
        this.surface = surface;
        surface.retainAgain();
        device.retainAgain();
    }

    @Override
    Subject subject() {
        return surface.subject();
    }

    void configure(SurfaceConfiguration next) {
        try (Call call = Call.locked(this)) {
            requireNoFrame(call);
            apply(call, next);
            renewedForSuboptimal = false;
        }
    }

    private void apply(Call call, SurfaceConfiguration next) {
        var offered = new SurfaceCapabilities(call, surface, device.adapter);
        if (offered.formats().isEmpty()) {
            throw call.fail(Diagnostic.CANNOT_PRESENT, device.adapterInfo());
        }
        next.validate(call, offered);
        wgpuSurfaceConfigure(pointer, next.encode(call));
        configuration = next;
        stale = false;
    }

    void unconfigure() {
        try (Call _ = Call.locked(this)) {
            if (frame != null) {
                frame.close();
            }
            wgpuSurfaceUnconfigure(pointer);
            configuration = null;
        }
    }

    Optional<Texture> acquire() {
        try (Call call = Call.locked(this)) {
            SurfaceConfiguration current = configuration;
            if (current == null) {
                throw call.fail(Diagnostic.NOT_CONFIGURED);
            }
            requireNoFrame(call);
            if (stale) {
                apply(call, current);
            }
            int status = tryAcquire(call, current);
            if (frame == null && stale) {
                apply(call, current);
                status = tryAcquire(call, current);
            }
            if (status == WGPUSurfaceGetCurrentTextureStatus_Lost()
                    || status == WGPUSurfaceGetCurrentTextureStatus_Error()) {
                throw call.fail(Diagnostic.CANNOT_PRESENT, device.adapterInfo());
            }
            return Optional.ofNullable(frame);
        }
    }

    private int tryAcquire(Call call, SurfaceConfiguration current) {
        MemorySegment result = WGPUSurfaceTexture.allocate(call);
        wgpuSurfaceGetCurrentTexture(pointer, result);
        int status = WGPUSurfaceTexture.status(result);
        MemorySegment texture = WGPUSurfaceTexture.texture(result);
        if (texture.address() != 0) {
            fate = Fate.DROPPED;
            frame = call.adopt(new Texture(device, texture, current.textureDescriptor("surface"), this));
        }
        if (status == WGPUSurfaceGetCurrentTextureStatus_SuccessSuboptimal()) {
            // It may stay suboptimal until it is given the window's size, and renewing it every frame is slow.
            stale = !renewedForSuboptimal;
            renewedForSuboptimal = true;
        } else {
            stale = frame == null
                    && status != WGPUSurfaceGetCurrentTextureStatus_Timeout()
                    && status != WGPUSurfaceGetCurrentTextureStatus_Occluded();
        }
        return status;
    }

    void present() {
        try (Call call = Call.locked(this)) {
            Texture presented = frame;
            if (presented == null) {
                throw call.fail(Diagnostic.NO_FRAME);
            }
            device.queue().flushWrites();
            fate = wgpuSurfacePresent(pointer) == WGPUStatus_Success() ? Fate.PRESENTED : Fate.FAILED;
            if (fate == Fate.FAILED) {
                device.probe();
            }
            presented.end("presented");
        }
    }

    /** Notes that the frame's texture is closed, and returns whether wgpu can release it without aborting. */
    boolean handBack() {
        frame = null;
        device.queue().flushWrites();
        // An image that was never presented stays out of the swapchain until that is made anew.
        stale |= fate != Fate.PRESENTED;
        if (fate != Fate.PRESENTED && device.isLost()) {
            // A lost device takes no frame back, and wgpu aborts when it releases a surface whose frame is out.
            surface.retainAgain();
            return false;
        }
        return fate != Fate.FAILED;
    }

    private void requireNoFrame(Call call) {
        if (frame != null) {
            throw call.fail(Diagnostic.FRAME_HELD);
        }
    }

    @Override
    void end(String how) {
        device.locked(() -> super.end(how));
    }

    @Override
    void release() {
        surface.drop();
    }
}
