package dev.sward.showcase.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwHideWindow;
import static org.lwjgl.glfw.GLFW.glfwSetClipboardString;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;

import dev.sward.showcase.cli.ErrorReporter;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.io.FileFailure;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.io.Screenshots;
import dev.sward.showcase.ui.Corner;
import dev.sward.showcase.ui.Pointer;
import dev.sward.showcase.ui.Ui;
import dev.sward.webgpu.DeviceLostException;
import dev.sward.webgpu.Gpu;
import dev.sward.webgpu.GpuOptions;
import dev.sward.webgpu.GpuOutOfMemoryException;
import dev.sward.webgpu.Texture;
import dev.sward.webgpu.TextureFormat;
import dev.sward.webgpu.TextureView;
import dev.sward.webgpu.glfw.GlfwWindow;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** A window with input, panels and a frame loop. Escape closes it. */
public final class AppWindow implements AutoCloseable {
    private static final double TOAST_SECONDS = 3;

    /**
     * What to draw in, in pixels.
     *
     * @param deltaSeconds since the last frame began; 0 for the first
     */
    public record Frame(TextureView target, int width, int height, double deltaSeconds) {}

    private final GlfwWindow window;
    private final Controls controls;
    private final Ui ui;
    private Controls.Cover scenePanels = (_, _) -> false;
    private Pointer scenePointer = Pointer.AWAY;
    private String toast = "";
    private double toastSecondsLeft;
    private long framesShown;
    private long lastFrameAt;

    private AppWindow(GlfwWindow window) {
        this.window = window;
        controls = new Controls(window.handle());
        ui = new Ui(window.gpu().device(), window.format());
    }

    public static boolean isDisplayAvailable() {
        return GlfwWindow.isDisplayAvailable();
    }

    public static AppWindow open(String title, Size size, GpuOptions options) {
        GlfwWindow window;
        try {
            window = GlfwWindow.open(title, size.width(), size.height(), options);
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()), e);
        }
        try {
            return new AppWindow(window);
        } catch (RuntimeException e) {
            window.close();
            throw e;
        }
    }

    public Gpu gpu() {
        return window.gpu();
    }

    public TextureFormat format() {
        return window.format();
    }

    /** The size to open a window with, so that it has this many pixels on the present screen. */
    public Size inPoints(Size pixels) {
        return pixels.times(1.0 / window.contentScale());
    }

    /** The time between two refreshes of the slowest screen; 0 where none tells. */
    public static double refreshSeconds() {
        double longest = 0;
        PointerBuffer screens = glfwGetMonitors();
        while (screens != null && screens.hasRemaining()) {
            GLFWVidMode mode = glfwGetVideoMode(screens.get());
            if (mode != null && mode.refreshRate() > 0) {
                longest = Math.max(longest, 1.0 / mode.refreshRate());
            }
        }
        return longest;
    }

    public Controls input() {
        return controls;
    }

    /** The panels that a frame adds here are drawn over it. */
    public Ui ui() {
        return ui;
    }

    /** Gives the mouse to panels that stand in the scene, where they are seen. */
    public void setScenePanels(Controls.Cover panels) {
        scenePanels = panels;
    }

    /** This frame's pointer for the panels that stand in the scene. */
    public Pointer scenePointer() {
        return scenePointer;
    }

    /**
     * Has {@code draw} submit frames until the window is closed.
     *
     * @param commandLine gives the command that shows the present view again
     * @throws Failure with that command, if the device is lost
     */
    public void loop(Consumer<Frame> draw, Supplier<String> commandLine) {
        try {
            while (window.pollEvents()) {
                window.draw(texture -> frame(texture, draw));
            }
        } catch (RuntimeException e) {
            if (e instanceof DeviceLostException || e.getCause() instanceof DeviceLostException) {
                throw new Failure(
                        "%s To carry on from this view:%n  %s".formatted(ErrorReporter.DEVICE_LOST, commandLine.get()),
                        e);
            }
            throw e;
        } finally {
            // Closing may have to wait for a compiler, which the user need not watch.
            glfwHideWindow(window.handle());
        }
    }

    private void frame(Texture texture, Consumer<Frame> draw) {
        long now = System.nanoTime();
        double seconds = framesShown++ == 0 ? 0 : (now - lastFrameAt) * 1e-9;
        lastFrameAt = now;
        toastSecondsLeft -= seconds;
        Pointer pointer = controls.advance(texture.width(), (x, y) -> ui.covers(x, y) || scenePanels.covers(x, y));
        scenePointer = ui.covers(pointer.x(), pointer.y()) ? Pointer.AWAY : pointer;
        ui.begin(texture.width(), texture.height(), window.contentScale(), pointer);
        if (controls.pressed(GLFW_KEY_ESCAPE)) {
            requestClose();
        }
        draw.accept(new Frame(texture.view(), texture.width(), texture.height(), seconds));
        if (toastSecondsLeft > 0) {
            ui.note(Corner.TOP, toast);
        }
        ui.drawOver(texture.view());
    }

    /** Shows a few words for a few seconds. */
    public void toast(String message) {
        toast = message;
        toastSecondsLeft = TOAST_SECONDS;
    }

    /** Shows a message, and prints it too. */
    public void tell(String message) {
        Progress.notice(message);
        toast(message);
    }

    /** Writes the picture to the next numbered file. Whatever stops that is told, and the window goes on. */
    public void screenshot(String stem, Supplier<Picture> picture) {
        try {
            tell("Wrote " + Screenshots.write(stem, picture.get()) + ".");
        } catch (Failure | FileFailure | GpuOutOfMemoryException e) {
            tell(ErrorReporter.describe(e));
        }
    }

    public void setTitle(String title) {
        glfwSetWindowTitle(window.handle(), title);
    }

    public void copyToClipboard(String text) {
        glfwSetClipboardString(window.handle(), text);
    }

    /** Ends the loop after this frame. */
    public void requestClose() {
        glfwSetWindowShouldClose(window.handle(), true);
    }

    @Override
    public void close() {
        ui.close();
        window.close();
    }
}
