package org.lifeline.testing;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.paste.Paste;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** Seeded edits of every kind, with texts that are awkward for some file format. */
public final class RandomEdits {
    private static final List<String> TEXTS = List.of(
            "",
            "7",
            "007",
            "1E3",
            "0.25",
            "-3",
            "1,250",
            "NA",
            "=1+1",
            "'quoted",
            "<b>&amp;\"",
            "_x0041_",
            " padded ",
            "Z\u00fcrich \u6c34",
            "two\nlines",
            "tab\there",
            "\u0001",
            "pump_1",
            "Pump",
            "12345678901234567890");

    private RandomEdits() {}

    public static Edit next(Random random, Worksheets sheets) {
        SheetName sheet = SheetName.values()[random.nextInt(SheetName.values().length)];
        Table table = sheets.table(sheet);
        int rows = table.rows().size();
        int row = random.nextInt(Math.max(1, rows));
        int position = random.nextInt(table.offeredHeaders().size());
        TreeSet<Integer> some =
                random.ints(2, 0, Math.max(1, rows)).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<Integer> shuffled = IntStream.range(0, rows).boxed().collect(Collectors.toList());
        Collections.shuffle(shuffled, random);
        String typed = CellEdits.normalise(
                text(random), table.withHeaders(table.offeredHeaders()).columnAt(position), Locale.ROOT);
        return switch (random.nextInt(rows == 0 ? 3 : 10)) {
            case 0 -> CellEdits.type("Type", sheet, List.of(new CellEdits.Change(row, position, typed)));
            case 1 ->
                paste(
                        sheets,
                        List.of(List.of(text(random), text(random)), List.of(text(random))),
                        new Paste.Target(sheet, offset -> rows + offset - Math.min(1, rows), position, 1, 1));
            case 2 -> RowEdits.insert(sheet, row, 1 + random.nextInt(2));
            case 3 -> RowEdits.duplicate(sheet, some);
            case 4 -> RowEdits.delete(sheet, some);
            case 5 -> RowEdits.move(sheet, row, row, random.nextBoolean() ? 1 : -1);
            case 6 -> RowEdits.reorder(sheet, shuffled);
            case 7 -> RowEdits.deleteWithLinks(Set.of(row));
            case 8 ->
                Edit.ofSetting(
                        random.nextBoolean() ? Setting.MODEL_NAME : Setting.SCENARIO_NAME,
                        List.of("name " + random.nextInt(3)));
            default -> new RenameEdits.Name(RenameEdits.TYPE, "Pump", "").renameTo("Pump " + random.nextInt(3));
        };
    }

    /** A paste that is refused changes nothing. */
    private static Edit paste(Worksheets sheets, List<List<String>> block, Paste.Target target) {
        try {
            return Paste.of(new DocumentContents(sheets, Config.EMPTY), block, target, Locale.ROOT)
                    .edit();
        } catch (InputException refused) {
            return new Edit("Paste", contents -> contents);
        }
    }

    private static String text(Random random) {
        return TEXTS.get(random.nextInt(TEXTS.size()));
    }
}
