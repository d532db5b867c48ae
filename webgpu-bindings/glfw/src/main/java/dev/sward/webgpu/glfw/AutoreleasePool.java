package dev.sward.webgpu.glfw;

import static org.lwjgl.system.JNI.invokeP;
import static org.lwjgl.system.JNI.invokePV;

import org.lwjgl.system.Platform;
import org.lwjgl.system.macosx.ObjCRuntime;

/**
 * Frees the Objective-C objects that a frame leaves behind on macOS, and does nothing elsewhere. AppKit's event loop
 * would, but GLFW does not run it, and wgpu has pools around only some of its calls to Metal.
 */
final class AutoreleasePool implements AutoCloseable {
    private static final boolean NEEDED = Platform.get() == Platform.MACOSX;
    private static final long PUSH = function("objc_autoreleasePoolPush");
    private static final long POP = function("objc_autoreleasePoolPop");

    private final long token = NEEDED ? invokeP(PUSH) : 0;

    private static long function(String name) {
        return NEEDED ? ObjCRuntime.getLibrary().getFunctionAddress(name) : 0;
    }

    @Override
    public void close() {
        if (NEEDED) {
            invokePV(token, POP);
        }
    }
}
