package dev.sward.webgpu.glfw;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.glfw.GLFW.GLFW_CLIENT_API;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_ICONIFIED;
import static org.lwjgl.glfw.GLFW.GLFW_NO_API;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.sward.webgpu.Gpu;
import dev.sward.webgpu.GpuOptions;
import dev.sward.webgpu.GpuUnavailableException;
import dev.sward.webgpu.Limit;
import dev.sward.webgpu.PresentMode;
import dev.sward.webgpu.Surface;
import dev.sward.webgpu.SurfaceCapabilities;
import dev.sward.webgpu.SurfaceConfiguration;
import dev.sward.webgpu.Texture;
import dev.sward.webgpu.TextureFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;

/**
 * A window, and a device that can draw in it. The surface follows the window through resizing, minimising and moves
 * between screens.
 *
 * {@snippet :
 * try (var window = GlfwWindow.open("Triangle", 800, 600)) {
 *     while (window.pollEvents()) {
 *         window.draw(texture -> render(window.gpu(), texture.view()));
 *     }
 * }
 * }
 *
 * <p>GLFW serves the main thread only, and on macOS needs the JVM option {@code -XstartOnFirstThread}. A call from a
 * virtual thread, or from any but the one that opened the first window, throws {@link WrongThreadException}, and a call
 * after {@link #close()} throws {@link IllegalStateException}. For input, use LWJGL's GLFW functions on
 * {@link #handle()}. Their callbacks may draw or close, but not poll.
 */
public final class GlfwWindow implements AutoCloseable {
    /** Past X11's 16-bit sizes the server ends the process, and no adapter draws a window so large. */
    private static final int LARGEST_SIDE = 16_384;

    /** How long to wait when the system gives no texture, so that a hidden window does not spin. */
    private static final double HIDDEN_WAIT_SECONDS = 0.05;

    private final Thread owner = Thread.currentThread();
    private final long handle;
    private final Gpu gpu;
    private final int[] width = {0};
    private final int[] height = {0};
    private Surface surface;
    private TextureFormat format;
    private PresentMode presentMode = PresentMode.FIFO;
    private int configuredWidth;
    private int configuredHeight;
    private boolean closed;

    private GlfwWindow(long handle, Gpu gpu) {
        this.handle = handle;
        this.gpu = gpu;
        surface = gpu.surface();
        List<TextureFormat> offered = capabilities().formats();
        format = offered.stream()
                .filter(f -> f == TextureFormat.BGRA8_UNORM || f == TextureFormat.RGBA8_UNORM)
                .findFirst()
                .orElse(offered.getFirst());
    }

    /**
     * Opens a window with the best adapter that can draw in it.
     *
     * @see #open(String, int, int, GpuOptions)
     */
    public static GlfwWindow open(String title, int width, int height) {
        return open(title, width, height, GpuOptions.defaults());
    }

