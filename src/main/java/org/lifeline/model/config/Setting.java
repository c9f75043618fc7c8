package org.lifeline.model.config;

import static org.lifeline.model.config.SettingDeclaration.listOf;
import static org.lifeline.model.config.SettingDeclaration.single;
import static org.lifeline.model.value.ValueTypes.COUNT;
import static org.lifeline.model.value.ValueTypes.NOT_NEGATIVE;
import static org.lifeline.model.value.ValueTypes.NUMBER;
import static org.lifeline.model.value.ValueTypes.POSITIVE;
import static org.lifeline.model.value.ValueTypes.TEXT;
import static org.lifeline.model.value.ValueTypes.YES_NO;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ReturnPeriod;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;

/** The schema of a config. Each constant's name is the key that SIRA reads; the aliases are its older names. */
public enum Setting {
    SCENARIO_NAME(Group.SCENARIO, "Scenario name", single(TEXT), "Names the scenario in run.json."),
    CONFIGURATION_ID(Group.SCENARIO, "Configuration id", single(TEXT), "Your own reference, recorded in run.json."),
    HAZARD_NUM_SAMPLES(
            Group.SCENARIO,
            "Samples",
            single(new ValueType.NumberOrWord(COUNT, "auto")).orElse("500").alias("NUM_SAMPLES"),
            "Monte Carlo samples at each intensity or event. With auto, no mean or probability has a standard error above 0.002."),
    RANDOM_SEED(
            Group.SCENARIO,
            "Random seed",
            single(ValueTypes.WHOLE).orElse("1"),
            "The same seed gives the same results."),
    SCENARIO_FOCAL_HAZARD_SCENARIOS(
            Group.SCENARIO,
            "Focal scenarios",
            listOf(TEXT)
                    .alias("FOCAL_HAZARD_SCENARIOS", "SCENARIO_HAZARD_VALUES")
                    .need(AnalysisKind.DESCRIPTION),
            "Intensities, event ids, or return periods such as 475 years, to analyse and to mark on the charts."),
    SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES(
            Group.SCENARIO,
            "Focal scenario names",
            listOf(TEXT).alias("FOCAL_HAZARD_SCENARIO_NAMES").need(AnalysisKind.DESCRIPTION),
            "A name for each focal scenario, in the same order."),

