package org.lifeline.model.check;

import static org.lifeline.model.config.Setting.HAZARD_INTENSITY_MEASURE_MAX;
import static org.lifeline.model.config.Setting.HAZARD_INTENSITY_MEASURE_MIN;
import static org.lifeline.model.config.Setting.HAZARD_INTENSITY_MEASURE_STEP;
import static org.lifeline.model.config.Setting.RESTORATION_TIME_UNIT;
import static org.lifeline.model.config.Setting.SYSTEM_CLASS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.SystemClass;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;
import org.lifeline.model.value.ValueType;

/** Checks a config together with the model's system_meta, and merges the two into a scenario. */
public final class ScenarioCheck {
    private static final Pattern ACCELERATION = Pattern.compile("^(pga|pfa|pha|zpa|p?sa|avgsa)|accel");

    private final List<Problem> problems = new ArrayList<>();
    private final GivenSettings config;
    private final GivenSettings model;
    private final Scenario scenario;

    /** @param modelFile the model's file name, which also names a model that has no MODEL_NAME */
    public ScenarioCheck(Config typedConfig, String configFile, Worksheets sheets, String modelFile) {
        config = GivenSettings.inConfig(typedConfig, configFile, problems);
        model = GivenSettings.inModel(sheets, modelFile, problems);
        scenario = merge(config, model, modelFile.replaceFirst("\\.[^.]*$", ""));
        // The sweep's ends are compared only while none has fallen back on its default through a fault.
        if (isRunnable()) {
            checkHazard();
        }
        checkSystem(sheets);
        checkUnit();
        checkRiskSource();
        checkCorrelation();
        MoneyCheck.check(scenario, config);
        MeasureCheck.checkText(scenario, config);
        if (scenario.text(Setting.LEVEE_POINTS).isPresent()
                && scenario.leveePoints().isEmpty()) {
            config.error(
                    Setting.LEVEE_POINTS, "These points are no curve.", "Give two or more, each at a load of its own.");
        }
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Absent if an error stops the simulation. */
    public Optional<Scenario> scenario() {
        return isRunnable() ? Optional.of(scenario) : Optional.empty();
    }

    /** Adds an error for each measure of a type that the settings cannot serve, and returns true if there is none. */
    public boolean checkMeasures(Facility facility) {
        MeasureCheck.check(facility, scenario, config);
        return isRunnable();
    }

    /**
     * Adds a warning for each focal scenario that names nothing.
     *
     * @param atSite the scenario, with the site's hazard
     */
    public void checkFocalScenarios(Hazard hazard, Scenario atSite) {
        for (Scenario.Focal focal : atSite.focalScenarios()) {
            if (FocalScenario.of(focal, hazard, atSite).isEmpty()) {
                ValueType.Objection objection = FocalScenario.objection(focal.intensityOrEvent(), hazard, atSite);
                config.warning(Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS, objection.what(), objection.remedy());
            }
        }
    }

    /**
     * Adds a warning for too few samples, and for a sweep that misses the curves.
     *
     * @param exposure what {@link ExposureCheck} found
     */
    public void checkPrecision(Worksheets sheets, Facility facility, Hazard hazard, List<Problem> exposure) {
        new PrecisionCheck(scenario.sampling(facility), config).check(sheets, facility, hazard, exposure);
    }

    private boolean isRunnable() {
        return problems.stream().noneMatch(problem -> problem.stops(AnalysisKind.SIMULATION));
    }

    private static Scenario merge(GivenSettings config, GivenSettings model, String fallbackName) {
        Map<Setting, List<String>> merged = new EnumMap<>(Setting.class);
        merged.put(Setting.MODEL_NAME, List.of(fallbackName));
        for (Setting setting : Setting.values()) {
            Optional<List<String>> own = model.get(setting);
            Optional<List<String>> copy = config.get(setting);
            boolean timeUnit = setting == RESTORATION_TIME_UNIT;
            (timeUnit ? copy.or(() -> own) : own.or(() -> copy)).ifPresent(texts -> merged.put(setting, texts));
            if (own.isPresent()
                    && copy.isPresent()
                    && !Names.key(own.get().get(0)).equals(Names.key(copy.get().get(0)))) {
                String said = Names.quote(own.get().get(0));
                config.outdatedCopy(
                        setting,
                        own.get().get(0),
                        timeUnit
                                ? "The model's recovery times are in " + said + "; results are converted to this unit."
                                : "The model's system_meta says " + said + ", which is used."
                                        + (setting == Setting.HAZARD_INTENSITY_MEASURE_UNIT
                                                ? " The config's intensities are read in that unit, and are not converted."
                                                : ""));
            }
        }
        List<String> modelUnit = model.get(RESTORATION_TIME_UNIT)
                .or(() -> config.get(RESTORATION_TIME_UNIT))
                .orElse(RESTORATION_TIME_UNIT.defaults());
        return new Scenario(merged, modelUnit.get(0));
    }

    private void checkHazard() {
        int names = scenario.texts(Setting.SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES).size();
        if (names > 0 && names != scenario.focalScenarios().size()) {
            config.warning(
                    Setting.SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES,
                    "There are " + Names.count(names, "name") + " for "
                            + Names.count(scenario.focalScenarios().size(), "focal scenario") + ".",
                    "Give one name for each.");
        }
        if (scenario.usesHazardFile()) {
            if (scenario.text(Setting.HAZARD_INPUT_FILE).isEmpty()) {
                config.error(
                        Setting.HAZARD_INPUT_FILE,
                        "The input method is hazard_file, but no file is named.",
                        "Name a file of events, or a ShakeMap's grid.");
            }
            return;
        }
        if (config.get(Setting.HAZARD_INPUT_METHOD).isEmpty()
                && config.get(Setting.HAZARD_INPUT_FILE).isPresent()) {
            config.warning(
                    Setting.HAZARD_INPUT_FILE,
                    "The file is not used, since the input method is a sweep by default.",
                    "Set HAZARD_INPUT_METHOD to hazard_file to use it.");
        }
        double steps = scenario.sweepSteps();
        if (steps < 0) {
            config.error(
                    HAZARD_INTENSITY_MEASURE_MAX,
                    "The sweep ends below its start, "
                            + scenario.texts(HAZARD_INTENSITY_MEASURE_MIN).get(0) + ".",
                    "Give a maximum above the minimum.");
        } else if (Math.rint(steps) + 1 > SizeLimits.INTENSITY_LEVELS) {
            config.error(
                    HAZARD_INTENSITY_MEASURE_STEP,
                    "The sweep is past the limit of " + Names.count(SizeLimits.INTENSITY_LEVELS, "intensity level")
                            + ".",
                    "Use a larger step or a narrower range.");
        } else if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
            config.warning(
                    HAZARD_INTENSITY_MEASURE_STEP,
                    "The step does not divide the range, so the sweep has "
                            + Names.count(scenario.sweep().levels().length, "evenly spaced level")
                            + " from end to end.",
                    "Use a step that divides the range.");
        }
    }