    /**
     * Opens a window. Its size is in points: on a high-density screen its textures have more pixels than that.
     *
     * @throws IllegalArgumentException if a side is not from 1 to 16384
     * @throws WindowUnavailableException if there is no display, or on macOS this is not the process's first thread
     * @throws GpuUnavailableException if no adapter meets the options and can draw in the window
     */
    public static GlfwWindow open(String title, int width, int height, GpuOptions options) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new IllegalArgumentException(
                    "A window's sides are from 1 to " + LARGEST_SIDE + ", not " + width + "x" + height + ".");
        }
        if (!isDisplayAvailable()) {
            throw new WindowUnavailableException("There is no display: " + Glfw.lastError());
        }
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        long handle = glfwCreateWindow(width, height, title, 0, 0);
        glfwDefaultWindowHints();
        if (handle == 0) {
            throw new WindowUnavailableException("Cannot open a window: " + Glfw.lastError());
        }
        try (var _ = new AutoreleasePool()) {
            var window = new GlfwWindow(handle, Gpu.open(options.surface(GlfwSurfaces.sourceOf(handle))));
            glfwShowWindow(handle);
            return window;
        } catch (RuntimeException e) {
            Glfw.destroy(handle);
            throw e;
        }
    }

    /**
     * Initialises GLFW if need be, and returns whether it reached a window system. If so, this is now the windows' thread.
     *
     * @throws WindowUnavailableException on macOS, if this is not the first thread of the process
     */
    public static boolean isDisplayAvailable() {
        return Glfw.start();
    }

    /** The adapter and device, which close with the window. Leave the surface to the window, which may replace it. */
    public Gpu gpu() {
        return gpu;
    }

    /** The {@code GLFWwindow*}. Callbacks that are set on it are freed with the window. */
    public long handle() {
        checkUsable();
        return handle;
    }

    /** The format of the textures. As in a browser, it is at first eight bits a channel and not an sRGB format. */
    public TextureFormat format() {
        return format;
    }

    /** The formats and present modes that the window offers. */
    public SurfaceCapabilities capabilities() {
        checkUsable();
        return surface.getCapabilities(gpu.adapter());
    }

    /**
     * Changes the format and the pacing of later frames. The {@link #capabilities()} list the choices, and the next
     * {@link #draw} throws for any other.
     */
    public void configure(TextureFormat format, PresentMode presentMode) {
        checkUsable();
        this.format = requireNonNull(format);
        this.presentMode = requireNonNull(presentMode);
        configuredWidth = 0;
    }

    /** Pixels a point on the window's present screen, such as 2 on a high-density one. */
    public float contentScale() {
        float[] scale = {1};
        glfwGetWindowContentScale(handle(), scale, new float[1]);
        return scale[0];
    }

    /**
     * Delivers waiting input to its callbacks, and sleeps for as long as the window is minimised.
     *
     * @return false once the window has been asked to close
     */
    public boolean pollEvents() {
        checkUsable();
        Glfw.processEvents(GLFW::glfwPollEvents);
        // A callback may have closed the window.
        while (!closed && !glfwWindowShouldClose(handle)) {
            if (measure()) {
                return true;
            }
            Glfw.processEvents(GLFW::glfwWaitEvents);
        }
        return false;
    }

    /**
     * Draws and shows one frame. {@code frame} gets a texture of the window's present size in pixels, submits its work,
     * and does not keep the texture.
     *
     * @return false, without calling {@code frame}, if the window is hidden or cannot be drawn in just now
     * @throws GpuUnavailableException if the surface is lost and a new one does not work either
     */
    public boolean draw(Consumer<Texture> frame) {
        checkUsable();
        // Under Wayland, presenting to a hidden window can wait for ever, or keep it from being shown again.
        if (measure() && glfwGetWindowAttrib(handle, GLFW_VISIBLE) == GLFW_TRUE && show(frame)) {
            return true;
        }
        if (!Glfw.isInCallback()) {
            Glfw.processEvents(() -> glfwWaitEventsTimeout(HIDDEN_WAIT_SECONDS));
        }
        return false;
    }

    private boolean show(Consumer<Texture> frame) {
        try (var _ = new AutoreleasePool();
                Texture texture = acquireOrRenew().orElse(null)) {
            if (texture == null) {
                return false;
            }
            frame.accept(texture);
            if (!closed) {
                surface.present();
            }
            return true;
        }
    }

    /** Reads the size in pixels, and returns whether there is anything to draw in. */
    private boolean measure() {
        glfwGetFramebufferSize(handle, width, height);
        return width[0] > 0 && height[0] > 0 && glfwGetWindowAttrib(handle, GLFW_ICONIFIED) == GLFW_FALSE;
    }

    private Optional<Texture> acquireOrRenew() {
        try {
            return acquire();
        } catch (GpuUnavailableException lost) {
            surface.close();
            surface = gpu.instance().createSurface(GlfwSurfaces.sourceOf(handle));
            configuredWidth = 0;
            return acquire();
        }
    }

    /** Compares sizes, because macOS calls a surface of the wrong size optimal. The surface mends the other states. */
    private Optional<Texture> acquire() {
        if (width[0] != configuredWidth || height[0] != configuredHeight) {
            int largest = (int) gpu.device().limits().get(Limit.MAX_TEXTURE_DIMENSION_2D);
            var configuration = SurfaceConfiguration.of(
                    gpu.device(), format, Math.min(width[0], largest), Math.min(height[0], largest));
            surface.configure(configuration.presentMode(presentMode));
            configuredWidth = width[0];
            configuredHeight = height[0];
        }
        return surface.getCurrentTexture();
    }

    private void checkUsable() {
        checkThread();
        if (closed) {
            throw new IllegalStateException("The window is closed.");
        }
    }

    private void checkThread() {
        if (!Thread.currentThread().equals(owner)) {
            throw new WrongThreadException("A window belongs to the thread that opened it, " + owner.getName() + ".");
        }
    }

    /** Closes the device and the window; closing twice does nothing. GLFW stays initialised, for other windows. */
    @Override
    public void close() {
        checkThread();
        if (!closed) {
            closed = true;
            gpu.close();
            Glfw.destroy(handle);
        }
    }
}
