package org.lifeline.report;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.curve.Point;
import org.lifeline.curve.Quantiles;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.openpsa.OpenPsaNames;
import org.lifeline.format.text.XmlOutput;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.Names;

/** A study in the report layer of Open-PSA: how it was calculated, and then its cut sets, measures and curves. */
final class OpenPsaReport {
    private static final int QUANTILES = 20;
    private static final double Z_95 = 1.959964;

    /** In the order of SCRAM's schema. */
    private static final List<String> LIMITS = List.of("product-order", "cut-off", "number-of-trials", "seed");

    private final ReportContent reportContent;
    private final XmlOutput xml;
    private final Scenario scenario;
    private final OpenPsaNames names;

    private OpenPsaReport(ReportContent reportContent, XmlOutput xml) {
        this.reportContent = reportContent;
        this.xml = xml;
        scenario = reportContent.results.scenario();
        names = new OpenPsaNames(reportContent.results.facility());
    }

    static FileContent of(ReportContent reportContent) {
        return XmlOutput.document(xml -> {
            OpenPsaReport report = new OpenPsaReport(reportContent, xml);
            xml.parent("report", () -> {
                xml.parent("information", report::information);
                xml.parent("results", report::results);
            });
        });
    }

    private void information() throws XMLStreamException {
        xml.leaf("software", "name", "Lifeline Workbench", "version", reportContent.provenance.version());
        xml.text("time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        xml.parent("performance", this::calculationTime);
        quantity(
                "Fragility, loss and output",
                "The probability of each system damage state by "
                        + scenario.basis().description()
                        + "; loss as a share of the value; output as a share of the nominal output.",
                assumptions(reportContent.results.facility().assumptions()),
                "Monte Carlo",
                Map.of("number-of-trials", scenario.samples(), "seed", scenario.seed()));
        if (!reportContent.restorations().isEmpty()) {
            Restoration first = reportContent.restorations().get(0);
            int outcomes = first.first().sampled().system().outcomes();
            quantity(
                    "Restoration",
                    "The time until all lines are back, and the capacity over time.",
                    new DowntimeStatements(first).method(outcomes) + " "
                            + new DowntimeStatements(first).expectedPlanMethod(),
                    "Monte Carlo with a repair planner",
                    Map.of("number-of-trials", outcomes));
        }
        Optional<WeakPoints> found = reportContent.weakness.map(ReportContent.Weakness::found);
        if (found.isPresent()) {
            quantity(
                    "Minimal cut sets",
                    found.get().statement(),
                    "A basic event is that a component is in a state of its lowest functionality. There are no success terms.",
                    "Search over minimal path sets",
                    Map.of(
                            "product-order",
                            found.get().cuts().order(),
                            "cut-off",
                            found.get().cuts().bounds().cutOff()));
        }
        xml.parent(
                "model-features",
                () -> {
                    List<Component> failing = reportContent.results.facility().components().stream()
                            .filter(component -> TopEvent.lowest(component) < 1)
                            .toList();
                    xml.text(
                            "components",
                            Integer.toString(reportContent
                                    .results
                                    .facility()
                                    .components()
                                    .size()));
                    xml.text("basic-events", Integer.toString(failing.size()));
                    xml.text("fault-trees", found.isPresent() ? "1" : "0");
                    for (Component component : failing) {
                        xml.parent(
                                "define-basic-event",
                                () -> xml.text("label", component.id()),
                                "name",
                                names.of(component.id()));
                    }
                    for (Map.Entry<String, String> input : reportContent.hashes.entrySet()) {
                        xml.leaf("input", "file", input.getKey(), "sha256", input.getValue());
                    }
                },
                "name",
                OpenPsaNames.valid(scenario.modelName()));
        for (String warning : reportContent.warnings()) {
            xml.text("warning", warning);
        }
    }

    private static String assumptions(Assumptions assumptions) {
        return (assumptions.correlation().isNone()
                        ? "Components are damaged independently"
                        : "Damage is correlated by " + assumptions.correlation().all()
                                + " between any two components and "
                                + assumptions.correlation().group() + " within a group")
                + (assumptions.sharedCapacity() ? ", and lines share capacity." : ", and lines do not compete.");
    }

    private void calculationTime() throws XMLStreamException {
        String seconds = Double.toString(reportContent.elapsed().toMillis() / 1000.0);
        xml.parent(
                "calculation-time",
                () -> xml.text("probability", seconds),
                "name",
                "study",
                "description",
                scenario.modelName());
    }

    private void quantity(
            String name, String definition, String approximation, String method, Map<String, Object> limits)
            throws XMLStreamException {
        xml.parent(
                "calculated-quantity",
                () -> xml.parent(
                        "calculation-method",
                        () -> xml.parent("limits", () -> {
                            for (String limit : LIMITS) {
                                Object value = limits.get(limit);
                                if (value != null) {
                                    xml.text(limit, value.toString());
                                }
                            }
                        }),
                        "name",
                        method),
                "name",
                name,
                "definition",
                definition,
                "approximation",
                approximation);
    }

    private void results() throws XMLStreamException {
        if (reportContent.weakness.isPresent()) {
            products(reportContent.weakness.get().found());
        }
        List<FocalScenarioDamage> damages = reportContent.damages();
        for (int index = 0; index < damages.size(); index++) {
            FocalScenarioDamage damage = damages.get(index);
            String at = " at " + damage.focalScenario().title();
            String key = "-" + (index + 1);
            measure("loss" + key, "Loss as a share of the value" + at, true, damage.losses());
            measure("output" + key, "Output as a share of the nominal output" + at, true, damage.outputs());
            if (!reportContent.restorations().isEmpty()) {
                restoration(reportContent.restorations().get(index), key, at);
            }
        }
        for (int index = 0; index < scenario.stateNames().size(); index++) {
            int state = index;
            curve(
                    "fragility-" + (state + 1),
                    scenario.stateNames().get(state) + " by " + scenario.basis().description(),
                    List.of(scenario.measure().name(), scenario.measure().unit(), "Probability"),
                    reportContent.results.events().stream()
                            .map(event -> new Point(
                                    event.intensity(),
                                    event.exceedance(scenario.basis(), state).mean()))
                            .filter(point -> !Double.isNaN(point.x()) && !Double.isNaN(point.y()))
                            .sorted(Comparator.comparingDouble(Point::x))
                            .toList());
        }
    }

    private void products(WeakPoints found) throws XMLStreamException {
        CutSets cuts = found.cuts();
        xml.parent(
                "sum-of-products",
                () -> {
                    for (CutSets.CutSet set : cuts.sets()) {
                        xml.parent(
                                "product",
                                () -> {
                                    for (String id : cuts.idsOf(set)) {
                                        xml.leaf("basic-event", "name", names.of(id));
                                    }
                                },
                                "order",
                                set.components().size(),
                                "probability",
                                set.probability());
                    }
                },
                "name",
                names.fresh("top-event"),
                "description",
                found.statement(),
                "basic-events",
                found.importance().ranking().size(),
                "products",
                cuts.sets().size(),
                "probability",
                found.importance().probability());
    }

    /** The confidence range is that of the mean. The error factor, the 95th percentile over the median, needs a median above 0. */
    private void restoration(Restoration restoration, String key, String at) throws XMLStreamException {
        for (Restoration.Staffing staffing : restoration.staffings()) {
            String id = key + "-streams-" + staffing.streams();
            String on = at + " on " + Names.count(staffing.streams(), "stream");
            measure(
                    "restoration-time" + id,
                    "The " + scenario.timeUnit() + " until all lines are back" + on,
                    false,
                    Arrays.stream(staffing.sampled().system().timesToFull())
                            .sorted()
                            .toArray());
            curve(
                    "restoration" + id,
                    "The planned capacity" + on,
                    List.of("Time", scenario.timeUnit(), "Capacity"),
                    Arrays.stream(restoration.times())
                            .mapToObj(time ->
                                    new Point(time, staffing.expected().curve().capacityAt(time)))
                            .toList());
        }
    }

    private void measure(String name, String description, boolean isShare, double[] sorted) throws XMLStreamException {
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double deviation = new StandardDeviation().evaluate(sorted);
        // A share that no sample has above 1 has no mean above it either.
        double most = isShare && sorted[sorted.length - 1] <= 1 ? 1 : Double.POSITIVE_INFINITY;
        double reach = Z_95 * deviation / Math.sqrt(sorted.length);
        int count = Math.min(QUANTILES, sorted.length);
        xml.parent(
                "measure",
                () -> {
                    xml.leaf("mean", "value", mean);
                    xml.leaf("standard-deviation", "value", deviation);
                    xml.leaf(
                            "confidence-range",
                            "percentage",
                            95,
                            "lower-bound",
                            Math.max(0, mean - reach),
                            "upper-bound",
                            Math.min(most, mean + reach));
                    if (Quantiles.of(sorted, 0.5) > 0) {
                        xml.leaf(
                                "error-factor",
                                "percentage",
                                95,
                                "value",
                                Quantiles.of(sorted, 0.95) / Quantiles.of(sorted, 0.5));
                    }
                    xml.parent(
                            "quantiles",
                            () -> {
                                for (int part = 0; part < count; part++) {
                                    DoubleSummaryStatistics own = Arrays.stream(
                                                    sorted,
                                                    part * sorted.length / count,
                                                    (part + 1) * sorted.length / count)
                                            .summaryStatistics();
                                    xml.leaf(
                                            "quantile",
                                            "number",
                                            part + 1,
                                            "mean",
                                            Math.max(own.getMin(), Math.min(own.getMax(), own.getAverage())),
                                            "lower-bound",
                                            own.getMin(),
                                            "upper-bound",
                                            own.getMax());
                                }
                            },
                            "number",
                            count);
                },
                "name",
                names.fresh(name),
                "description",
                description);
    }

    /** @param axes the title and the unit of X, and the title of Y, which is a fraction */
    private void curve(String name, String description, List<String> axes, List<Point> points)
            throws XMLStreamException {
        xml.parent(
                "curve",
                () -> {
                    for (Point point : points) {
                        xml.leaf("point", "X", point.x(), "Y", point.y());
                    }
                },
                "name",
                names.fresh(name),
                "description",
                description,
                "X-title",
                axes.get(0),
                "Y-title",
                axes.get(2),
                "X-unit",
                axes.get(1),
                "Y-unit",
                "float");
    }
}
