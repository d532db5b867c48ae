package dev.sward.showcase.run.live;

import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_MIDDLE;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;

import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.ErrorReporter;
import dev.sward.showcase.cli.Failure;
import dev.sward.showcase.cli.FrameOptions;
import dev.sward.showcase.cli.Progress;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.cli.TimeOption;
import dev.sward.showcase.cli.Values;
import dev.sward.showcase.cli.Words;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.run.load.Origin;
import dev.sward.showcase.run.load.ShaderLoader;
import dev.sward.showcase.run.play.CompiledShader;
import dev.sward.showcase.run.play.Moment;
import dev.sward.showcase.run.play.UserInput;
import dev.sward.showcase.ui.Pointer;
import dev.sward.showcase.window.AppWindow;
import dev.sward.showcase.window.Controls;
import dev.sward.webgpu.DeviceLostException;
import dev.sward.webgpu.WebGpuException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows a shader and follows its edits. Whatever goes wrong with an edit, the last good shader goes on running. */
public final class LiveWindow {
    /** In the order of their numbers on compute.toys. */
    private static final List<Integer> BUTTONS =
            List.of(GLFW_MOUSE_BUTTON_LEFT, GLFW_MOUSE_BUTTON_MIDDLE, GLFW_MOUSE_BUTTON_RIGHT);

    /** Where nothing paces the frames, a still picture would take the processor from the compiler. */
    private static final Duration IDLE_REST = Duration.ofMillis(15);

    private static final int DECIMALS = 5;

    private final AppWindow window;
    private final Reloader reloader;
    private final List<? extends Origin> shaders;
    private final FrameOptions frames;
    private final Set<String> noticesShown = new HashSet<>();
    private final Queue<Action> actions = new ArrayDeque<>();
    private Origin wanted;
    private Size size;
    private @Nullable Origin showing;
    private @Nullable Playback playback;
    private String error = "";
    private double seconds;
    private long framesDrawn;
    private boolean paused;
    private boolean panelShown = true;
    private boolean stepWanted;
    private boolean redrawWanted;

    private LiveWindow(
            AppWindow window,
            Reloader reloader,
            List<? extends Origin> shaders,
            Origin first,
            Size size,
            FrameOptions frames) {
        this.window = window;
        this.reloader = reloader;
        this.shaders = shaders;
        this.frames = frames;
        this.size = size;
        wanted = first;
        seconds = frames.time();
    }

    /**
     * What the command line says of a window.
     *
     * @param flags those that a command to show it again must repeat
     */
    public record Options(
            Size size, FrameOptions frames, AdapterOptions adapter, double timeoutSeconds, List<String> flags) {}

    /** Returns when the window is closed. Keys step through {@code shaders}. */
    public static void show(List<? extends Origin> shaders, Origin first, ShaderLoader loader, Options options) {
        var adapter = options.adapter();
        var frames = options.frames();
        try (var window = AppWindow.open(title(first), options.size(), CompiledShader.generous(adapter.gpuOptions()));
                var reloader =
                        new Reloader(window.gpu().device(), loader, adapter, options.timeoutSeconds(), frames.time())) {
            var live = new LiveWindow(window, reloader, shaders, first, options.size(), frames);
            window.loop(live::frame, () -> live.commandLine(options.flags()));
        }
    }

    private static String title(Origin origin) {
        return origin.fileName() + " - Sward";
    }

    private void frame(AppWindow.Frame frame) {
        size = new Size(frame.width(), frame.height());
        reloader.want(new Reloader.Wish(wanted, size));
        try {
            for (var outcome = reloader.poll(); outcome != null; outcome = reloader.poll()) {
                switch (outcome) {
                    case Reloader.Compiled compiled -> adopt(compiled);
                    case Reloader.Failed(String message) -> report(message);
                }
            }
            actions.addAll(Action.pressed(window.input(), readsKeyboard()));
            while (!actions.isEmpty()) {
                perform(actions.remove());
            }
            if (playback != null) {
                play(playback, frame);
            }
        } catch (DeviceLostException e) {
            throw e;
        } catch (WebGpuException | Failure e) {
            report(ErrorReporter.describe(e));
        }
        if (playback == null) {
            Overlay.clear(window.gpu(), frame.target());
        }
        if (panelShown) {
            var status = new Overlay.Status(wanted, shaders.size() > 1, seconds, paused, reloader.isBusy());
            redrawWanted |= Overlay.panel(window.ui(), window.input().layout(), status, playback, actions::add);
        }
        if (!error.isEmpty()) {
            window.ui()
                    .messageBox(
                            playback == null ? "This shader cannot run" : "The last good shader is still running",
                            error);
        }
        if (framesDrawn >= frames.windowFrames()) {
            window.requestClose();
        }
        if (playback == null || (paused && !playback.isMidFrame())) {
            LockSupport.parkNanos(IDLE_REST.toNanos());
        }
    }

