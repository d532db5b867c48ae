package dev.sward.showcase.run.live;

import dev.sward.showcase.run.load.Parameter;
import dev.sward.showcase.run.load.Program;
import dev.sward.showcase.run.play.CompiledShader;
import dev.sward.showcase.run.play.Moment;
import dev.sward.showcase.run.play.Player;
import dev.sward.showcase.run.play.UserInput;
import dev.sward.webgpu.Gpu;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A shader as it runs in the window: its frames, its sliders and what it sees of the user. */
final class Playback implements AutoCloseable {
    /** A frame that takes longer is spread over several of the window's, so that the window still answers. */
    private static final double LONGEST_WAIT_SECONDS = 0.25;

    private static final double BAND_SECONDS = 0.1;
    private static final int FIRST_BANDS = 32;

    /** A simulation that is told of a longer step may blow up. */
    private static final double LONGEST_DELTA_SECONDS = 0.1;

    private final Gpu gpu;
    private final CompiledShader shader;
    private final Map<String, Parameter> parameters;
    private final UserInput input;
    private Player player;
    private int nextFrame;
    private double lastSeconds;
    private int bands = FIRST_BANDS;
    private int nextRow;
    private double frameSeconds;
    private double secondsSpent;

    /** Takes over the shader. */
    Playback(Gpu gpu, CompiledShader shader) {
        this.gpu = gpu;
        this.shader = shader;
        parameters = new LinkedHashMap<>(shader.program().parameters());
        input = new UserInput(shader.program().size());
        try {
            player = new Player(gpu, shader);
        } catch (RuntimeException e) {
            shader.close();
            throw e;
        }
    }

    /** Keeps the sliders where the user left them, unless the shader now gives another first value. */
    void carryOver(Playback earlier) {
        earlier.parameters.forEach((path, moved) -> {
            Parameter before = earlier.program().parameters().get(path);
            parameters.computeIfPresent(
                    path,
                    (_, now) -> before != null && before.value() == now.value() ? now.withValue(moved.value()) : now);
        });
        if (!hasState()) {
            nextFrame = earlier.nextFrame;
            input.copyPointer(earlier.input);
        }
    }

    Program program() {
        return shader.program();
    }

    Player player() {
        return player;
    }

    Map<String, Parameter> parameters() {
        return parameters;
    }

    /** The sliders that are not where the shader and the command line put them. */
    List<Parameter> movedSliders() {
        return parameters.entrySet().stream()
                .filter(slider ->
                        !slider.getValue().equals(program().parameters().get(slider.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    UserInput input() {
        return input;
    }

    boolean readsKeyboard() {
        return shader.readsKeyboard();
    }

    /** Whether a frame builds on the one before. */
    boolean hasState() {
        return !player.drawsInBands();
    }

    int nextFrame() {
        return nextFrame;
    }

    /** How long the last frame took to draw. */
    double frameSeconds() {
        return frameSeconds;
    }

    boolean isMidFrame() {
        return nextRow > 0;
    }

    void restart() {
        var fresh = new Player(gpu, shader);
        player.close();
        player = fresh;
        nextFrame = 0;
        nextRow = 0;
    }

    /** Sets up the next frame, or with {@code again} the last one once more. */
    void begin(double seconds, boolean again) {
        nextFrame -= again && nextFrame > 0 ? 1 : 0;
        double delta = nextFrame == 0 || seconds <= lastSeconds
                ? Moment.STEP_SECONDS
                : Math.min(seconds - lastSeconds, LONGEST_DELTA_SECONDS);
        player.begin(
                new Moment(nextFrame++, seconds, delta, LocalDateTime.now(ZoneId.systemDefault())), input, parameters);
        lastSeconds = seconds;
        secondsSpent = 0;
        nextRow = 0;
    }

    /** Draws the frame that has begun, or as much of it as there is time for. Returns whether it is complete. */
    boolean draw() {
        int height = program().size().height();
        int rows = player.drawsInBands() ? Math.ceilDiv(height, bands) : height;
        long start = System.nanoTime();
        double seconds;
        do {
            int bottom = Math.min(nextRow + rows, height);
            player.draw(nextRow, bottom);
            nextRow = bottom % height;
            seconds = (System.nanoTime() - start) * 1e-9;
        } while (isMidFrame() && seconds < LONGEST_WAIT_SECONDS);
        secondsSpent += seconds;
        if (!isMidFrame()) {
            frameSeconds = secondsSpent;
            bands = 1 + (int) (frameSeconds / BAND_SECONDS);
        }
        return !isMidFrame();
    }

    @Override
    public void close() {
        player.close();
        shader.close();
    }
}
