package dev.sward.renderer.planet;

import static dev.sward.renderer.planet.Planets.AHEAD;
import static dev.sward.renderer.planet.Planets.looking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sward.renderer.Studio;
import dev.sward.renderer.sim.Camera;
import dev.sward.renderer.sim.Eye;
import dev.sward.renderer.sim.FrameState;
import dev.sward.renderer.sim.Input;
import dev.sward.renderer.sim.Simulation;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector4f;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Looks at the depth buffer, to find where the ground was really drawn. */
class PlanetTerrainTest {
    private static final Studio STUDIO = new Studio(Planets.scene(Planet.SURVEY, Planet.TERRAIN));
    private static final int WIDTH = 128;
    private static final int HEIGHT = 72;
    private static final Camera CORNER = Planets.places().toList().get(2);
    private static final Camera MOUNTAINS = new Camera(0, 1.6, 1, 0, -8);

    @AfterAll
    static void close() {
        STUDIO.close();
    }

    /** The point drawn in each pixel, from the eye. Its w is 0 where there is none. */
    private static List<Vector4f> drawn(FrameState state) {
        STUDIO.render(state, WIDTH, HEIGHT);
        var pixels = IntStream.range(0, WIDTH * HEIGHT)
                .mapToObj(i -> new Vector4f(i % WIDTH, Math.floorDiv(i, WIDTH), 0, 0))
                .toList();
        return STUDIO.probe("planet", "planet", "drawn_point", pixels);
    }

    /** How many pixels show no ground. */
    private static double holes(FrameState state, int width, int height) {
        STUDIO.render(state, width, height);
        var rows = IntStream.range(0, height).mapToObj(row -> new Vector4f(row)).toList();
        return STUDIO.probe("planet", "planet", "holes", rows).stream()
                .mapToDouble(Vector4f::x)
                .sum();
    }

    @Test
    void aMillimetresMoveShowsAsAMillimetre() {
        Planets.places().forEach(place -> {
            var start = STUDIO.simulation(looking(place, 1.6, -60)).state();
            var eye = start.eye();
            var before = drawn(start);
            var risen = drawn(seenFrom(start, new Vector3d(0, 0.001, 0)));
            var aside = drawn(seenFrom(start, eye.right().mul(0.001)));
            assertThat(meanRise(before, risen)).as("%s", place).isCloseTo(-0.001, within(0.0005));
            // A float's step would be 62 mm. A pixel or two may fall on a skirt.
            assertThat(IntStream.range(0, before.size())
                            .filter(i -> aside.get(i).distance(before.get(i)) > 0.004))
                    .as("%s", place)
                    .hasSizeLessThan(before.size() / 1000);
        });
    }

    @Test
    void noCrackShowsEvenWithoutSkirts() {
        var views = List.of(
                looking(CORNER, 0.3, -50),
                looking(CORNER, 3000, -45),
                looking(CORNER, 200_000, -90),
                looking(MOUNTAINS, 800, -45),
                new Camera(45, 20_000, 0, 0, -50));
        for (var view : views) {
            for (var quality : List.of("quality=low", "quality=high")) {
                var state = STUDIO.simulation(view, quality).state();
                state = state.with(state.settings().with(PlanetTerrain.SKIRTS, false));
                assertThat(holes(state, 320, 180)).as("%s, %s", view, quality).isZero();
            }
        }
    }

    @Test
    void skirtsSealWhatRoundingLeavesAtOnesFeet() {
        assertThat(holes(STUDIO.simulation(new Camera(-45, 0.3, -3, 0, -80)).state(), 640, 360))
                .isZero();
        assertThat(holes(STUDIO.simulation(looking(CORNER, 2, 60)).state(), 16, 9))
                .as("the sky")
                .isEqualTo(16 * 9);
    }

    @Test
    void cullingDropsMostChunksAndChangesNoPixel() {
        var views = List.of(
                CORNER,
                MOUNTAINS,
                looking(MOUNTAINS, 1.6, 25),
                looking(MOUNTAINS, 30, -45),
                new Camera(0, 2, -4, 0, 0));
        for (var view : views) {
            var culled = STUDIO.render(view);
            var counts = STUDIO.counts();
            assertThat(counts.get("chunksDrawn")).as("%s", view).isBetween(1L, counts.get("chunksSelected") * 3 / 10);

            assertThat(STUDIO.render(view, "planet.culling=off").shareDiffering(culled, 0))
                    .isZero();
            assertThat(STUDIO.counts().get("chunksDrawn")).isEqualTo(counts.get("chunksSelected"));
        }
    }