    private void checkSystem(Worksheets sheets) {
        Optional<String> name = scenario.text(SYSTEM_CLASS);
        if (scenario.systemClass() == SystemClass.OTHER
                && scenario.texts(Setting.SYSTEM_DAMAGE_STATE_BOUNDS).isEmpty()) {
            source(SYSTEM_CLASS)
                    .warning(
                            SYSTEM_CLASS,
                            (name.isEmpty() ? "No SYSTEM_CLASS is given" : "This class is not a known one")
                                    + ", so the general bounds " + SystemClass.OTHER.bounds() + " apply.",
                            Names.suggestion(name.orElse(""), SystemClass.knownNames())
                                    + "Name a known class, or set SYSTEM_DAMAGE_STATE_BOUNDS.");
        }
        List<String> allowed =
                scenario.texts(Setting.SYSTEM_CLASSES).stream().map(Names::key).toList();
        if (name.isPresent() && !allowed.isEmpty() && !allowed.contains(Names.key(name.get()))) {
            config.warning(
                    Setting.SYSTEM_CLASSES,
                    "The system's class, " + Names.quote(name.get()) + ", is not in this list.",
                    "Add it, or remove the list.");
        }
        if (scenario.isNetwork() && !scenario.is(Setting.SYSTEM_COMPONENT_LOCATION_CONF, "defined")) {
            source(Setting.SYSTEM_COMPONENT_LOCATION_CONF)
                    .error(
                            Setting.SYSTEM_COMPONENT_LOCATION_CONF,
                            "A network needs its components' positions.",
                            "Give pos_x and pos_y, and set SYSTEM_COMPONENT_LOCATION_CONF to defined.");
        }
        int commodities = RowGroups.by(
                        Column.COMMODITY_TYPE,
                        sheets.table(SheetName.SUPPLY_SETUP).entries())
                .size();
        if (commodities > 0
                && !scenario.text(Setting.SYSTEM_COMMODITY_FLOW_TYPES)
                        .map(Integer.toString(commodities)::equals)
                        .orElse(true)) {
            config.outdatedCopy(
                    Setting.SYSTEM_COMMODITY_FLOW_TYPES,
                    Integer.toString(commodities),
                    "The model's supply_setup has " + commodities + ", and that is used.");
        }
        checkBounds();
    }

