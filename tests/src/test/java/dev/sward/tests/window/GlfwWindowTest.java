package dev.sward.tests.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sward.showcase.io.Picture;
import dev.sward.tests.support.Child;
import dev.sward.tests.support.Desktop;
import dev.sward.tests.support.Sward;
import dev.sward.webgpu.BackendType;
import dev.sward.webgpu.Color;
import dev.sward.webgpu.GpuOptions;
import dev.sward.webgpu.RenderPassColorAttachment;
import dev.sward.webgpu.RenderPassDescriptor;
import dev.sward.webgpu.Texture;
import dev.sward.webgpu.glfw.GlfwWindow;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.glfw.GLFW;

@EnabledOnOs(OS.LINUX)
class GlfwWindowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"VULKAN", "GL"})
    void followsItsWindowUntilThatIsClosed(String backend) {
        try (var desktop = new Desktop(folder);
                var child = new Child(desktop.on(Sward.java(folder, Orange.class, backend)))) {
            String window = desktop.windowOf(child);
            child.await("orange", () -> isOrange(desktop.capture(window), 200));

            desktop.xdotool("windowsize", "--sync", window, "333", "222");
            child.await("the new size", () -> child.out().contains("333x222"));
            child.await("more orange", () -> isOrange(desktop.capture(window), 333));

            desktop.xdotool("windowminimize", "--sync", window);
            desktop.xdotool("windowsize", window, "150", "100", "windowactivate", "--sync", window);
            child.await("orange again", () -> isOrange(desktop.capture(window), 150));

            desktop.askToClose(window);
            assertThat(child.finish().assertSuccess().out()).endsWith("closed\n");
        }
    }

    @Test
    void keepsGlfwsRulesForThreadsAndCallbacks() {
        try (var desktop = new Desktop(folder)) {
            Child.Result result = Child.run(desktop.on(Sward.java(folder, Rules.class)));
            assertThat(result.assertSuccess().out()).isEqualTo("closed by a callback\n");
        }
    }

    @Test
    void saysWhenThereIsNoDisplay() {
        assertThat(Child.run(Sward.java(folder, Orange.class, "VULKAN")).err())
                .contains("WindowUnavailableException: There is no display");
    }

    private static boolean isOrange(Picture picture, int width) {
        int x = picture.width() - 1;
        int y = picture.height() - 1;
        return picture.width() == width
                && picture.channel(x, y, 0) == 255
                && picture.channel(x, y, 1) == 102
                && picture.channel(x, y, 2) == 0;
    }

    private static void assertRefusedOn(Thread.Builder thread, Runnable call) {
        assertThatThrownBy(() -> CompletableFuture.runAsync(call, thread::start).join())
                .hasCauseInstanceOf(WrongThreadException.class);
    }

    /** Does what GLFW forbids, through the window, which must refuse it or make it safe. */
    static final class Rules {
        private Rules() {}

        public static void main(String[] args) {
            assertRefusedOn(Thread.ofVirtual(), () -> GlfwWindow.open("virtual", 64, 64));
            var window = GlfwWindow.open("rules", 64, 64);
            assertRefusedOn(Thread.ofPlatform(), () -> GlfwWindow.open("second", 64, 64));

            long handle = window.handle();
            GLFW.glfwHideWindow(handle);
            assertThat(window.draw(texture -> Orange.fill(window, texture))).isFalse();
            GLFW.glfwShowWindow(handle);

            GLFW.glfwSetWindowSizeCallback(handle, (_, width, _) -> {
                if (width == 100) {
                    assertThatThrownBy(window::pollEvents).hasMessage("A callback cannot poll for events.");
                    window.close();
                    assertThat(GLFW.glfwGetWindowTitle(handle)).isEqualTo("rules");
                    System.out.println("closed by a callback");
                }
            });
            GLFW.glfwSetWindowSize(handle, 100, 100);
            while (window.pollEvents()) {
                Thread.onSpinWait();
            }
        }
    }

    /** Fills a window with orange, prints each size that it draws at, and checks that misuse throws. */
    static final class Orange {
        private static String size = "";

        private Orange() {}

        public static void main(String[] args) {
            var options = GpuOptions.defaults().backend(BackendType.valueOf(args[0]));
            var window = GlfwWindow.open("orange", 200, 120, options);
            assertThatThrownBy(() -> window.draw(_ -> {
                        throw new ArithmeticException();
                    }))
                    .isInstanceOf(ArithmeticException.class);
            assertRefusedOn(Thread.ofPlatform(), window::pollEvents);
            while (window.pollEvents()) {
                window.draw(texture -> fill(window, texture));
            }
            window.close();
            window.close();
            assertThatThrownBy(window::pollEvents).hasMessage("The window is closed.");
            System.out.println("closed");
        }

        private static void fill(GlfwWindow window, Texture texture) {
            var orange = RenderPassColorAttachment.clear(texture.view(), new Color(1, 0.4, 0, 1));
            try (var encoder = window.gpu().device().createCommandEncoder()) {
                encoder.beginRenderPass(RenderPassDescriptor.of(orange)).end();
                window.gpu().queue().submit(encoder.finish());
            }
            String now = texture.width() + "x" + texture.height();
            if (!now.equals(size)) {
                size = now;
                System.out.println(now);
            }
        }
    }
}
