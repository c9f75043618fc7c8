package org.lifeline.model.alternative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.NamedEdits;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/** A named list of changes to the base model and its config. */
public record Alternative(String name, List<Change> changes) implements NamedEdits {
    private static final int LONGEST_FOLDER = 40;
    private static final int ROWS_NAMED = 5;

    public Alternative {
        changes = List.copyOf(changes);
    }

    /** The contents with the changes made, and what each of them did, in the order of the list. */
    private record Applied(DocumentContents contents, List<Effect> effects) {}

    @Override
    public List<Edit> edits() {
        return List.of(new Edit(name, base -> applied(base).contents()));
    }

    public List<Effect> effectsOn(DocumentContents base) {
        return applied(base).effects();
    }

    /** A warning for each sheet in which changes have lost their rows. */
    public List<Problem> problemsOn(DocumentContents base) {
        Map<String, List<Effect>> groups = effectsOn(base).stream()
                .filter(effect -> effect.outcome().needsAttention())
                .collect(Collectors.groupingBy(
                        effect -> effect.outcome() + sheetOf(effect), LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .map(effects -> {
                    List<String> rows =
                            effects.stream().map(Effect::label).distinct().toList();
                    return Problem.warning(
                            "Alternative " + Names.quote(name),
                            sheetOf(effects.get(0)) + ", "
                                    + rows.stream()
                                            .limit(ROWS_NAMED)
                                            .map(Names::quote)
                                            .collect(Collectors.joining(", "))
                                    + (rows.size() > ROWS_NAMED ? " and " + (rows.size() - ROWS_NAMED) + " more" : "")
                                    + ": " + effects.get(0).outcome().remark(),
                            "Mend the base, or revert the change under Alternatives > List Changes.");
                })
                .toList();
    }

    private static String sheetOf(Effect effect) {
        return effect.row().map(row -> row.sheet().tabName()).orElse("config");
    }

    /** The folder of its results. Any system allows the name, and no other alternative's is the same. */
    public String folderName() {
        String plain = name.toLowerCase(Locale.ROOT).replace(' ', '_');
        String safe = plain.replaceAll("[^a-z0-9_+-]+", "_");
        return "alternative_"
                + (safe.equals(plain) && safe.length() <= LONGEST_FOLDER
                        ? safe
                        : safe.substring(0, Math.min(safe.length(), LONGEST_FOLDER)) + "_"
                                + Integer.toHexString(plain.hashCode()));
    }

    /**
     * The alternative whose changes lead from the base to these contents. Changes that do nothing at present are kept,
     * since the base may change back.
     */
    Alternative leadingTo(DocumentContents edited, DocumentContents base, List<Change> ofSheets) {
        List<Change> all = new ArrayList<>(ofSheets);
        for (Setting setting : Setting.values()) {
            if (!edited.config().texts(setting).equals(base.config().texts(setting))) {
                all.add(new Change.SettingValue(setting.name(), edited.config().texts(setting)));
            }
        }
        Set<Change> targets = all.stream().map(Alternative::target).collect(Collectors.toSet());
        for (Effect old : effectsOn(base)) {
            boolean overtaken = targets.contains(target(old.change()))
                    || old.row()
                            .map(Change.DeletedRow::new)
                            .filter(targets::contains)
                            .isPresent();
            if (!overtaken && (old.outcome().isLeftOut() || old.outcome() == Effect.Outcome.SAME_AS_BASE)) {
                all.add(old.change());
            }
        }
        return new Alternative(name, inOrder(all));
    }

    /** The change without its value. */
    private static Change target(Change change) {
        if (change instanceof Change.Cell cell) {
            return new Change.Cell(cell.row(), cell.column(), "");
        }
        return change instanceof Change.SettingValue setting
                ? new Change.SettingValue(setting.key(), List.of())
                : change;
    }

    /** An order that does not depend on that of the base's rows. Added rows keep their own. */
    private static List<Change> inOrder(List<Change> all) {
        return Stream.<Stream<? extends Change>>of(
                        only(Change.Cell.class, all)
                                .sorted(Comparator.comparing(Change.Cell::row, RowId.ORDER)
                                        .thenComparing(Change.Cell::column)),
                        only(Change.DeletedRow.class, all)
                                .sorted(Comparator.comparing(Change.DeletedRow::row, RowId.ORDER)),
                        only(Change.AddedRow.class, all),
                        only(Change.SettingValue.class, all).sorted(Comparator.comparing(Change.SettingValue::key)))
                .<Change>flatMap(part -> part)
                .toList();
    }

    private static <T extends Change> Stream<T> only(Class<T> kind, List<Change> all) {
        return all.stream().filter(kind::isInstance).map(kind::cast);
    }

    private Applied applied(DocumentContents base) {
        Map<SheetName, ChangedSheet> sheets = new EnumMap<>(SheetName.class);
        Function<RowId, ChangedSheet> sheetOf = row -> sheets.computeIfAbsent(
                row.sheet(), own -> new ChangedSheet(base.sheets().table(own)));
        Map<Change, Effect> effects = new HashMap<>();
        only(Change.Cell.class, changes)
                .forEach(cell -> effects.put(cell, sheetOf.apply(cell.row()).set(cell)));
        only(Change.DeletedRow.class, changes)
                .forEach(row -> effects.put(row, sheetOf.apply(row.row()).delete(row)));
        only(Change.AddedRow.class, changes)
                .forEach(row -> effects.put(row, sheetOf.apply(row.row()).add(row)));
        Config config = base.config();
        for (Change.SettingValue change :
                only(Change.SettingValue.class, changes).toList()) {
            Optional<Setting> setting = Setting.named(change.key());
            List<String> old = setting.map(base.config()::texts).orElse(List.of());
            Effect.Outcome outcome = setting.isEmpty()
                    ? Effect.Outcome.NO_SETTING
                    : old.equals(change.texts()) ? Effect.Outcome.SAME_AS_BASE : Effect.Outcome.MADE;
            effects.put(change, new Effect(change, outcome, String.join("; ", old)));
            config = outcome == Effect.Outcome.MADE ? config.with(setting.get(), change.texts()) : config;
        }
        Worksheets changed = base.sheets();
        for (ChangedSheet sheet : sheets.values()) {
            changed = changed.with(sheet.table());
        }
        return new Applied(
                base.withSheets(changed).withConfig(config),
                changes.stream()
                        .map(change -> Objects.requireNonNull(effects.get(change)))
                        .toList());
    }
}