    HAZARD_TYPE(
            Group.HAZARD,
            "Hazard type",
            single(ValueType.Choice.of("earthquake", "tropical cyclone=cyclone", "flood"))
                    .orElse("earthquake")
                    .need(AnalysisKind.DESCRIPTION),
            "Labels the charts. Only a flood's hazard file may hold dry sites and intensities below 0."),
    HAZARD_INTENSITY_MEASURE_PARAM(
            Group.HAZARD,
            "Intensity measure",
            single(TEXT).orElse("PGA").inModel().alias("INTENSITY_MEASURE_PARAM", "HAZARD_TRANSFER_PARAM"),
            "The quantity on the intensity axis."),
    HAZARD_INTENSITY_MEASURE_UNIT(
            Group.HAZARD,
            "Intensity unit",
            single(TEXT).orElse("g").inModel().alias("INTENSITY_MEASURE_UNIT", "HAZARD_TRANSFER_UNIT"),
            "The unit of the curves. A hazard file that names another unit is converted to it."),
    INTENSITY_RATIOS(
            Group.HAZARD,
            "Other measures",
            single(TEXT),
            "For types with an intensity_measure of their own: its value where the model's measure is 1, as in PGV:95; SA(1.0):0.9."),
    HAZARD_INPUT_METHOD(
            Group.HAZARD,
            "Simulate",
            single(ValueType.Choice.of("calculated_array=hazard_array", "hazard_file=scenario_file"))
                    .orElse("calculated_array"),
            "A sweep over a range of intensities, or the events in a file."),
    HAZARD_INTENSITY_MEASURE_MIN(
            Group.SWEEP,
            "From",
            single(NUMBER).orElse("0").alias("INTENSITY_MEASURE_MIN", "PGA_MIN"),
            "The sweep's first intensity."),
    HAZARD_INTENSITY_MEASURE_MAX(
            Group.SWEEP,
            "To",
            single(NUMBER).orElse("1.5").alias("INTENSITY_MEASURE_MAX", "PGA_MAX"),
            "The sweep's last intensity."),
    HAZARD_INTENSITY_MEASURE_STEP(
            Group.SWEEP,
            "Step",
            single(POSITIVE).orElse("0.01").alias("INTENSITY_MEASURE_STEP", "PGA_STEP"),
            "The distance between the sweep's levels."),
    HAZARD_INPUT_FILE(
            Group.HAZARD_FILE,
            "File",
            single(TEXT).alias("SCENARIO_FILE"),
            "The events, as CSV, gzipped CSV or Parquet; or a ShakeMap's grid.xml, also zipped."),
    FACILITY_LONGITUDE(
            Group.HAZARD_FILE,
            "Facility's longitude",
            single(NUMBER),
            "Where the facility is on the ShakeMap, in degrees. West is negative."),
    FACILITY_LATITUDE(Group.HAZARD_FILE, "Facility's latitude", single(NUMBER), "In degrees. South is negative."),
    SHAKEMAP_FIELDS(
            Group.HAZARD_FILE,
            "Fields",
            single(new ValueType.Numeric(
                            value -> value >= 0 && value <= 10_000 && value == Math.rint(value),
                            "a whole number from 0 to 10,000"))
                    .orElse("0"),
            "0 runs the ShakeMap's own values. With 200 or so, the map's uncertainty counts too."),
    SHAKEMAP_CLUSTERED_SOIL(
            Group.HAZARD_FILE,
            "Clustered soil",
            single(YES_NO).orElse("no"),
            "Whether like soils (Vs30) lie together over wide areas, so that the fields are correlated further."),
    HAZARD_SITE_FILE(
            Group.HAZARD_FILE,
            "Site file",
            single(TEXT),
            "OpenQuake's sitemesh; by default the one beside a gmf-data file."),
    HAZARD_INPUT_DIR(
            Group.HAZARD_FILE, "Folder", single(TEXT), "Where to look for it before the project's input folder."),
    HAZARD_INPUT_HEADER(
            Group.HAZARD_FILE,
            "Intensity column",
            single(TEXT),
            "The column of intensities in a long file; by default, the intensity measure's."),
    HAZARD_EVENT_COLUMNS(
            Group.HAZARD_FILE,
            "Event columns",
            listOf(TEXT),
            "The columns of a wide file that are events, such as flood_*; by default, their headers decide."),
    HAZARD_SCALING_FACTOR(
            Group.HAZARD_FILE,
            "Scaling factor",
            single(POSITIVE).orElse("1"),
            "Multiplies every intensity in the file, in place of any conversion of its unit."),
    HAZARD_CATALOGUE_YEARS(
            Group.HAZARD_FILE,
            "Catalogue's years",
            single(POSITIVE),
            "The years that the events stand for. With it, a run gives the average annual loss."),

    MODEL_NAME(
            Group.SYSTEM,
            "Model name",
            single(TEXT).inModel(),
            "Names the model on charts; by default, its file's name."),
    SYSTEM_CLASS(
            Group.SYSTEM,
            "System class",
            single(TEXT).inModel(),
            "Sets the system's damage states, their bounds and the basis."),
    SYSTEM_SUBCLASS(Group.SYSTEM, "Subclass", single(TEXT).inModel(), "A description, recorded in run.json."),
    SYSTEM_INFRASTRUCTURE_LEVEL(
            Group.SYSTEM,
            "Level",
            single(ValueType.Choice.of("facility", "network"))
                    .orElse("facility")
                    .inModel()
                    .alias("INFRASTRUCTURE_LEVEL"),
            "A network's positions are longitude and latitude."),
    SYSTEM_COMPONENT_LOCATION_CONF(
            Group.SYSTEM,
            "Positions",
            single(ValueType.Choice.of("defined", "undefined"))
                    .orElse("undefined")
                    .inModel()
                    .alias("COMPONENT_LOCATION_CONF")
                    .need(AnalysisKind.POSITION),
            "Whether pos_x and pos_y are given. A network needs them."),
    SYSTEM_FRAGILITY_BASIS(
            Group.SYSTEM,
            "Fragility basis",
            single(ValueType.Choice.of("loss", "output", "class_failure")),
            "The basis that is fitted; by default class_failure for a substation and loss otherwise."),
    SYSTEM_DAMAGE_STATE_BOUNDS(
            Group.SYSTEM,
            "Damage state bounds",
            listOf(POSITIVE),
            "One rising bound for each system damage state, in place of the class's."),
    SYSTEM_COMMODITY_FLOW_TYPES(
            Group.SYSTEM,
            "Commodities",
            single(COUNT).alias("COMMODITY_FLOW_TYPES").need(AnalysisKind.DESCRIPTION),
            "Checked against the commodities in supply_setup, which decide."),
    SYSTEM_CLASSES(
            Group.SYSTEM,
            "Allowed classes",
            listOf(TEXT).need(AnalysisKind.DESCRIPTION),
            "A system class outside this list gets a warning."),

