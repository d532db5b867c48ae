package dev.sward.webgpu.glfw;

import static org.lwjgl.glfw.Callbacks.glfwFreeCallbacks;
import static org.lwjgl.glfw.GLFW.GLFW_COCOA_CHDIR_RESOURCES;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Keeps the rules that GLFW has for the whole process: one thread of the system makes every call, and a callback neither
 * processes events nor destroys a window.
 */
final class Glfw {
    private static final Queue<Long> CLOSED_BY_CALLBACKS = new ArrayDeque<>();

    private static @Nullable Thread owner;
    private static boolean inCallbacks;

    private Glfw() {}

    /** Makes this GLFW's thread, initialises GLFW if need be, and returns whether it reached a window system. */
    static synchronized boolean start() {
        Thread caller = Thread.currentThread();
        if (caller.isVirtual()) {
            throw new WrongThreadException("A window needs a platform thread, and this one is virtual.");
        }
        if (owner != null && owner.isAlive() && !owner.equals(caller)) {
            throw new WrongThreadException(
                    "Windows belong to the thread that first asked for one, " + owner.getName() + ".");
        }
        try {
            // Inside a macOS bundle, GLFW would change the working folder under the JVM.
            glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
            if (!glfwInit()) {
                return false;
            }
        } catch (IllegalStateException notFirstThread) {
            var failure = new WindowUnavailableException(
                    "On macOS a window needs the main thread, and the JVM option -XstartOnFirstThread.");
            failure.initCause(notFirstThread);
            throw failure;
        }
        owner = caller;
        return true;
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return String.valueOf(MemoryUtil.memUTF8Safe(description.get(0)));
        }
    }

    static boolean isInCallback() {
        return inCallbacks;
    }

    /** Runs one of the functions that process events, and then destroys the windows that their callbacks closed. */
    static void processEvents(Runnable function) {
        if (inCallbacks) {
            throw new IllegalStateException("A callback cannot poll for events.");
        }
        inCallbacks = true;
        try {
            function.run();
        } finally {
            inCallbacks = false;
            while (!CLOSED_BY_CALLBACKS.isEmpty()) {
                destroy(CLOSED_BY_CALLBACKS.remove());
            }
        }
    }

    static void destroy(long window) {
        if (inCallbacks) {
            CLOSED_BY_CALLBACKS.add(window);
        } else {
            glfwFreeCallbacks(window);
            glfwDestroyWindow(window);
        }
    }
}
