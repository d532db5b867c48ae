package dev.sward.renderer.blades;

import dev.sward.renderer.gpu.Shaders;
import dev.sward.renderer.settings.General;
import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Land;
import dev.sward.renderer.world.Grass;
import dev.sward.renderer.world.View;
import java.util.List;

/** How a strategy lays the field out in tiles. All that sizes a buffer is in here. */
sealed interface Layout permits GridLayout, TiledLayout {
    int TILE_SIDE = Shaders.whole("blades/blade", "TILE_SIDE");
    int TILE_BLADES = TILE_SIDE * TILE_SIDE;

    /** A square of cells, numbered among those of its level. Each level's cells are twice as wide as the last one's. */
    record Tile(int level, int x, int z) {}

    /** A mesh, and the range out to which it is used. */
    record Detail(int segments, double range) {}

    static Layout of(Settings settings) {
        double density = settings.get(Grass.DENSITY);
        double detail = settings.get(General.QUALITY).detail();
        return switch (settings.get(Blades.STRATEGY)) {
            case GRID -> new GridLayout(density);
            case TILED -> TiledLayout.of(density, settings.get(Blades.DENSE_REACH), settings.get(Blades.REACH), detail);
        };
    }

    /** Blades a square metre. */
    double density();

    /** Every blade shows within this many metres. */
    double denseRange();

    double reach();

    int levels();

    /** The meshes, finest first. */
    List<Detail> details();

    /** The most tiles that {@link #select} gives. */
    int slots();

    /** The most blades that a frame draws. */
    int capacity();

    /**
     * The tiles whose blades a frame culls, nearest first.
     *
     * @param tallest the greatest length of a blade
     */
    List<Tile> select(View view, Land land, double tallest);

    /** The side of a finest cell. Sparse grass leaves cells empty, as larger ones would outgrow the baked ground. */
    default double cell() {
        return 1 / Math.sqrt(Math.max(density(), 1));
    }

    default double tileSize(int level) {
        return cell() * (TILE_SIDE << level);
    }

    /** The range from which a level draws, and up to which the one before it does. */
    default double bandStart(int level) {
        return level == 0 ? 0 : level == levels() ? reach() : Math.scalb(denseRange(), level);
    }
}
