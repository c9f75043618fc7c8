package org.lifeline.ui.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lifeline.model.config.Setting;

/** The parts of the Scenario form, and the part in which each setting stands. */
enum FormSection {
    HAZARD("Hazard", false),
    READING("How the file is read", true),
    FOCAL("Focal scenarios", false),
    SYSTEM("System", false),
    PRECISION("Precision", false),
    ASSUMPTIONS("Assumptions", false),
    DAMAGE_STATES("System states and positions", true),
    REPAIRS("Repairs", true),
    RISK("Annual risk", true),
    MONEY("Money", true),
    WEAK_POINTS("Weak points", true),
    OUTPUT("Output files", true),
    SIRA("SIRA's other keys", true);

    /** Those that stand elsewhere than with the rest of their group. */
    private static final Map<FormSection, Set<Setting>> MOVED = Map.of(
            HAZARD,
                    Set.of(
                            Setting.HAZARD_INPUT_FILE,
                            Setting.FACILITY_LONGITUDE,
                            Setting.FACILITY_LATITUDE,
                            Setting.SHAKEMAP_FIELDS,
                            Setting.SHAKEMAP_CLUSTERED_SOIL,
                            Setting.HAZARD_CATALOGUE_YEARS),
            FOCAL, Set.of(Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS, Setting.SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES),
            SYSTEM, Set.of(Setting.MODEL_NAME, Setting.SYSTEM_CLASS),
            PRECISION, Set.of(Setting.HAZARD_NUM_SAMPLES, Setting.RANDOM_SEED, Setting.UNCERTAINTY_TRIALS),
            SIRA,
                    Set.of(
                            Setting.SCENARIO_NAME,
                            Setting.CONFIGURATION_ID,
                            Setting.SYSTEM_SUBCLASS,
                            Setting.SYSTEM_COMMODITY_FLOW_TYPES,
                            Setting.SYSTEM_CLASSES,
                            Setting.RECOVERY_METHOD,
                            Setting.NUM_REPAIR_STREAMS,
                            Setting.RESTORATION_TIME_MAX,
                            Setting.RESTORATION_TIME_STEP,
                            Setting.RESTORATION_PCT_CHECKPOINTS,
                            Setting.RESTORATION_PLAN_BASIS,
                            Setting.SWITCH_FIT_RESTORATION_DATA,
                            Setting.SYS_CONF_FILE_NAME,
                            Setting.SWITCH_MULTIPROCESS,
                            Setting.SWITCH_RUN_CONTEXT));

    final String title;

    /** True if it is closed until it is wanted. */
    final boolean folds;

    FormSection(String title, boolean folds) {
        this.title = title;
        this.folds = folds;
    }

    /** True if its settings have their fields beside the answers that they change. */
    boolean isOnAnotherPage() {
        return this == RISK || this == MONEY || this == WEAK_POINTS;
    }

    List<Setting> settings() {
        return Arrays.stream(Setting.values())
                .filter(setting -> of(setting) == this)
                .toList();
    }

    static FormSection of(Setting setting) {
        return MOVED.entrySet().stream()
                .filter(section -> section.getValue().contains(setting))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(
                        switch (setting.group()) {
                            case HAZARD, SWEEP -> HAZARD;
                            case HAZARD_FILE -> READING;
                            case SYSTEM -> DAMAGE_STATES;
                            case ASSUMPTIONS -> ASSUMPTIONS;
                            case RESTORATION, REPAIR_PLAN -> REPAIRS;
                            case RISK -> RISK;
                            case MONEY -> MONEY;
                            case WEAK_POINTS -> WEAK_POINTS;
                            case RUN -> OUTPUT;
                            case SCENARIO -> SIRA;
                        });
    }
}
