package dev.sward.tests.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sward.renderer.Renderer;
import dev.sward.renderer.Scene;
import dev.sward.renderer.frame.Feature;
import dev.sward.renderer.frame.Frame;
import dev.sward.renderer.gpu.Pipelines;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Setting;
import dev.sward.renderer.settings.SettingException;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.world.Grass;
import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Plate;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.webgpu.Color;
import dev.sward.webgpu.Gpu;
import dev.sward.webgpu.RenderPassColorAttachment;
import dev.sward.webgpu.RenderPassDescriptor;
import dev.sward.webgpu.TextureView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/**
 * Every setting at both ends of its range, or at each of its options. A setting is tried in the first scene that has
 * it; with {@code -Dsward.thorough=true}, in every scene and mode.
 */
class SettingRangesTest {
    private static final boolean THOROUGH = Boolean.getBoolean("sward.thorough");
    private static final Size SIZE = new Size(48, 27);
    private static final double SECONDS = 3;
    private static final Gpu GPU = new AdapterOptions().open();
    private static final Pipelines PIPELINES = new Pipelines(GPU.device());

    private final BrokenPixels broken = new BrokenPixels(GPU.device());

    @AfterAll
    static void closeGpu() {
        GPU.close();
    }

    @Test
    void eachEndGivesAPictureWithNoNanAndNoError() {
        var faults = new ArrayList<String>();
        Set<String> tried = new HashSet<>();
        for (Scene scene : Scenes.ALL) {
            try (var plate = new Plate(GPU.device(), SIZE);
                    var renderer = new Renderer(PIPELINES, broken.watching(scene))) {
                for (Setting<?> setting : scene.settings().all()) {
                    if (tried.add(setting.name()) || THOROUGH) {
                        trials(scene, setting).forEach(shot -> render(shot, renderer, plate, faults));
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void pastEitherEndTheMessageGivesTheRange() {
        for (Scene scene : Scenes.ALL) {
            for (Setting<?> setting : scene.settings().all()) {
                for (String value : beyond(setting)) {
                    assertThatThrownBy(() -> scene.settings().with(setting.name(), value))
                            .isInstanceOf(SettingException.class)
                            .hasMessageContainingAll(setting.name(), setting.range(), value);
                }
                assertThat(setting.parse(scene.settings().text(setting)))
                        .isEqualTo(scene.settings().get(setting));
            }
        }
    }

    /** In a small picture most triangles are slivers, which cover a sample of a pixel and miss its centre. */
    @Test
    void multisampledSliversLeaveNoSparks() {
        var faults = new ArrayList<String>();
        for (Scene scene : Scenes.ALL) {
            Shot shot = Shot.of(scene)
                    .with(General.SAMPLES, 16)
                    .with(General.QUALITY, General.Quality.LOW)
                    .with(Grass.DENSITY, 30.0);
            try (var plate = new Plate(GPU.device(), SIZE);
                    var renderer = new Renderer(PIPELINES, broken.watching(scene))) {
                for (var mode : List.of(General.Mode.BLADES, General.Mode.CLUMPS)) {
                    render(shot.with(General.MODE, mode), renderer, plate, faults);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theCounterSeesANan() {
        Feature spoiler = new Feature() {
            @Override
            public TextureView filter(Frame frame, TextureView scene) {
                var nan = RenderPassColorAttachment.clear(scene, new Color(0, Double.NaN, 0, 1));
                frame.encoder().beginRenderPass(RenderPassDescriptor.of(nan)).end();
                return scene;
            }
        };
        var kind = new Feature.Kind("spoiler", List.of(), _ -> true, _ -> spoiler);
        Scene scene = broken.watching(Scene.of("spoilt", "", Scenes.MEADOW.camera(), List.of(kind), s -> s));
        try (var plate = new Plate(GPU.device(), SIZE);
                var renderer = new Renderer(PIPELINES, scene)) {
            plate.expose(renderer, Shot.of(scene).stateAt(0));
        }
        assertThat(broken.take()).isEqualTo(SIZE.width() * SIZE.height());
    }

    private void render(Shot shot, Renderer renderer, Plate plate, List<String> faults) {
        String command = shot.commandLine(SECONDS, SIZE);
        try {
            plate.expose(renderer, shot.stateAt(SECONDS));
        } catch (RuntimeException e) {
            throw new AssertionError(command, e);
        }
        int count = broken.take();
        if (count > 0) {
            faults.add("\n" + count + " broken pixels: " + command);
        }
    }

    private static Stream<Shot> trials(Scene scene, Setting<?> setting) {
        return contexts(scene, setting)
                .flatMap(context -> ends(setting).stream().map(value -> context.with(setting.name(), value)))
                .map(settings -> new Shot(scene, settings, scene.camera()));
    }

    /** Cheap settings under which the feature that declares a setting is at work. */
    private static Stream<Settings> contexts(Scene scene, Setting<?> setting) {
        Settings cheap = scene.settings()
                .with(General.SAMPLES, 1)
                .with(General.QUALITY, General.Quality.LOW)
                .with(Grass.DENSITY, 30.0);
        Predicate<Settings> atWork = scene.features().stream()
                .filter(kind -> kind.settings().contains(setting))
                .map(Feature.Kind::needed)
                .findFirst()
                .orElse(_ -> true);
        Stream<Settings> modes = THOROUGH
                ? General.MODE.options().stream().map(mode -> cheap.with(General.MODE, mode))
                : Stream.of(cheap);
        return modes.map(base -> atWork.test(base) ? base : switchOn(base, atWork))
                .distinct();
    }

    private static Settings switchOn(Settings base, Predicate<Settings> atWork) {
        return base.all().stream()
                .flatMap(other -> ends(other).reversed().stream().map(value -> base.with(other.name(), value)))
                .filter(atWork)
                .findFirst()
                .orElse(base);
    }

    private static List<String> ends(Setting<?> setting) {
        return switch (setting) {
            case Setting.Real real -> List.of(real.format(real.min()), real.format(real.max()));
            case Setting.Whole whole -> List.of(whole.format(whole.min()), whole.format(whole.max()));
            case Setting.Toggle _ -> List.of("off", "on");
            case Setting.Color _ -> List.of("#000000", "#ffffff");
            case Setting.Choice<?> choice -> choice.labels();
        };
    }

    private static List<String> beyond(Setting<?> setting) {
        return switch (setting) {
            case Setting.Real real ->
                List.of(real.format(real.min() - 0.001), real.format(real.max() + 0.001), "NaN", "1e999", "0,5");
            case Setting.Whole whole -> List.of("" + (whole.min() - 1L), "" + (whole.max() + 1L), "NaN", "1.5");
            default -> List.of("NaN", "");
        };
    }
}
