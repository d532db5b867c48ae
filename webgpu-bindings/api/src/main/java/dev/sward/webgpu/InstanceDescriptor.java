package dev.sward.webgpu;

import static dev.sward.webgpu.raw.WebGpu.WGPUDx12Compiler_Dxc;
import static dev.sward.webgpu.raw.WebGpu.WGPUDx12Compiler_Fxc;
import static dev.sward.webgpu.raw.WebGpu.WGPUDx12SwapchainKind_DxgiFromHwnd;
import static dev.sward.webgpu.raw.WebGpu.WGPUDx12SwapchainKind_DxgiFromVisual;
import static dev.sward.webgpu.raw.WebGpu.WGPUGLFenceBehaviour_AutoFinish;
import static dev.sward.webgpu.raw.WebGpu.WGPUGLFenceBehaviour_Normal;
import static dev.sward.webgpu.raw.WebGpu.WGPUGles3MinorVersion_Version0;
import static dev.sward.webgpu.raw.WebGpu.WGPUInstanceFlag_Default;
import static dev.sward.webgpu.raw.WebGpu.WGPUInstanceFlag_ValidationIndirectCall;
import static dev.sward.webgpu.raw.WebGpu.WGPUSType_InstanceExtras;
import static java.util.Objects.requireNonNull;

import dev.sward.webgpu.raw.WGPUInstanceDescriptor;
import dev.sward.webgpu.raw.WGPUInstanceExtras;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes an {@link Instance}. Immutable: each setter returns a copy. All of it is wgpu's own, not in the specification. */
public final class InstanceDescriptor extends Immutable<InstanceDescriptor> {
    private static final int NEWEST_GLES3_MINOR_VERSION = 2;

    private @Nullable Path dxcLibrary;
    Set<BackendType> backends = Enums.setOf(BackendType.values());
    private Set<InstanceFlag> flags = Set.of();

    @Nullable
    SurfaceSource display;

    private @Nullable Integer gles3MinorVersion;
    private boolean glFenceAutoFinish;
    private boolean dx12Composition;

    private InstanceDescriptor() {}

    /** Returns one with every field at its default. */
    public static InstanceDescriptor defaults() {
        return new InstanceDescriptor();
    }

    /** Sets the graphics APIs to look for adapters in; all by default. */
    public InstanceDescriptor backends(BackendType... backends) {
        return with(copy -> copy.backends = Enums.setOf(backends));
    }

    /** Sets debugging switches. The validation that safety rests on is always on. */
    public InstanceDescriptor flags(InstanceFlag... flags) {
        return with(copy -> copy.flags = Enums.setOf(flags));
    }

    /** Ties the instance to the display of this window, without which {@link BackendType#GL} cannot present on Linux. */
    public InstanceDescriptor display(SurfaceSource display) {
        return with(copy -> copy.display = requireNonNull(display));
    }

    /** Asks for OpenGL ES 3.0, 3.1 or 3.2 where GL is OpenGL ES, and not for the newest. */
    public InstanceDescriptor gles3MinorVersion(int gles3MinorVersion) {
        return with(copy -> copy.gles3MinorVersion = gles3MinorVersion);
    }

    /** Makes GL count submitted work as done at once, and leaves the waiting to the driver when a result is read. */
    public InstanceDescriptor glFenceAutoFinish(boolean glFenceAutoFinish) {
        return with(copy -> copy.glFenceAutoFinish = glFenceAutoFinish);
    }

    /** Presents through DirectComposition on DX12, which allows transparent windows. */
    public InstanceDescriptor dx12Composition(boolean dx12Composition) {
        return with(copy -> copy.dx12Composition = dx12Composition);
    }

    /**
     * Compiles DX12 shaders with this {@code dxcompiler.dll}, of release 1.8.2502 or later. Without this, or if the file
     * is missing, Windows' own FXC is used, which is slower and has no subgroups or 16- and 64-bit types. If the file
     * does not load, there are no DX12 adapters.
     */
    public InstanceDescriptor dxc(Path library) {
        return with(copy -> copy.dxcLibrary = requireNonNull(library));
    }

    MemorySegment encode(Call call) {
        MemorySegment struct = WGPUInstanceDescriptor.allocate(call);
        MemorySegment extras = call.chain(struct, WGPUInstanceExtras.layout(), WGPUSType_InstanceExtras());
        call.atLeast(1, "the number of backends", backends.size());
        WGPUInstanceExtras.backends(extras, Enums.mask(backends, backend -> backend.bit));
        WGPUInstanceExtras.flags(
                extras,
                WGPUInstanceFlag_Default()
                        | WGPUInstanceFlag_ValidationIndirectCall()
                        | Enums.mask(flags, flag -> flag.bit));
        if (display != null) {
            display.encodeDisplay(call, WGPUInstanceExtras.displayHandle(extras));
        }
        if (gles3MinorVersion != null) {
            call.atMost(NEWEST_GLES3_MINOR_VERSION, "gles3MinorVersion", gles3MinorVersion);
            int minor = call.atLeast(0, "gles3MinorVersion", gles3MinorVersion.intValue());
            WGPUInstanceExtras.gles3MinorVersion(extras, WGPUGles3MinorVersion_Version0() + minor);
        }
        WGPUInstanceExtras.glFenceBehaviour(
                extras, glFenceAutoFinish ? WGPUGLFenceBehaviour_AutoFinish() : WGPUGLFenceBehaviour_Normal());
        WGPUInstanceExtras.dx12PresentationSystem(
                extras,
                dx12Composition ? WGPUDx12SwapchainKind_DxgiFromVisual() : WGPUDx12SwapchainKind_DxgiFromHwnd());
        WGPUInstanceExtras.dx12ShaderCompiler(extras, WGPUDx12Compiler_Fxc());
        if (dxcLibrary != null && Files.isRegularFile(dxcLibrary)) {
            WGPUInstanceExtras.dx12ShaderCompiler(extras, WGPUDx12Compiler_Dxc());
            call.string(
                    WGPUInstanceExtras.dxcPath(extras),
                    dxcLibrary.toAbsolutePath().toString());
        }
        return struct;
    }
}
