package dev.sward.showcase.ui;

import static dev.sward.showcase.ui.Sheet.Align.CENTRE;
import static dev.sward.showcase.ui.Sheet.Align.LEFT;
import static dev.sward.showcase.ui.Sheet.Align.RIGHT;
import static dev.sward.showcase.ui.Theme.ACCENT;
import static dev.sward.showcase.ui.Theme.CONTROL;
import static dev.sward.showcase.ui.Theme.CONTROL_HEIGHT;
import static dev.sward.showcase.ui.Theme.CONTROL_HOVERED;
import static dev.sward.showcase.ui.Theme.CONTROL_RADIUS;
import static dev.sward.showcase.ui.Theme.FAINT_TEXT;
import static dev.sward.showcase.ui.Theme.FILLED;
import static dev.sward.showcase.ui.Theme.GAP;
import static dev.sward.showcase.ui.Theme.LINE_HEIGHT;
import static dev.sward.showcase.ui.Theme.ON_ACCENT;
import static dev.sward.showcase.ui.Theme.TEXT;
import static dev.sward.showcase.ui.Theme.TEXT_INSET;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The rows of a panel. Each control takes its present value and returns the one that the user wants. */
public abstract sealed class Widgets permits Ui {
    private static final float LABEL_WIDTH = 68;
    private static final float KEY_COLUMN_WIDTH = 72;
    private static final float SWITCH_WIDTH = 30;
    private static final float TILE_HEIGHT = 28;
    private static final float TILE_FRAME = 2;
    private static final float PROGRESS_HEIGHT = 4;
    private static final List<String> CHANNELS = List.of("red", "green", "blue");

    final Sheet sheet = new Sheet();

    /** The width of the rows that are being laid out. */
    float rowWidth;

    /** What the control under the pointer does. */
    String explanation = "";

    private final Set<String> opened = new HashSet<>();

    /** An icon on a backdrop of {@code 0xRRGGBBAA}. A marked one has a frame. */
    public record Tile(Icon icon, int backdrop, boolean marked) {}

    Widgets() {}

    public void heading(String text) {
        sheet.row(LINE_HEIGHT + GAP).ifPresent(box -> sheet.text(box, Face.STRONG, LEFT, ACCENT, text));
    }

    /** A name on the left and its value on the right. */
    public void row(String name, String value) {
        sheet.row(LINE_HEIGHT).ifPresent(box -> pair(box, FAINT_TEXT, name, value));
    }

    /** Faint text, over as many lines as it needs. */
    public void hint(String text) {
        lines(Face.BODY, FAINT_TEXT, text);
    }

    public void space() {
        sheet.row(GAP);
    }

    /** A key cap, and what that key does. */
    public void key(String key, String action) {
        sheet.row(LINE_HEIGHT + 2).ifPresent(box -> {
            Box cap = box.slice(0, sheet.fonts.width(Face.BODY, key) + TEXT_INSET + GAP);
            sheet.fill(cap, CONTROL_RADIUS, CONTROL_HOVERED);
            sheet.text(cap, Face.BODY, CENTRE, TEXT, key);
            sheet.text(box.rightmost(box.width() - KEY_COLUMN_WIDTH), Face.BODY, LEFT, FAINT_TEXT, action);
        });
    }

    /** A thin bar, filled from 0 to 1. */
    public void progress(double share) {
        sheet.row(PROGRESS_HEIGHT).ifPresent(box -> {
            sheet.fill(box, CONTROL_RADIUS, CONTROL_HOVERED);
            sheet.fill(box.slice(0, box.width() * (float) Math.clamp(share, 0, 1)), CONTROL_RADIUS, ACCENT);
        });
    }

    /** Returns whether it was clicked. */
    public boolean button(String label) {
        return sheet.row(CONTROL_HEIGHT).filter(box -> chip(box, label, false)).isPresent();
    }

