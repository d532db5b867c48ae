package dev.sward.showcase.view;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;

import dev.sward.renderer.StagedRenderer;
import dev.sward.renderer.frame.Target;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.FrameState;
import dev.sward.renderer.sim.Simulation;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.io.Json;
import dev.sward.showcase.io.Picture;
import dev.sward.showcase.render.PictureOptions;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.render.Stats;
import dev.sward.showcase.signs.WorldPanels;
import dev.sward.showcase.sound.Footsteps;
import dev.sward.showcase.ui.Ui;
import dev.sward.showcase.window.AppWindow;
import dev.sward.webgpu.AdapterType;
import dev.sward.webgpu.Device;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A scene in a window: input, a step of the simulation, a frame, and the panels over it. */
public final class SceneWindow implements AutoCloseable {
    /** After a longer wait, such as while minimised, the world carries on where it was. */
    private static final double LONGEST_STEP_SECONDS = 0.5;

    private final AppWindow window;
    private final Device device;
    private final Visit visit;
    private final Governor governor;
    private final Meter meter = new Meter();
    private final Footsteps footsteps = new Footsteps();
    private final WorldPanels worldPanels;
    private final Shortcuts shortcuts = new Shortcuts();
    private Easel easel;
    private @Nullable SplitView split;
    private Size size;
    private String title = "";
    private long wholeFrames;
    private boolean overlayShown = true;
    private boolean settingsShown;
    private boolean calendarShown;
    private boolean panelsInWorld;

    private SceneWindow(AppWindow window, Visit visit, Size size) {
        this.window = window;
        this.visit = visit;
        this.size = size;
        device = window.gpu().device();
        boolean onCpu = device.adapterInfo().adapterType() == AdapterType.CPU;
        governor = new Governor(onCpu, AppWindow.refreshSeconds());
        Settings first = visit.settings();
        if (onCpu
                && first.get(General.QUALITY) == General.Quality.AUTO
                && !first.changed().contains(General.SAMPLES)) {
            visit.set(General.SAMPLES, 1);
        }
        worldPanels = new WorldPanels(device);
        window.setScenePanels(worldPanels::covers);
        easel = newEasel();
        bindKeys();
    }

    private void bindKeys() {
        bindChoice('M', "mode", General.MODE);
        bindChoice('N', "samples", General.SAMPLES);
        bindChoice('G', "grass", Grass.PRESET);
        bindChoice('C', "camera", Camera.MODE);
        shortcuts.add(
                'L',
                () -> visit.scene().name().equals("planet") ? "fly down and land" : "",
                () -> visit.simulation().tour());
        shortcuts.add('V', "split view", this::toggleSplit);
        shortcuts.add('T', "weather calendar", () -> calendarShown = !calendarShown);
        shortcuts.add('B', "panels in the world", this::movePanels);
        shortcuts.add('P', "pause", () -> visit.paused = !visit.paused);
        shortcuts.add(GLFW_KEY_TAB, "settings", () -> settingsShown = !settingsShown);
        shortcuts.add('K', "print the command", this::printCommand);
        shortcuts.add(
                GLFW_KEY_F12,
                "screenshot",
                () -> window.screenshot(visit.scene().name(), this::photograph));
        shortcuts.add('H', "hide this", () -> overlayShown = !overlayShown);
    }

    private void bindChoice(char letter, String label, Setting.Choice<?> choice) {
        shortcuts.add(letter, () -> label + ": " + visit.settings().text(choice), () -> visit.cycle(choice));
    }

    /** Returns when the window is closed, or has shown as many frames of the whole scene as the options ask for. */
    public static void show(Shot shot, PictureOptions options) {
        options.checkStatsWritable();
        var visit = new Visit(shot, options.frames.time());
        try (var window = AppWindow.open("Sward", options.size.get(), options.adapter.gpuOptions());
                var scene = new SceneWindow(window, visit, options.size.get())) {
            window.loop(
                    frame -> {
                        scene.frame(frame);
                        if (scene.wholeFrames >= options.frames.windowFrames()) {
                            window.requestClose();
                        }
                    },
                    scene::commandLine);
            if (options.stats != null) {
                scene.writeStats(options.stats);
            }
        }
    }

    private Easel newEasel() {
        return new Easel(new StagedRenderer(device, visit.scene().withFirst(worldPanels.kind()), window::tell));
    }

    private void movePanels() {
        panelsInWorld = !panelsInWorld;
        worldPanels.hide();
        easel.restart();
    }

