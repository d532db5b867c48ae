package dev.sward.showcase.view;

import dev.sward.renderer.sim.Simulation;
import dev.sward.renderer.world.Sun;
import dev.sward.renderer.world.Weather;
import dev.sward.showcase.ui.Corner;
import dev.sward.showcase.ui.Ui;
import dev.sward.showcase.ui.Widgets.Tile;
import java.util.List;
import java.util.stream.IntStream;

/** The week's forecast. It asks the functions that the sky is drawn from, so an icon is what the sky will show. */
final class Calendar {
    private static final int DAYS = 7;
    private static final int SLOTS_A_DAY = 8;
    private static final float WIDTH_POINTS = 348;

    /** The sky at one moment of a slot: the present in the slot that holds it, and the middle in the others. */
    record Forecast(double time, Weather.Type type, boolean night, boolean present) {
        Tile tile() {
            return new Tile(
                    WeatherIcons.of(type, night), night ? WeatherIcons.NIGHT_SKY : WeatherIcons.DAY_SKY, present);
        }
    }

    private final Visit visit;

    Calendar(Visit visit) {
        this.visit = visit;
    }

    void show(Ui ui) {
        ui.panel("calendar", Corner.BOTTOM, WIDTH_POINTS, () -> rows(ui));
    }

    void rows(Ui ui) {
        var simulation = visit.simulation();
        var settings = simulation.settings();
        ui.heading("weather: "
                + Weather.TYPE.format(Weather.at(settings, simulation.time()).type()));
        int chosen = Weather.TYPE.options().indexOf(settings.get(Weather.TYPE));
        int wanted = ui.choice("", Weather.TYPE.labels(), chosen);
        if (wanted != chosen) {
            visit.set(Weather.TYPE, Weather.TYPE.options().get(wanted));
        }
        ui.space();
        long today = (long) (simulation.time() / settings.get(Sun.DAY_LENGTH));
        for (long day = today; day < today + DAYS; day++) {
            var forecasts = forecasts(simulation, day);
            ui.tiles("day " + (day + 1), forecasts.stream().map(Forecast::tile).toList())
                    .ifPresent(clicked -> visit.advanceTo(forecasts.get(clicked).time()));
        }
        ui.hint("A tile is three hours. Click one to go there.");
    }

    /** A day's slots. Days are counted from 0, from when the scene started. */
    static List<Forecast> forecasts(Simulation simulation, long day) {
        double length = simulation.settings().get(Sun.DAY_LENGTH) / SLOTS_A_DAY;
        return IntStream.range(0, SLOTS_A_DAY)
                .mapToObj(part -> {
                    long slot = day * SLOTS_A_DAY + part;
                    boolean present = slot == (long) (simulation.time() / length);
                    double time = present ? simulation.time() : (slot + 0.5) * length;
                    var then = simulation.settingsAt(time);
                    return new Forecast(
                            time,
                            Weather.at(then, time).type(),
                            Sun.at(then, time).elevation() < 0,
                            present);
                })
                .toList();
    }
}
