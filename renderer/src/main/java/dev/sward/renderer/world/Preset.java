package dev.sward.renderer.world;

import static dev.sward.renderer.world.Grass.BEND;
import static dev.sward.renderer.world.Grass.CLUMPING;
import static dev.sward.renderer.world.Grass.DENSITY;
import static dev.sward.renderer.world.Grass.DRYNESS;
import static dev.sward.renderer.world.Grass.DRY_COLOR;
import static dev.sward.renderer.world.Grass.EARS;
import static dev.sward.renderer.world.Grass.EAR_COLOR;
import static dev.sward.renderer.world.Grass.EAR_LENGTH;
import static dev.sward.renderer.world.Grass.EAR_WIDTH;
import static dev.sward.renderer.world.Grass.HEIGHT;
import static dev.sward.renderer.world.Grass.ROOT_COLOR;
import static dev.sward.renderer.world.Grass.SHADE;
import static dev.sward.renderer.world.Grass.SOIL_COLOR;
import static dev.sward.renderer.world.Grass.TIP_COLOR;
import static dev.sward.renderer.world.Grass.TRANSLUCENCY;
import static dev.sward.renderer.world.Grass.WIDTH;

import dev.sward.renderer.settings.Settings;
import dev.sward.renderer.sim.Sowing;

/** Kinds of grass. Each lists how it differs from the meadow. */
public enum Preset implements Settings.Bundle {
    LAWN,
    MEADOW,
    TALL_GRASS,
    WHEAT,
    SAVANNA,
    TUNDRA,
    REEDS;

    @Override
    public Settings applyTo(Settings settings) {
        return switch (this) {
            case MEADOW -> settings;
            case LAWN ->
                wind(colors(shape(settings, 700, 0.13, 0.009, 32), 0x335c22, 0x5c8c38, 0.02), 7, 11)
                        .with(CLUMPING, 0.15)
                        .with(EARS, 0.0)
                        .with(SHADE, 1.1)
                        .with(Sowing.DENSITY, 0.0);
            case TALL_GRASS ->
                wind(colors(shape(settings, 110, 1.25, 0.022, 57), 0x244820, 0x5f8a34, 0.1), 20, 46)
                        .with(CLUMPING, 0.9)
                        .with(EARS, 0.08)
                        .with(EAR_LENGTH, 0.2)
                        .with(EAR_WIDTH, 0.016)
                        .with(Sowing.DENSITY, 1.2);
            case WHEAT ->
                wind(colors(shape(settings, 230, 0.85, 0.013, 34), 0x4f4820, 0x9c8a44, 0.5), 7, 17)
                        .with(DRY_COLOR, 0xa58a4c)
                        .with(CLUMPING, 0.12)
                        .with(EARS, 0.55)
                        .with(EAR_LENGTH, 0.12)
                        .with(EAR_WIDTH, 0.018)
                        .with(EAR_COLOR, 0xb89454)
                        .with(TRANSLUCENCY, 0.3)
                        .with(SHADE, 2.4)
                        .with(Sowing.DENSITY, 0.7);
            case SAVANNA ->
                wind(colors(shape(settings, 150, 0.7, 0.009, 40), 0x77683a, 0xa8a055, 0.65), 14, 29)
                        .with(DRY_COLOR, 0xcdb078)
                        .with(CLUMPING, 1.0)
                        .with(EARS, 0.1)
                        .with(EAR_COLOR, 0xc9a27a)
                        .with(SOIL_COLOR, 0x8a6a4c)
                        .with(Ground.BARE, 0.45)
                        .with(Sowing.DENSITY, 0.0)
                        .with(TRANSLUCENCY, 0.5)
                        .with(SHADE, 1.0);
            case TUNDRA ->
                wind(colors(shape(settings, 320, 0.2, 0.009, 29), 0x4c5836, 0x7f8f55, 0.35), 34, 57)
                        .with(DRY_COLOR, 0x9a6846)
                        .with(CLUMPING, 1.0)
                        .with(EARS, 0.012)
                        .with(EAR_LENGTH, 0.04)
                        .with(EAR_WIDTH, 0.028)
                        .with(EAR_COLOR, 0xe8e8e0)
                        .with(SOIL_COLOR, 0x5c5844)
                        .with(Ground.BARE, 0.35)
                        .with(Sowing.DENSITY, 0.0)
                        .with(TRANSLUCENCY, 0.45)
                        .with(SHADE, 1.0);
            case REEDS ->
                wind(colors(shape(settings, 45, 1.6, 0.028, 23), 0x35502a, 0x6f9444, 0.15), 7, 17)
                        .with(CLUMPING, 0.8)
                        .with(EARS, 0.16)
                        .with(EAR_LENGTH, 0.24)
                        .with(EAR_WIDTH, 0.04)
                        .with(EAR_COLOR, 0x33200f)
                        .with(SOIL_COLOR, 0x343026)
                        .with(Ground.BARE, 0.3)
                        .with(Sowing.DENSITY, 0.0);
        };
    }

    private static Settings shape(Settings settings, double density, double height, double width, double bend) {
        return settings.with(DENSITY, density)
                .with(HEIGHT, height)
                .with(WIDTH, width)
                .with(BEND, bend);
    }

    private static Settings colors(Settings settings, int root, int tip, double dryness) {
        return settings.with(ROOT_COLOR, root).with(TIP_COLOR, tip).with(DRYNESS, dryness);
    }

    private static Settings wind(Settings settings, double strength, double gusts) {
        return settings.with(Wind.STRENGTH, strength).with(Wind.GUSTS, gusts);
    }
}