    /** The default unit is g, which suits only an acceleration. */
    private void checkUnit() {
        Setting measure = Setting.HAZARD_INTENSITY_MEASURE_PARAM;
        Setting unit = Setting.HAZARD_INTENSITY_MEASURE_UNIT;
        if (config.get(unit).isEmpty()
                && model.get(unit).isEmpty()
                && !ACCELERATION.matcher(Names.key(scenario.measure().name())).find()) {
            source(measure)
                    .warning(
                            measure,
                            "No unit is given for this measure, so it is taken to be in g.",
                            "Set " + unit.name() + ".");
        }
    }

    private void checkCorrelation() {
        Setting group = Setting.DAMAGE_CORRELATION_GROUP;
        Setting all = Setting.DAMAGE_CORRELATION_ALL;
        if (scenario.text(group).isPresent() && scenario.number(group) < scenario.number(all)) {
            config.error(
                    group,
                    "This is below " + all.name() + ", which is "
                            + scenario.texts(all).get(0)
                            + ". A group's members are at least as correlated as any two components.",
                    "Give a value from that one to 1, or leave this empty.");
        }
    }

    private void checkRiskSource() {
        List<Setting> given = Scenario.RISK_SOURCES.stream()
                .filter(source -> config.get(source).isPresent())
                .toList();
        if (given.size() > 1 && config.get(Setting.RISK_SOURCE).isEmpty()) {
            given.subList(1, given.size())
                    .forEach(unused -> config.warning(
                            unused,
                            "This is not used, since " + given.get(0).name() + " gives the site's hazard too.",
                            "Set RISK_SOURCE to choose between them."));
        }
    }

    private void checkBounds() {
        List<String> given = scenario.texts(Setting.SYSTEM_DAMAGE_STATE_BOUNDS);
        double highest = given.stream()
                .mapToDouble(text -> Numbers.parse(text).orElseThrow())
                .max()
                .orElse(0);
        // Only a loss can exceed 1.
        if (highest > (scenario.basis() == FragilityBasis.LOSS ? PercentageCheck.GREATEST_USUAL_RATIO : 1)
                || scenario.stateBounds().get(0) > 1) {
            config.error(
                    Setting.SYSTEM_DAMAGE_STATE_BOUNDS,
                    "The bounds look like percentages.",
                    "Give them as fractions, such as 0.4 for 40%.");
            config.offerFractions(Setting.SYSTEM_DAMAGE_STATE_BOUNDS, given);
            return;
        }
        int states = scenario.stateNames().size();
        // SIRA's own lists end with an extra 1.
        boolean fits = given.isEmpty()
                || given.size() == states
                || (given.size() == states + 1 && given.get(states).equals("1"));
        List<Double> bounds = scenario.stateBounds();
        if (!fits || IntStream.range(1, states).anyMatch(i -> bounds.get(i) <= bounds.get(i - 1))) {
            config.error(
                    Setting.SYSTEM_DAMAGE_STATE_BOUNDS,
                    "These are not " + states + " rising bounds.",
                    "Give one for each of " + String.join(", ", scenario.stateNames()) + ".");
        }
    }

    private GivenSettings source(Setting setting) {
        return config.get(setting).isPresent() && model.get(setting).isEmpty() ? config : model;
    }
}
