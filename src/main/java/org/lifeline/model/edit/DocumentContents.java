package org.lifeline.model.edit;

import java.util.List;
import java.util.Optional;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.StudyData;
import org.lifeline.model.study.StudySection;

/**
 * All that a user can edit: the worksheets, the config and the sections of {@code study.json}. An immutable value.
 *
 * @param alternative present if the worksheets and the config are an alternative's. Only {@link #base()} is ever saved
 */
public record DocumentContents(Worksheets sheets, Config config, StudyData studyData, Optional<Active> alternative) {
    /** The name of the alternative that is shown, and the base that it changes. */
    public record Active(String name, Worksheets baseSheets, Config baseConfig) {}

    /** Contents that keep nothing else. An edit must use the {@code with} methods instead, which lose nothing. */
    public DocumentContents(Worksheets sheets, Config config) {
        this(sheets, config, StudyData.EMPTY, Optional.empty());
    }

    public DocumentContents withSheets(Worksheets changed) {
        return new DocumentContents(changed, config, studyData, alternative);
    }

    public DocumentContents withConfig(Config changed) {
        return new DocumentContents(sheets, changed, studyData, alternative);
    }

    public DocumentContents withStudyData(StudyData changed) {
        return new DocumentContents(sheets, config, changed, alternative);
    }

    /** The model and the config as their files are to hold them, with all the sections. */
    public DocumentContents base() {
        return alternative
                .map(own -> new DocumentContents(own.baseSheets(), own.baseConfig(), studyData, Optional.empty()))
                .orElse(this);
    }

    public Optional<String> alternativeName() {
        return alternative.map(Active::name);
    }

    /** These contents, marked as an alternative to others. */
    public DocumentContents asAlternative(String name, DocumentContents base) {
        return new DocumentContents(sheets, config, studyData, Optional.of(new Active(name, base.sheets, base.config)));
    }

    public <T> T get(StudySection<T> section) {
        return studyData.get(section);
    }

    public <T> DocumentContents with(StudySection<T> section, T value) {
        return withStudyData(studyData.with(section, value));
    }

    /** True if the same was entered in both, whatever their formulas have come to since. */
    public boolean hasSameEntries(DocumentContents other) {
        return studyData.equals(other.studyData) && hasSameModel(other);
    }

    /** True if the worksheets and the config have the same entries, so that a run would give the same results. */
    public boolean hasSameModel(DocumentContents other) {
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
