package org.lifeline.format.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** One row for each event and site, in any order. A pair that is missing has the intensity 0. */
final class LongForm {
    private static final String[] SITE = {"site_id", "custom_site_id"};
    private static final int SITES_SUGGESTED_FROM = 1000;

    private final CsvInput csv;
    private final String name;
    private final Scenario scenario;
    private final List<Component> unsited;
    private final Map<String, Integer> sites = new TreeMap<>();
    private final Set<String> mentioned = new LinkedHashSet<>();
    private final Map<String, double[]> events = new HashMap<>();

    private LongForm(CsvInput csv, String name, Facility facility, Scenario scenario) {
        this.csv = csv;
        this.name = name;
        this.scenario = scenario;
        List<Component> exposed =
                facility.components().stream().filter(Component::isDamageable).toList();
        unsited =
                exposed.stream().filter(component -> component.siteId() == null).toList();
        exposed.stream()
                .flatMap(component -> Stream.ofNullable(component.siteId()))
                .sorted()
                .forEach(site -> sites.putIfAbsent(site, sites.size()));
    }

    static boolean fits(List<String> header) {
        return CsvInput.column(header, "event_id") >= 0 && CsvInput.column(header, SITE) >= 0;
    }

    static Hazard.EventSet read(CsvInput csv, String name, Facility facility, Scenario scenario) throws InputException {
        LongForm form = new LongForm(csv, name, facility, scenario);
        form.readRows();
        form.requireSites(facility);
        List<String> ids =
                form.events.keySet().stream().sorted(Names.NATURAL_ORDER).toList();
        double[][] intensities = ids.stream()
                .map(id -> Arrays.stream(Objects.requireNonNull(form.events.get(id)))
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray())
                .toArray(double[][]::new);
        int[] siteOf = facility.components().stream()
                .mapToInt(component -> component.isDamageable()
                        ? form.sites.getOrDefault(Objects.requireNonNullElse(component.siteId(), ""), 0)
                        : -1)
                .toArray();
        return new Hazard.EventSet(ids, intensities, siteOf);
    }

    private void readRows() throws InputException {
        int eventColumn = CsvInput.column(csv.header(), "event_id");
        int siteColumn = CsvInput.column(csv.header(), SITE);
        int valueColumn = intensityColumn(eventColumn, siteColumn);
        while (csv.next()) {
            String event = csv.text(eventColumn);
            String site = csv.text(siteColumn);
            double value = HazardFileReader.intensity(csv, valueColumn, scenario);
            if (sites.isEmpty() && !unsited.isEmpty()) {
                // A model that names no site stands at the file's only one.
                sites.put(site, 0);
            }
            double[] row = events.computeIfAbsent(
                    event,
                    id -> DoubleStream.generate(() -> Double.NaN)
                            .limit(sites.size())
                            .toArray());
            Integer index = sites.get(site);
            if (index != null || mentioned.size() < SITES_SUGGESTED_FROM) {
                mentioned.add(site);
            }
            if (index != null && !Double.isNaN(row[index]) && row[index] != value) {
                throw csv.fault(
                        valueColumn,
                        "Event " + Names.quote(event) + " already has another intensity at site " + Names.quote(site)
                                + ".",
                        "Keep one row for each event and site.");
            }
            if (index != null) {
                row[index] = value;
            }
        }
        if (events.isEmpty()) {
            throw HazardFileReader.noEvents(name);
        }
    }

    private int intensityColumn(int eventColumn, int siteColumn) throws InputException {
        List<String> header = csv.header();
        String measure = scenario.measure().name();
        Optional<String> named = scenario.text(Setting.HAZARD_INPUT_HEADER).filter(given -> !given.equals(measure));
        int column = named.isPresent()
                ? CsvInput.column(header, named.get())
                : CsvInput.column(header, measure, "gmv_" + measure, "hazard_intensity", "intensity");
        if (column >= 0) {
            return column;
        }
        List<String> others = IntStream.range(0, header.size())
                .filter(index -> index != eventColumn && index != siteColumn)
                .mapToObj(header::get)
                .map(Names::quote)
                .toList();
        throw new InputException(
                name,
                "There is no column " + Names.quote(named.orElse(measure)) + " of intensities.",
                others.isEmpty()
                        ? "Add it."
                        : "Set HAZARD_INPUT_HEADER to the right one of " + String.join(", ", others) + ".");
    }

    private void requireSites(Facility facility) throws InputException {
        List<Problem> problems = new ArrayList<>();
        if (!unsited.isEmpty() && (mentioned.size() > 1 || sites.size() > 1)) {
            problems.add(Problem.inFile(
                    name,
                    "The file has several sites, but the component " + HazardFileReader.some(unsited)
                            + " has no site_id.",
                    "Give each component its site in component_list, or a negative one if it is never damaged."));
        }
        Map<String, List<Component>> absent = new TreeMap<>(Names.NATURAL_ORDER);
        for (Component component : facility.components()) {
            String site = component.siteId();
            if (component.isDamageable() && site != null && !mentioned.contains(site)) {
                absent.computeIfAbsent(site, id -> new ArrayList<>()).add(component);
            }
        }
        absent.forEach((site, components) -> problems.add(Problem.inFile(
                name,
                "The file never mentions the site " + Names.quote(site) + ", where the component "
                        + HazardFileReader.some(components) + " stands.",
                "Correct the site_id in component_list, or add the site's rows. The file's first site is "
                        + Names.quote(mentioned.iterator().next()) + ".")));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }
}