    OUTPUT_RULE(
            Group.ASSUMPTIONS,
            "Output rule",
            single(ValueType.Choice.of("per_line", "shared")).orElse("per_line"),
            "With shared, the lines compete for the network in order of priority. With per_line, SIRA's rule, each has it to itself."),
    DAMAGE_CORRELATION_ALL(
            Group.ASSUMPTIONS,
            "Correlation of all",
            single(ValueTypes.FRACTION).orElse("0"),
            "How far any two components tend to fail together, from 0 (independently) to 1. "),
    DAMAGE_CORRELATION_GROUP(
            Group.ASSUMPTIONS,
            "Correlation in a group",
            single(ValueTypes.FRACTION),
            "How far components of one type, or of one correlation_group, tend to fail together. By default, as all do. "),
    UNCERTAINTY_TRIALS(
            Group.ASSUMPTIONS,
            "Uncertainty trials",
            single(new ValueType.Numeric(
                            value -> value >= 10 && value <= 20_000 && value == Math.rint(value),
                            "a whole number from 10 to 20,000"))
                    .orElse("200"),
            "The number of sets of medians that are tried, where types have a beta_u."),

    RESTORATION_TIME_UNIT(
            Group.RESTORATION,
            "Time unit",
            single(ValueType.Choice.of("hours=hour", "days=day", "weeks=week", "months=month", "years=year"))
                    .orElse("days")
                    .inModel()
                    .alias("TIME_UNIT"),
            "The unit of restoration times in the results."),
    RECOVERY_METHOD(
            Group.RESTORATION,
            "Recovery method",
            single(ValueType.Choice.of("max", "parallel_streams")).orElse("max"),
            "Full recovery takes the longest repair, or a schedule on so many streams."),
    NUM_REPAIR_STREAMS(
            Group.RESTORATION,
            "Repair streams",
            single(COUNT).orElse("100"),
            "Repairs that can run at once, for parallel_streams."),
    RESTORATION_STREAMS(
            Group.REPAIR_PLAN,
            "Streams to compare",
            listOf(COUNT).orElse("5", "10", "20"),
            "The numbers of streams to plan for."),
    RESTORATION_ORDER(
            Group.REPAIR_PLAN,
            "Order of repairs",
            single(ValueType.Choice.of("priority", "least_downtime")).orElse("priority"),
            "Line by line in order of priority, or the order that loses the least output."),
    RESTORATION_TIME_MAX(
            Group.REPAIR_PLAN,
            "Plot up to",
            single(POSITIVE).orElse("300").alias("RESTORE_TIME_MAX"),
            "Where plotted restoration curves end. It never clips a time."),
    RESTORATION_TIME_STEP(
            Group.REPAIR_PLAN,
            "Time step",
            single(POSITIVE).orElse("1").alias("RESTORE_TIME_STEP"),
            "The step of plotted restoration curves."),
    RESTORATION_PCT_CHECKPOINTS(
            Group.REPAIR_PLAN,
            "Checkpoints",
            single(COUNT).orElse("21").alias("RESTORE_PCT_CHKPOINTS", "RESTORATION_PCT_CHKPOINTS"),
            "The number of capacity levels whose time is reported."),
    RESTORATION_OFFSET(
            Group.REPAIR_PLAN,
            "Start of repairs",
            single(NOT_NEGATIVE).orElse("1"),
            "The time before the first repair starts."),
    COMMISSIONING_TIME(
            Group.REPAIR_PLAN,
            "Commissioning time",
            single(NOT_NEGATIVE).orElse("0"),
            "The time from a line's last repair until it is back."),
    RESTORATION_PLAN_BASIS(
            Group.REPAIR_PLAN,
            "Plan basis",
            single(ValueType.Choice.of("cautious", "expected")).orElse("cautious"),
            "Until its repair, a component works at the level that it has with 95% confidence, or at its expected one."),
    SWITCH_FIT_RESTORATION_DATA(
            Group.REPAIR_PLAN,
            "Fit restoration curves",
            single(YES_NO).orElse("no").alias("FIT_RESTORATION_DATA"),
            "Fits a curve to each system state's restoration."),

