package dev.sward.showcase.view;

import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.General.Quality;
import dev.sward.renderer.settings.Settings;
import java.util.Arrays;
import java.util.List;

/** {@code --quality auto}: trades detail and resolution for frame time, one rung of a ladder at a time. */
final class Governor {
    /**
     * One way to draw a frame.
     *
     * @param scale the share of the window's width and height
     */
    record Rung(Quality quality, double scale) {}

    private static final List<Rung> LADDER = List.of(
            new Rung(Quality.HIGH, 1),
            new Rung(Quality.MEDIUM, 1),
            new Rung(Quality.LOW, 1),
            new Rung(Quality.LOW, 0.7),
            new Rung(Quality.LOW, 0.5),
            new Rung(Quality.LOW, 0.35),
            new Rung(Quality.LOW, 0.25));

    private static final int FIRST_RUNG_ON_A_CPU = 4;
    private static final double BUDGET_ON_A_GPU_SECONDS = 1 / 28.0;
    private static final double BUDGET_ON_A_CPU_SECONDS = 1 / 8.0;

    /** A rung costs at most about twice the one below it. */
    private static final double HEADROOM = 0.5;

    /** A frame that takes no longer than so many refreshes has only waited for the screen. */
    private static final double IN_STEP = 1.15;

    /** The median of so many frames decides, so that a hitch does not. */
    private static final int FRAMES_JUDGED = 9;

    private static final int FEWEST_FRAMES_JUDGED = 3;
    private static final double LONGEST_JUDGEMENT_SECONDS = 1;
    private static final double FIRST_PATIENCE_SECONDS = 2;

    /** A picture that has stood still for this long is worth slow frames. */
    private static final double SECONDS_TO_SETTLE = 0.5;

    private final double budget;
    private final double fastEnoughToClimb;
    private final double[] recent = new double[FRAMES_JUDGED];
    private int frames;
    private int rung;
    private double secondsOnRung;
    private double patience = FIRST_PATIENCE_SECONDS;
    private boolean climbed;
    private double secondsStill;

    /** No frame is quicker than the screen's refresh, which is 0 if it is not known. */
    Governor(boolean onCpu, double refreshSeconds) {
        double paced = IN_STEP * refreshSeconds;
        budget = Math.max(paced, onCpu ? BUDGET_ON_A_CPU_SECONDS : BUDGET_ON_A_GPU_SECONDS);
        fastEnoughToClimb = Math.max(paced, HEADROOM * budget);
        rung = onCpu ? FIRST_RUNG_ON_A_CPU : 0;
    }

    /** How to draw under these settings. */
    Rung rung(Settings settings) {
        Quality asked = settings.get(General.QUALITY);
        return asked == Quality.AUTO ? LADDER.get(isSettled() ? 0 : rung) : new Rung(asked, 1);
    }

    /** The settings to draw with. */
    Settings govern(Settings settings) {
        return settings.with(General.QUALITY, rung(settings).quality());
    }

    /** Takes the time of a frame that was drawn on the present rung. */
    void observe(double seconds) {
        if (isSettled()) {
            return;
        }
        secondsOnRung += seconds;
        recent[frames++] = seconds;
        boolean waitedLong = Arrays.stream(recent, 0, frames).sum() > LONGEST_JUDGEMENT_SECONDS;
        if (frames == FRAMES_JUDGED || (frames >= FEWEST_FRAMES_JUDGED && waitedLong)) {
            Arrays.sort(recent, 0, frames);
            judge(recent[frames / 2]);
            frames = 0;
        }
    }

    /** Takes whether anything has moved in the last so many seconds. */
    void watch(boolean still, double seconds) {
        secondsStill = still ? secondsStill + seconds : 0;
    }

    private boolean isSettled() {
        return secondsStill > SECONDS_TO_SETTLE;
    }

    /** The cost of a frame may have changed, so a rung that was too slow is worth another try. */
    void reconsider() {
        patience = FIRST_PATIENCE_SECONDS;
        climbed = false;
    }

    private void judge(double seconds) {
        double load = seconds / budget;
        if (load > 1) {
            // Each failed climb waits longer for the next, or the picture would pump.
            patience *= climbed ? 4 : 1;
            move((int) Math.ceil(Math.log(load) / Math.log(1 / HEADROOM)));
        } else if (seconds < fastEnoughToClimb && secondsOnRung > patience) {
            move(-1);
        }
    }

    private void move(int rungsDown) {
        int next = Math.clamp(rung + rungsDown, 0, LADDER.size() - 1);
        climbed = next < rung;
        rung = next;
        secondsOnRung = 0;
    }
}
