package org.lifeline.model.edit;

import java.util.List;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;

/** All that a user can edit: the worksheets and the config. An immutable value. */
public record DocumentContents(Worksheets sheets, Config config) {
    public DocumentContents withSheets(Worksheets changed) {
        return new DocumentContents(changed, config);
    }

    /** True if the same was entered in both, whatever their formulas have come to since. */
    public boolean hasSameEntries(DocumentContents other) {
        return config.equals(other.config) && sheets.hasSameEntries(other.sheets);
    }

    /** True if the setting is edited in system_meta. The time unit is not, since the config's is a setting of its own. */
    public static boolean isKeptInModel(Setting setting) {
        return setting.belongsToModel() && setting != Setting.RESTORATION_TIME_UNIT;
    }

    /** The intensity measure as typed, even while the scenario has errors. */
    public IntensityMeasure measure() {
        return new IntensityMeasure(
                textOrDefault(Setting.HAZARD_INTENSITY_MEASURE_PARAM),
                textOrDefault(Setting.HAZARD_INTENSITY_MEASURE_UNIT));
    }

    /** The unit of the recovery parameters, as typed. */
    public String modelTimeUnit() {
        return sheets.rowOf(Setting.RESTORATION_TIME_UNIT)
                .flatMap(row -> row.text(Column.META_VALUE))
                .orElse(textOrDefault(Setting.RESTORATION_TIME_UNIT));
    }

    private String textOrDefault(Setting setting) {
        return texts(setting).stream().findFirst().orElse(setting.defaults().get(0));
    }

    /** The setting's texts as typed, from wherever they count; none if it is unset. */
    public List<String> texts(Setting setting) {
        List<String> own = setting.belongsToModel()
                ? sheets.rowOf(setting).flatMap(row -> row.text(Column.META_VALUE)).stream()
                        .toList()
                : List.of();
        List<String> copy = config.texts(setting);
        return copy.isEmpty() || (isKeptInModel(setting) && !own.isEmpty()) ? own : copy;
    }
}
