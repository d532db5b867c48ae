package dev.sward.showcase.view;

import dev.sward.renderer.StagedRenderer;
import dev.sward.renderer.frame.Target;
import dev.sward.showcase.ui.Corner;
import dev.sward.showcase.ui.Ui;
import java.util.Locale;

/** The panels that only tell: the figures and keys, and the progress of start-up. */
final class Overlay {
    private static final float WIDTH_POINTS = 236;
    private static final float PROGRESS_WIDTH_POINTS = 280;

    private Overlay() {}

    static void show(Ui ui, Visit visit, Meter meter, Target target, long gathered, Runnable keys) {
        ui.panel("overlay", Corner.TOP_LEFT, WIDTH_POINTS, () -> {
            ui.heading(visit.scene().name() + (visit.paused ? " (paused)" : ""));
            ui.row("frame", String.format(Locale.ROOT, "%.1f ms", meter.frameMs()));
            ui.row("drawn at", target.sceneWidth() + " × " + target.sceneHeight());
            if (gathered > 0) {
                ui.row("samples gathered", Long.toString(gathered));
            }
            meter.counts().forEach((name, count) -> ui.row(words(name), String.format(Locale.ROOT, "%,d", count)));
            visit.simulation().status().forEach(ui::hint);
            ui.space();
            keys.run();
        });
    }

    static void showProgress(Ui ui, StagedRenderer.Progress progress) {
        ui.panel("progress", Corner.BOTTOM, PROGRESS_WIDTH_POINTS, () -> {
            ui.row("Compiling " + progress.next(), progress.done() + " of " + progress.total());
            ui.progress((double) progress.done() / progress.total());
        });
    }

    /** From {@code bladesDrawn} to {@code blades drawn}. */
    private static String words(String camelCase) {
        return camelCase.replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }
}