    public boolean toggle(String label, boolean on) {
        Optional<Box> row = sheet.row(CONTROL_HEIGHT);
        row.ifPresent(box -> {
            sheet.fill(box, CONTROL_RADIUS, background(box));
            sheet.text(box.inset(TEXT_INSET, 0), Face.BODY, LEFT, TEXT, label);
            Box track = box.inset(GAP, GAP).rightmost(SWITCH_WIDTH);
            sheet.fill(track, track.height(), on ? ACCENT : CONTROL_HOVERED);
            Box knob = on ? track.rightmost(track.height()) : track.slice(0, track.height());
            sheet.fill(knob.inset(2, 2), track.height(), on ? ON_ACCENT : FAINT_TEXT);
        });
        return on ^ row.filter(sheet::isClicked).isPresent();
    }

    /** Lays out all the options, and returns the index of the chosen one. */
    public int choice(String label, List<String> options, int chosen) {
        float labelWidth = label.isEmpty() ? 0 : Math.max(LABEL_WIDTH, sheet.fonts.width(Face.BODY, label) + 2 * GAP);
        float widest = (float) options.stream()
                .mapToDouble(option -> sheet.fonts.width(Face.BODY, option))
                .max()
                .orElse(0);
        float room = rowWidth - labelWidth + GAP;
        int fitting = Math.max(1, (int) (room / (widest + TEXT_INSET + GAP)));
        int columns = Math.ceilDiv(options.size(), Math.max(1, Math.ceilDiv(options.size(), fitting)));
        int wanted = chosen;
        for (int first = 0; first < options.size(); first += columns) {
            Box box = sheet.row(CONTROL_HEIGHT).orElse(null);
            if (box != null) {
                sheet.text(box, Face.BODY, LEFT, FAINT_TEXT, first == 0 ? label : "");
                for (int i = first; i < Math.min(first + columns, options.size()); i++) {
                    Box cell = box.slice(labelWidth + (i - first) * room / columns, room / columns - GAP);
                    wanted = chip(cell, options.get(i), i == chosen) ? i : wanted;
                }
            }
        }
        return wanted;
    }

    /** A row of tiles. Returns the index of the one that was clicked. */
    public Optional<Integer> tiles(String label, List<Tile> tiles) {
        return sheet.row(TILE_HEIGHT).flatMap(box -> {
            sheet.text(box, Face.BODY, LEFT, FAINT_TEXT, label);
            float width = (box.width() - LABEL_WIDTH) / tiles.size();
            Optional<Integer> clicked = Optional.empty();
            for (int i = 0; i < tiles.size(); i++) {
                Tile tile = tiles.get(i);
                Box cell = box.slice(LABEL_WIDTH + i * width, width - TILE_FRAME);
                sheet.fill(
                        cell, CONTROL_RADIUS, tile.marked() ? ACCENT : sheet.isHovered(cell) ? TEXT : tile.backdrop());
                Box inside = cell.inset(TILE_FRAME, TILE_FRAME);
                sheet.fill(inside, CONTROL_RADIUS, tile.backdrop());
                tile.icon().draw(sheet, inside);
                clicked = sheet.isClicked(cell) ? Optional.of(i) : clicked;
            }
            return clicked;
        });
    }

    public double slider(String label, double value, double min, double max, String unit) {
        String shown = Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
        return slide(label, value, new Scale(min, max), (shown + " " + unit).strip());
    }

    public int wholeSlider(String label, int value, int min, int max, String unit) {
        return (int) Math.round(slide(label, value, new Scale(min, max), (value + " " + unit).strip()));
    }

    /** A number with buttons for less and more, for a range too wide to slide over. */
    public int stepper(String label, int value, int min, int max) {
        long step =
                sheet.row(CONTROL_HEIGHT).map(box -> steps(box, label, value)).orElse(0);
        return Math.clamp(value + step, min, max);
    }

