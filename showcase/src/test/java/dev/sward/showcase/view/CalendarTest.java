package dev.sward.showcase.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Scene;
import dev.sward.renderer.world.Sun;
import dev.sward.renderer.world.Weather;
import dev.sward.showcase.Main;
import dev.sward.showcase.cli.Commands;
import dev.sward.showcase.cli.Size;
import dev.sward.showcase.render.Shot;
import dev.sward.showcase.scenes.Scenes;
import dev.sward.showcase.ui.Box;
import dev.sward.showcase.ui.Corner;
import dev.sward.showcase.ui.Pointer;
import dev.sward.showcase.ui.Ui;
import dev.sward.webgpu.Gpu;
import dev.sward.webgpu.TextureDescriptor;
import dev.sward.webgpu.TextureFormat;
import dev.sward.webgpu.TextureUsage;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class CalendarTest {
    static final List<Scene> SCENES = Scenes.ALL;

    @ParameterizedTest(name = "scene {index}")
    @FieldSource("SCENES")
    void whatIsForecastComesTrue(Scene scene) {
        var simulation = changeable(scene).simulation();
        var forecasts = LongStream.range(0, 7)
                .mapToObj(day -> Calendar.forecasts(simulation, day))
                .flatMap(List::stream)
                .toList();
        assertThat(forecasts.stream().map(Calendar.Forecast::type).distinct()).hasSizeGreaterThan(2);
        assertThat(forecasts).filteredOn(Calendar.Forecast::night).hasSizeBetween(21, 35);
        assertThat(forecasts).filteredOn(Calendar.Forecast::present).containsExactly(forecasts.getFirst());

        for (var forecast : forecasts) {
            simulation.advanceTo(forecast.time());
            var state = simulation.state();
            assertThat(Weather.at(state.settings(), state.time()).type()).isEqualTo(forecast.type());
            assertThat(Sun.at(state.settings(), state.time()).elevation() < 0).isEqualTo(forecast.night());
        }
    }

    @Test
    void aClickOnATileGoesToItsTime() {
        var visit = changeable(Scenes.MEADOW);
        var calendar = new Calendar(visit);
        var descriptor = TextureDescriptor.of(
                400, 420, TextureFormat.RGBA8_UNORM, TextureUsage.RENDER_ATTACHMENT, TextureUsage.COPY_SRC);
        try (var gpu = Gpu.open();
                var texture = gpu.device().createTexture(descriptor);
                var ui = new Ui(gpu.device(), texture.format())) {
            var box = new Box(0, 0, 0, 0);
            for (boolean down : List.of(false, false, true, false)) {
                // The last tile of the last day, which lies over the hint.
                ui.begin(400, 420, 1, new Pointer(box.x() + box.width() - 30, box.y() + box.height() - 48, down, 0));
                box = ui.panel("calendar", Corner.TOP_LEFT, 348, () -> calendar.rows(ui));
                ui.drawAlone(texture.view());
            }
        }
        assertThat(visit.simulation().time()).isEqualTo(600 * (7 - 0.5 / 8));
    }

    @ParameterizedTest(name = "scene {index}")
    @FieldSource("SCENES")
    void howeverFarOneClicksThePrintedCommandIsTaken(Scene scene) {
        var visit = changeable(scene);
        visit.set(Sun.DAY_LENGTH, Sun.DAY_LENGTH.max());
        visit.advanceTo(Calendar.forecasts(visit.simulation(), 1000).getLast().time());
        String command = visit.shot().commandLine(visit.simulation().time(), new Size(8, 8));

        var parsed = Commands.parser(new Main())
                .parseArgs(command.substring("sward ".length()).split(" ", -1));
        assertThat(parsed.matchedOptionValue("--time", 0.0))
                .isEqualTo(visit.simulation().time())
                .isGreaterThan(1e8);
    }

    private static Visit changeable(Scene scene) {
        return new Visit(Shot.of(scene).with(Weather.TYPE, Weather.Type.AUTO), 0);
    }
}
