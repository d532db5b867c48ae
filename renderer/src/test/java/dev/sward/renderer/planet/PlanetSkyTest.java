package dev.sward.renderer.planet;

import static dev.sward.renderer.planet.Planets.ORBIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sward.renderer.Pixels;
import dev.sward.renderer.Pixels.Rgb;
import dev.sward.renderer.Studio;
import dev.sward.renderer.sim.Camera;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class PlanetSkyTest {
    private static final Studio STUDIO = new Studio(Planets.scene(Planet.TERRAIN, Planet.SKY));
    private static final String CLEAR = "sky.clouds=0";
    private static final String NOON = "planet.hour=12";

    @AfterAll
    static void close() {
        STUDIO.close();
    }

    private static Rgb middle(Pixels picture) {
        return picture.mean(0.45, 0.45, 0.55, 0.55);
    }

    @Test
    void fromOrbitThePlanetHasLandSeaIceAndANightSide() {
        var day = STUDIO.render(ORBIT, NOON, CLEAR);
        assertThat(day.mean(0, 0, 0.1, 1).brightness()).as("space").isLessThan(15);
        assertThat(day.share(p -> p.green() > p.blue() + 8 && p.green() > p.red()))
                .as("grass")
                .isGreaterThan(0.05);
        assertThat(day.share(p -> p.blue() > p.green() + 25)).as("sea").isGreaterThan(0.05);
        assertThat(day.share(p -> p.red() > p.green() + 15)).as("desert").isGreaterThan(0.003);

        var pole = middle(STUDIO.render(new Camera(0, 600_000, 90, 0, -90), CLEAR, "planet.sun-latitude=30"));
        assertThat(Math.min(pole.red(), pole.blue())).as("ice").isGreaterThan(170);

        var evening = STUDIO.render(ORBIT, "planet.hour=17.7", CLEAR);
        assertThat(evening.mean(0.3, 0.4, 0.4, 0.6).brightness())
                .as("the west, against the east")
                .isGreaterThan(3 * evening.mean(0.6, 0.4, 0.7, 0.6).brightness());
    }

    @Test
    void theSkyIsBlueByDayWarmAtSunsetAndDarkAtNightAndInSpace() {
        var up = new Camera(0, 2, 0, 0, 50);
        var noon = middle(STUDIO.render(up, NOON, CLEAR));
        assertThat(noon.blue()).isGreaterThan(noon.red() + 50);
        assertThat(middle(STUDIO.render(up, "planet.hour=23", CLEAR)).brightness())
                .isLessThan(noon.brightness() / 4);
        assertThat(middle(STUDIO.render(Planets.looking(up, 70_000, 50), NOON, CLEAR))
                        .brightness())
                .isLessThan(20);

        var sunset = STUDIO.render(new Camera(0, 1500, 0, -60, 0), "planet.hour=18.1", CLEAR)
                .mean(0.2, 0.5, 0.5, 0.55);
        assertThat(sunset.red()).isGreaterThan(sunset.blue() + 20);
    }

    @Test
    void nothingChangesWhereTheGroundBeginsToBeBaked() {
        var place = new Camera(0, 0, 0.5, 0, -40);
        var above = STUDIO.render(Planets.looking(place, PlanetRealm.LOW_CEILING + 0.01, -40), "planet.hour=17");
        var below = STUDIO.render(Planets.looking(place, PlanetRealm.LOW_CEILING - 0.01, -40), "planet.hour=17");
        assertThat(below.shareDiffering(above, 2)).isLessThan(0.002);
    }

    @Test
    void cloudsHaveNoStreaksAtThePole() {
        var picture = STUDIO.render(
                STUDIO.simulation(
                                new Camera(0, 2, 90, 0, 90),
                                "planet.sun-latitude=30",
                                "sky.clouds=0.55",
                                "camera.fov=100")
                        .state(),
                128,
                128);
        // A projection by longitude would change much faster around the pole than away from it.
        double around = 0;
        double outwards = 0;
        for (int ring = 8; ring < 56; ring += 2) {
            for (double angle = 0; angle < 2 * Math.PI; angle += 2.0 / ring) {
                var here = polar(picture, ring, angle);
                around += here.distance(polar(picture, ring, angle + 3.0 / ring));
                outwards += here.distance(polar(picture, ring + 3, angle));
            }
        }
        assertThat(outwards).as("there are clouds").isGreaterThan(5000);
        assertThat(around / outwards).isBetween(0.6, 1.6);
    }

    private static Rgb polar(Pixels picture, double radius, double angle) {
        return picture.at((int) (64 + radius * Math.cos(angle)), (int) (64 + radius * Math.sin(angle)));
    }
}