    private boolean readsKeyboard() {
        return playback != null && playback.readsKeyboard();
    }

    private void adopt(Reloader.Compiled compiled) {
        var next = new Playback(window.gpu(), compiled.shader());
        boolean sameShader = compiled.origin().equals(showing);
        if (playback != null) {
            if (sameShader) {
                next.carryOver(playback);
            }
            playback.close();
        }
        if (next.hasState() || !sameShader) {
            seconds = frames.time();
        }
        playback = next;
        showing = compiled.origin();
        error = "";
        redrawWanted = true;
        window.setTitle(title(compiled.origin()));
        compiled.notices().stream().filter(noticesShown::add).forEach(Progress::notice);
        if (compiled.edited()) {
            window.tell("Reloaded " + compiled.origin().fileName() + ".");
        }
    }

    private void report(String message) {
        // With --frames and nothing to draw, the window would never close.
        if (playback == null && frames.windowFrames() < Long.MAX_VALUE) {
            throw new Failure(message);
        }
        if (!message.equals(error)) {
            Progress.notice(message);
        }
        error = message;
    }

    private void play(Playback running, AppWindow.Frame frame) {
        redrawWanted |= passInput(running, frame);
        if (!paused && running.nextFrame() > 0) {
            seconds += frame.deltaSeconds();
        }
        boolean advance = !paused || stepWanted || running.nextFrame() == 0;
        // Drawing again would step a shader that has state.
        boolean again = !advance && redrawWanted && !running.hasState();
        boolean begins = !running.isMidFrame() && (advance || again);
        if (begins) {
            seconds += stepWanted ? Moment.STEP_SECONDS : 0;
            running.begin(seconds, again);
            stepWanted = false;
            redrawWanted = false;
        }
        if ((begins || running.isMidFrame()) && running.draw()) {
            framesDrawn++;
        }
        running.player().paint(frame.target(), window.format());
    }

    /** Returns whether the user is dragging. */
    private boolean passInput(Playback running, AppWindow.Frame frame) {
        Controls controls = window.input();
        UserInput input = running.input();
        Size drawn = running.program().size();
        int button = IntStream.range(0, BUTTONS.size())
                .filter(i -> controls.buttonHeld(BUTTONS.get(i)))
                .map(i -> i + 1)
                .findFirst()
                .orElse(UserInput.NONE);
        boolean mouseSeen = controls.mouseX() != Pointer.AWAY.x();
        if (mouseSeen) {
            input.point(
                    controls.mouseX() * drawn.width() / frame.width(),
                    controls.mouseY() * drawn.height() / frame.height(),
                    button);
        }
        input.scroll(controls.wheel());
        input.setKeys(BrowserKeys.down(controls));
        return button != UserInput.NONE;
    }

    private void perform(Action action) {
        switch (action) {
            case PAUSE -> paused = !paused;
            case STEP -> {
                paused = true;
                stepWanted = true;
            }
            case RESTART -> {
                seconds = frames.time();
                if (playback != null) {
                    playback.restart();
                }
            }
            case SCREENSHOT -> {
                Playback running = playback;
                if (running != null) {
                    window.screenshot(wanted.stem(), () -> photograph(running));
                }
            }
            case PANEL -> panelShown = !panelShown;
            case PREVIOUS, NEXT -> {
                int index = shaders.indexOf(wanted) + (action == Action.NEXT ? 1 : -1);
                wanted = shaders.get(Math.floorMod(index, shaders.size()));
            }
        }
    }

    private static Picture photograph(Playback running) {
        while (running.isMidFrame()) {
            running.draw();
        }
        return running.player().read();
    }

    /** The words of the first command, with what the user has changed since. */
    private String commandLine(List<String> flags) {
        var words = new ArrayList<>(List.of("sward"));
        words.addAll(wanted.command());
        words.addAll(flags);
        if (playback != null && wanted.equals(showing)) {
            playback.movedSliders()
                    .forEach(slider ->
                            words.add("--set=" + slider.name() + "=" + Values.format(slider.value(), DECIMALS)));
        }
        words.add("--time=" + Values.format(Math.min(seconds, TimeOption.LATEST_SECONDS), DECIMALS));
        words.add("--size=" + window.inPoints(size));
        return Words.join(words);
    }
}