    RISK_SOURCE(
            Group.RISK,
            "Hazard given as",
            single(ValueType.Choice.of("load", "return_periods", "hazard_curve", "events")),
            "Which of the next three counts, or the scenario's events; by default the first that is given."),
    RISK_LOAD(
            Group.RISK,
            "Load distribution",
            single(new ValueType.Load()),
            "The year's greatest load, such as gumbel:3.1,0.4."),
    RISK_RETURN_PERIODS(
            Group.RISK,
            "Return periods",
            single(new ValueType.Points()),
            "Years and intensities, such as 475:0.2; 2475:0.4."),
    RISK_HAZARD_CURVE_FILE(
            Group.RISK,
            "Hazard curve file",
            single(TEXT),
            "Hazard curves from OpenQuake or USGS, or a table of annual rates; relative to the model's folder."),
    RISK_HAZARD_COLUMNS(
            Group.RISK, "Its columns", listOf(TEXT), "Which column of that table is which, such as intensity=PGA."),
    RISK_HAZARD_SITE(
            Group.RISK,
            "Its site",
            single(TEXT),
            "The site's id in that file, its number from 1, or its longitude,latitude."),
    RISK_SERVICE_LIFE(Group.RISK, "Service life", single(POSITIVE).orElse("50"), "In years."),
    LEVEE_POINTS(
            Group.RISK,
            "Levee points",
            single(new ValueType.Points()),
            "Loads and their reliability indices, such as 3:4.2; 4:2.9."),

    SYSTEM_VALUE(
            Group.MONEY,
            "Total value",
            single(new ValueType.Price(false)),
            "What it costs to replace everything, such as 4.5m. With it, losses are shown as money."),
    OUTAGE_COST(
            Group.MONEY,
            "Outage cost",
            single(new ValueType.Price(true)),
            "The cost of losing all output for one time unit of the results, by default a day."),
    CURRENCY(
            Group.MONEY,
            "Currency",
            single(new ValueType.CurrencyName()),
            "A sign or a code, such as $ or EUR. Nothing is converted."),
    DISCOUNT_RATE(
            Group.MONEY,
            "Discount rate",
            single(ValueTypes.RATE).orElse("0.04"),
            "A year's rate, such as 0.04 or 4%, at which future costs are brought to the present."),

    TOP_EVENT_INTENSITY(
            Group.WEAK_POINTS,
            "At intensity",
            single(TEXT),
            "An intensity, an event's id or a return period; by default the last focal scenario."),
    TOP_EVENT_LINE(
            Group.WEAK_POINTS,
            "Output line",
            single(TEXT),
            "The line whose failure is the top event; by default the whole system."),
    TOP_EVENT_BELOW(
            Group.WEAK_POINTS,
            "Fails below",
            single(ValueTypes.SHARE).orElse("1"),
            "The share of the undamaged output; 1 is any shortfall."),
    CUT_SET_MAX_ORDER(Group.WEAK_POINTS, "Up to order", single(COUNT).orElse("3"), "The most components in a cut set."),
    CUT_SET_CUTOFF(
            Group.WEAK_POINTS,
            "Cut-off",
            single(ValueTypes.FRACTION).orElse("0"),
            "Cut sets that are less likely are left out."),