    /** A swatch of {@code 0xRRGGBB}, which a click opens into a slider for each channel. */
    public int color(String label, int rgb) {
        boolean open = opened.contains(label);
        sheet.row(CONTROL_HEIGHT).ifPresent(box -> {
            fold(box, label);
            sheet.fill(box.inset(GAP, GAP).rightmost(SWITCH_WIDTH), CONTROL_RADIUS, rgb << 8 | 0xff);
            Box text = box.inset(TEXT_INSET, 0);
            pair(text.slice(0, text.width() - SWITCH_WIDTH), TEXT, label, String.format(Locale.ROOT, "#%06x", rgb));
        });
        if (!open) {
            return rgb;
        }
        int wanted = 0;
        for (int i = 0; i < CHANNELS.size(); i++) {
            int level = (rgb >> (16 - 8 * i)) & 0xff;
            wanted = (wanted << 8) | wholeSlider("    " + CHANNELS.get(i), level, 0, 0xff, "");
        }
        return wanted;
    }

    /** A title that a click opens, to show its rows. */
    public void section(String title, Runnable rows) {
        boolean open = opened.contains(title);
        sheet.row(CONTROL_HEIGHT).ifPresent(box -> {
            fold(box, title);
            sheet.text(box.inset(TEXT_INSET, 0), Face.STRONG, LEFT, open ? ACCENT : TEXT, title);
            sheet.text(box.inset(TEXT_INSET, 0), Face.STRONG, RIGHT, FAINT_TEXT, open ? "−" : "+");
        });
        if (open) {
            rows.run();
            space();
        }
    }

    /** Shows a text at the bottom of the target while the pointer is over one of the rows. */
    public void explained(String text, Runnable rows) {
        int before = sheet.rowsHovered();
        rows.run();
        if (sheet.rowsHovered() > before) {
            explanation = text;
        }
    }

    void lines(Face face, int color, String text) {
        for (String line : sheet.fonts.wrap(face, text, rowWidth)) {
            sheet.row(LINE_HEIGHT - 2).ifPresent(box -> sheet.text(box, face, LEFT, color, line));
        }
    }

    private double slide(String label, double value, Scale scale, String shown) {
        return sheet.row(CONTROL_HEIGHT)
                .map(box -> {
                    sheet.fill(box, CONTROL_RADIUS, background(box));
                    sheet.fill(box.slice(0, box.width() * (float) scale.shareOf(value)), CONTROL_RADIUS, FILLED);
                    pair(box.inset(TEXT_INSET, 0), TEXT, label, shown);
                    return sheet.isHeld(box) ? scale.valueAt((sheet.pointerX() - box.x()) / box.width()) : value;
                })
                .orElse(value);
    }

    private int steps(Box box, String label, int value) {
        Box text = box.slice(0, box.width() - 2 * (SWITCH_WIDTH + GAP));
        sheet.fill(text, CONTROL_RADIUS, CONTROL);
        pair(text.inset(TEXT_INSET, 0), TEXT, label, Integer.toString(value));
        boolean less = chip(box.slice(text.width() + GAP, SWITCH_WIDTH), "−", false);
        boolean more = chip(box.rightmost(SWITCH_WIDTH), "+", false);
        return (more ? 1 : 0) - (less ? 1 : 0);
    }

    private void fold(Box box, String name) {
        sheet.fill(box, CONTROL_RADIUS, background(box));
        if (sheet.isClicked(box) && !opened.remove(name)) {
            opened.add(name);
        }
    }

    private boolean chip(Box box, String label, boolean lit) {
        sheet.fill(box, CONTROL_RADIUS, lit ? ACCENT : background(box));
        sheet.text(box, Face.BODY, CENTRE, lit ? ON_ACCENT : TEXT, label);
        return sheet.isClicked(box);
    }

    private void pair(Box box, int nameColor, String name, String value) {
        float nameWidth = Math.max(0, box.width() - sheet.fonts.width(Face.BODY, value) - GAP);
        sheet.text(box.slice(0, nameWidth), Face.BODY, LEFT, nameColor, name);
        sheet.text(box, Face.BODY, RIGHT, TEXT, value);
    }

    private int background(Box box) {
        return sheet.isHovered(box) ? CONTROL_HOVERED : CONTROL;
    }
}