    private void toggleSplit() {
        if (split == null) {
            split = new SplitView(device.queue(), newEasel(), visit.settings());
        } else {
            endSplit();
        }
    }

    private void endSplit() {
        if (split != null) {
            split.close();
            split = null;
        }
    }

    private void frame(AppWindow.Frame frame) {
        Shot before = visit.shot();
        Size sizeBefore = size;
        size = new Size(frame.width(), frame.height());
        takeInput(frame);
        if (!visit.settings().equals(before.settings()) || !size.equals(sizeBefore)) {
            governor.reconsider();
        }
        governor.watch(visit.paused && visit.shot().equals(before), frame.deltaSeconds());
        var target = target(frame);
        FrameState state = governedState();
        footsteps.hear(state);
        StagedRenderer.Progress progress = split == null ? easel.draw(state, target) : split.draw(easel, state, target);
        if (progress.isComplete()) {
            wholeFrames++;
            governor.observe(frame.deltaSeconds());
            meter.observe(frame.deltaSeconds(), easel.renderer().whole());
            retitle();
        } else {
            Overlay.showProgress(window.ui(), progress);
        }
        if (split != null) {
            split.showDivider(window.ui());
        }
        if (split != null && overlayShown && !settingsShown) {
            split.showPanel(window.ui(), visit);
        }
    }

    private Target target(AppWindow.Frame frame) {
        double scale = governor.rung(visit.settings()).scale();
        return new Target(frame.target(), window.format(), frame.width(), frame.height(), scale);
    }

    private void showPanels(Ui ui, AppWindow.Frame frame) {
        if (overlayShown) {
            Overlay.show(ui, visit, meter, target(frame), easel.samples(), () -> {
                Steering.explain(ui, window.input().layout());
                shortcuts.explain(ui, window.input().layout());
            });
        }
        if (calendarShown) {
            new Calendar(visit).show(ui);
        }
        if (settingsShown) {
            new SettingsPanel(ui, visit, this::printCommand).show();
        }
    }

    private void takeInput(AppWindow.Frame frame) {
        shortcuts.obey(window.input());
        Simulation simulation = visit.simulation();
        double seconds = Math.min(frame.deltaSeconds(), LONGEST_STEP_SECONDS);
        if (split == null || !split.takesMouse(window.input(), frame.width())) {
            Steering.steer(simulation, window.input(), frame, seconds);
        }
        visit.advanceTo(simulation.time() + (visit.paused ? 0 : seconds));
        String scene = visit.scene().name();
        if (panelsInWorld) {
            worldPanels.show(
                    simulation.state(),
                    window.scenePointer(),
                    frame.width(),
                    frame.height(),
                    ui -> showPanels(ui, frame));
            easel.restart();
        } else {
            showPanels(window.ui(), frame);
        }
        if (!visit.scene().name().equals(scene)) {
            closeEasels();
            easel = newEasel();
        }
    }

    private FrameState governedState() {
        FrameState state = visit.simulation().state();
        return state.with(governor.govern(state.settings()));
    }

    private void retitle() {
        String modes = visit.settings().text(General.MODE) + (split == null ? "" : " | " + split.rightMode());
        String now = visit.scene().name() + ", " + modes + " - Sward";
        if (!now.equals(title)) {
            title = now;
            window.setTitle(now);
        }
    }

    private String commandLine() {
        return visit.shot().commandLine(visit.simulation().time(), window.inPoints(size));
    }

    private void printCommand() {
        String command = commandLine();
        System.out.println(command);
        window.copyToClipboard(command);
        window.toast("The command line is printed, and on the clipboard.");
    }

    /** Without the panels and at full quality: the picture that the printed command would write. */
    private Picture photograph() {
        try (var plate = new Plate(device, size)) {
            plate.expose(easel.borrow(), visit.simulation().state());
            return plate.read();
        }
    }

    /** Measures the last frame as it was drawn, but away from the screen's pacing. */
    private void writeStats(Path file) {
        try (var plate =
                new Plate(device, size.times(governor.rung(visit.settings()).scale()))) {
            Json.write(file, Stats.measure(device, visit.scene(), easel.borrow(), governedState(), plate));
        }
    }

    @Override
    public void close() {
        footsteps.close();
        closeEasels();
        worldPanels.close();
    }

    private void closeEasels() {
        endSplit();
        easel.close();
    }
}
