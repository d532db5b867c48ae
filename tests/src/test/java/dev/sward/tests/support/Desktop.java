package dev.sward.tests.support;

import dev.sward.showcase.io.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A real X display with a window manager, which a test drives with xdotool and can look at. */
public final class Desktop implements AutoCloseable {
    /** Places in the header of the XWD file that Xvfb keeps its screen in. */
    private static final int HEADER_SIZE_AT = 0;

    private static final int BYTES_PER_ROW_AT = 48;
    private static final int COLOUR_COUNT_AT = 76;
    private static final int BYTES_PER_COLOUR = 12;

    private final Path folder;
    private final Child server;
    private final Child windowManager;
    private final String display;

    /** Keeps its files in the folder. */
    public Desktop(Path folder) {
        this.folder = folder;
        server = new Child(new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x900x24", "-fbdir", folder.toString()));
        server.await("a display number", () -> server.out().endsWith("\n"));
        display = ":" + server.out().strip();
        windowManager = new Child(on(new ProcessBuilder("openbox", "--startup", "echo ready")));
        windowManager.await("the window manager", () -> windowManager.out().contains("ready"));
    }

    /** Points a command at this display. */
    public ProcessBuilder on(ProcessBuilder command) {
        command.environment().remove("WAYLAND_DISPLAY");
        command.environment().put("DISPLAY", display);
        return command;
    }

    /** Runs xdotool, and returns what it printed. */
    public String xdotool(String... args) {
        return tryXdotool(args).assertSuccess().out().strip();
    }

    /** Waits for the process to show a window, gives it the focus and returns its id. */
    public String windowOf(Child child) {
        String[] search = {"search", "--onlyvisible", "--pid", Long.toString(child.pid())};
        child.await("a window", () -> tryXdotool(search).status() == 0);
        String window = xdotool(search);
        xdotool("windowactivate", "--sync", window);
        return window;
    }

    /** Drags along a row of a window. It pauses, since the window manager holds the pointer up at each press. */
    public void drag(String window, int fromX, int toX, int y) {
        xdotool("mousemove", "--window", window, "" + fromX, "" + y, "mousedown", "1", "sleep", "0.5");
        xdotool("mousemove", "--sync", "--window", window, "" + toX, "" + y, "sleep", "0.2", "mouseup", "1");
    }

    /** Does what its close button does. The window manager can miss an Alt+F4 from xdotool. */
    public void askToClose(String window) {
        Child.run(on(new ProcessBuilder("wmctrl", "-i", "-c", window))).assertSuccess();
    }

    /** A window's title; nothing if the window has gone. */
    public String title(String window) {
        return tryXdotool("getwindowname", window).out().strip();
    }

    /** What the screen shows inside a window. This moves the pointer to the window's corner. */
    public Picture capture(String window) {
        // The pointer gives the corner, since xdotool's own geometry counts the frame twice.
        String corner = xdotool("mousemove", "--window", window, "0", "0", "getmouselocation", "--shell");
        String geometry = xdotool("getwindowgeometry", "--shell", window);
        return capture(field(corner, "X"), field(corner, "Y"), field(geometry, "WIDTH"), field(geometry, "HEIGHT"));
    }

    private Picture capture(int left, int top, int width, int height) {
        try {
            var xwd = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
            int pixels = xwd.getInt(HEADER_SIZE_AT) + xwd.getInt(COLOUR_COUNT_AT) * BYTES_PER_COLOUR;
            var rgba = ByteBuffer.allocate(width * height * 4);
            for (int y = top; y < top + height; y++) {
                for (int x = left; x < left + width; x++) {
                    int bgr = pixels + y * xwd.getInt(BYTES_PER_ROW_AT) + x * 4;
                    rgba.put(xwd.get(bgr + 2))
                            .put(xwd.get(bgr + 1))
                            .put(xwd.get(bgr))
                            .put((byte) 0xff);
                }
            }
            return new Picture(width, height, rgba.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int field(String shellOutput, String name) {
        return shellOutput
                .lines()
                .filter(line -> line.startsWith(name + "="))
                .mapToInt(line -> Integer.parseInt(line.substring(name.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    private Child.Result tryXdotool(String... args) {
        var command = on(new ProcessBuilder("xdotool"));
        command.command().addAll(List.of(args));
        return Child.run(command);
    }

    @Override
    public void close() {
        windowManager.close();
        server.close();
    }
}