    @Test
    void feetStandOnTheDrawnGround() {
        for (var place : List.of(CORNER, MOUNTAINS, new Camera(0, 1.6, 90, 0, 0))) {
            var simulation = STUDIO.simulation(looking(place, 3, -75));
            assertGroundIsDrawnWhereItIs(simulation.state());
            awaitGrids(simulation);
            assertThat(PlanetLand.of(simulation.state()).grids()).hasSize(3);
            assertGroundIsDrawnWhereItIs(simulation.state());
        }
    }

    @Test
    void theGridsFollowTheWalkerAndAreWhatTheWalkerStandsOn() {
        var simulation = STUDIO.simulation(new Camera(0, 1.6, 0, 0, 90));
        awaitGrids(simulation);
        var first = coarseGrid(simulation);
        var state = simulation.state();
        var fine = PlanetLand.of(state).grids().getFirst();
        assertThat(state.land().height(state.eye().x() + 1, state.eye().z()))
                .isEqualTo(fine.height(state.eye().x() + 1, state.eye().z()));

        simulation.steer(AHEAD, 36);
        awaitGrids(simulation);
        assertThat(coarseGrid(simulation)).as("after 180 m").isSameAs(first);
        simulation.steer(AHEAD, 8);
        awaitGrids(simulation);
        assertThat(coarseGrid(simulation)
                        .plot()
                        .drift(first.plot().x(), first.plot().z()))
                .isGreaterThan(200);
    }

    @Test
    void memoryIsSmallAndStaysFlatOnAFlightAroundThePlanet() {
        var simulation = STUDIO.simulation(new Camera(0, 900, 0, 60, 0), "camera.mode=fly");
        var sizes = new HashSet<Long>();
        for (int leg = 0; leg < 6; leg++) {
            STUDIO.render(simulation.state(), 16, 9);
            sizes.add(STUDIO.renderer().gpuBytes());
            simulation.steer(
                    AHEAD,
                    2
                            * Math.PI
                            * Sphere.RADIUS
                            / 6
                            / (3 * (9 + simulation.camera().y() / 2)));
            simulation.steer(new Input(0, 0, simulation.camera().y() < 900 ? 1 : 0, false, 0, 0), 1);
        }
        assertThat(Math.abs(simulation.camera().x())).as("back where it began").isLessThan(1);
        assertThat(sizes).singleElement().satisfies(bytes -> assertThat(bytes).isLessThan(16L << 20));
    }

    private static void assertGroundIsDrawnWhereItIs(FrameState state) {
        var eye = state.eye();
        var near = drawn(state).stream()
                .filter(point -> point.w > 0 && point.length() < 8)
                .toList();
        assertThat(near.size()).isGreaterThan(WIDTH * HEIGHT / 4);
        double spread = 1 + eye.y() / Sphere.RADIUS;
        for (var point : near) {
            double ground = state.land().height(eye.x() + point.x / spread, eye.z() + point.z / spread);
            assertThat(eye.y() + point.y).isCloseTo(Math.max(ground, 0), within(0.02));
        }
    }

    /** Renders a frame, and fidgets until the grids that it asked for have come. */
    private static void awaitGrids(Simulation simulation) {
        STUDIO.render(simulation.state(), 16, 9);
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            while (true) {
                simulation.steer(new Input(0, 0, 0, false, 1e-9, 0), 0);
                var state = simulation.state();
                var drifts = PlanetLand.of(state).grids().stream()
                        .map(grid ->
                                grid.plot().drift(state.eye().x(), state.eye().z()))
                        .toList();
                if (drifts.size() == 3 && drifts.getFirst() <= 2 && drifts.getLast() <= 200) {
                    return;
                }
                Thread.sleep(5);
            }
        });
    }

    private static HeightGrid coarseGrid(Simulation simulation) {
        return PlanetLand.of(simulation.state()).grids().getLast();
    }

    private static FrameState seenFrom(FrameState state, Vector3d shift) {
        var eye = state.eye();
        var moved = new Eye(
                eye.x() + shift.x, eye.y() + shift.y, eye.z() + shift.z, eye.yaw(), eye.pitch(), eye.fieldOfView());
        return new FrameState(state.settings(), state.time(), moved, state.land(), state.published());
    }

    private static double meanRise(List<Vector4f> before, List<Vector4f> after) {
        return IntStream.range(0, before.size())
                .mapToDouble(i -> after.get(i).y - before.get(i).y)
                .average()
                .orElseThrow();
    }
}