    OUTPUT_DIR(
            Group.RUN,
            "Output folder",
            single(TEXT).orElse("output").alias("OUTPUT_DIR_NAME"),
            "Where results go, relative to the project folder."),
    SYS_CONF_FILE_NAME(Group.RUN, "Model file", single(TEXT), "Picks the model where the input folder holds several."),
    SWITCH_FIT_PE_DATA(
            Group.RUN,
            "Fit system fragility",
            single(YES_NO).orElse("yes").alias("FIT_PE_DATA"),
            "Whether lifeline run writes the fitted curves."),
    SWITCH_SAVE_VARS_NPY(
            Group.RUN,
            "Save every sample",
            single(YES_NO).orElse("no").alias("SAVE_VARS_NPY"),
            "Writes each sample's loss and output as .npy arrays."),
    COMPONENT_TABLES(
            Group.RUN,
            "Tables by component",
            single(ValueType.Choice.of("auto", "yes=true", "no=false")).orElse("auto"),
            "Whether they are written; auto leaves them out from 200,000 events on."),
    SWITCH_MULTIPROCESS(
            Group.RUN,
            "Use all cores",
            single(YES_NO).orElse("yes").alias("MULTIPROCESS"),
            "Results are the same either way."),
    SWITCH_RUN_CONTEXT(
            Group.RUN,
            "Run context",
            single(TEXT).alias("RUN_CONTEXT"),
            "SIRA's switch for its own tests. It has no effect here.");

    /** The sections in which settings are listed. */
    public enum Group {
        SCENARIO,
        HAZARD,
        SWEEP,
        HAZARD_FILE,
        SYSTEM,
        ASSUMPTIONS,
        RESTORATION,
        REPAIR_PLAN,
        RISK,
        MONEY,
        WEAK_POINTS,
        RUN
    }

    private static final Map<String, Setting> BY_NAME = new HashMap<>();

    static {
        for (Setting setting : values()) {
            setting.names().forEach(name -> BY_NAME.put(Names.key(name), setting));
        }
    }

    private final Group group;
    private final String label;
    private final SettingDeclaration declared;
    private final String help;

    Setting(Group group, String label, SettingDeclaration declared, String help) {
        this.group = group;
        this.label = label;
        this.declared = declared;
        this.help = help;
    }

    public static Optional<Setting> named(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.key(name)));
    }

    /** The key and its older names. */
    public List<String> names() {
        return Stream.concat(Stream.of(name()), declared.aliases.stream()).toList();
    }

    public Group group() {
        return group;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** The type of the value, or of each item of a list. */
    public ValueType type() {
        return declared.type;
    }

    public boolean isList() {
        return declared.list;
    }

    public List<String> defaults() {
        return declared.defaults;
    }

    /** True if the model's system_meta sheet may hold this setting too. */
    public boolean belongsToModel() {
        return declared.belongsToModel;
    }

    /** The name that SIRA gives this setting in system_meta. */
    public String nameInModel() {
        return this == SYSTEM_INFRASTRUCTURE_LEVEL ? "INFRASTRUCTURE_LEVEL" : name();
    }

    public AnalysisKind need() {
        return switch (group) {
            case RESTORATION -> AnalysisKind.RESTORATION;
            case REPAIR_PLAN -> AnalysisKind.REPAIR_PLAN;
            case RISK -> AnalysisKind.RISK;
            case MONEY -> AnalysisKind.MONEY;
            case WEAK_POINTS -> AnalysisKind.WEAK_POINTS;
            default -> declared.need;
        };
    }

    /**
     * The tidied texts in a value. A list may also be one text, with or without brackets, in which a semicolon or a
     * comma parts the items; but {@code 0,5} is one number.
     */
    public List<String> textsIn(ConfigValue value) {
        Stream<String> texts = Stream.of(value.display());
        if (value instanceof ConfigValue.Items list) {
            texts = list.items().stream().map(ConfigValue::display);
        } else if (isList()) {
            String text = Names.tidy(value.display()).replaceFirst("^\\[(.*)]$", "$1");
            text = this == SCENARIO_FOCAL_HAZARD_SCENARIOS ? ReturnPeriod.ungrouped(text) : text;
            boolean decimalCommas = !type().equals(COUNT) && text.matches("-?[0-9]+,[0-9]+(, -?[0-9]+(,[0-9]+)?)*+");
            texts = Arrays.stream(text.split(text.contains(";") ? ";" : decimalCommas ? ", " : ",", -1))
                    .map(item -> Names.tidy(item).replaceFirst("^(['\"])(.*)\\1$", "$2"));
        }
        return texts.map(Names::tidy).filter(text -> !Names.isNoValue(text)).toList();
    }
}
