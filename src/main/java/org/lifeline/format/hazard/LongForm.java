package org.lifeline.format.hazard;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.RowInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** One row for each event and site, in any order. A pair that is missing has the intensity 0. */
public final class LongForm implements Serializable {
    private static final String[] EVENT = {"event_id", "eid"};

    private final String name;
    private final List<String> header;
    private final int eventColumn;
    private final int siteColumn;
    private final int valueColumn;
    private final IntensityRule rule;
    private final Siting siting;
    private final Map<String, Integer> indexOfSite = new HashMap<>();

    /** Which sites some rows have named. */
    public static final class Mentions implements Serializable {
        private final BitSet used = new BitSet();
        private @Nullable String first;
        private boolean several;

        private void note(String site) {
            several |= first != null && !first.equals(site);
            first = first == null ? site : first;
        }

        /** Adds those of later rows. */
        public Mentions merge(Mentions later) {
            used.or(later.used);
            several |= later.several;
            Optional.ofNullable(later.first).ifPresent(this::note);
            return this;
        }
    }

    /** @param mesh OpenQuake's file of sites, if there is one */
    public LongForm(
            String name,
            List<String> header,
            Optional<Path> mesh,
            Facility facility,
            Scenario scenario,
            List<Problem> warnings)
            throws InputException {
        this.name = name;
        this.header = header;
        eventColumn = CsvInput.column(header, EVENT);
        siteColumn = CsvInput.column(header, Siting.SITE);
        valueColumn = intensityColumn(scenario);
        rule = IntensityRule.of(scenario);
        siting = mesh.isPresent()
                ? Siting.byMesh(mesh.get(), header.get(siteColumn), facility, scenario, warnings)
                : Siting.byId(facility);
        siting.sites().forEach(site -> indexOfSite.put(site, indexOfSite.size()));
    }

    static boolean fits(List<String> header) {
        return CsvInput.column(header, EVENT) >= 0 && CsvInput.column(header, Siting.SITE) >= 0;
    }

    public int[] siteOfComponent() {
        return siting.siteOfComponent();
    }

    /** One part of a footprint for each run of rows that are of one event. */
    public Footprint.Cursor parts(RowInput rows, Mentions mentions) throws InputException {
        return new Parts(rows, mentions);
    }

    private final class Parts implements Footprint.Cursor {
        private final RowInput rows;
        private final Mentions mentions;
        private final boolean exposed = Arrays.stream(siting.siteOfComponent()).anyMatch(site -> site >= 0);
        private final int[] sites = new int[Math.max(1, indexOfSite.size())];
        private final double[] values = new double[sites.length];
        private final int[] lines = new int[sites.length];
        private boolean more;

        Parts(RowInput rows, Mentions mentions) throws InputException {
            this.rows = rows;
            this.mentions = mentions;
            more = rows.next();
        }

        @Override
        public @Nullable Footprint next() throws InputException {
            if (!more) {
                return null;
            }
            String event = rows.text(eventColumn);
            int size = 0;
            for (; more && size < sites.length && rows.text(eventColumn).equals(event); more = rows.next()) {
                sites[size] = site();
                values[size] = rule.read(rows, valueColumn);
                lines[size] = rows.line();
                size += sites[size] < 0 ? 0 : 1;
            }
            return new Footprint(
                    event, Arrays.copyOf(sites, size), Arrays.copyOf(values, size), Arrays.copyOf(lines, size));
        }

        /** The index of the row's site, or -1 if no component stands there. */
        private int site() throws InputException {
            String site = rows.text(siteColumn);
            if (!siting.mesh().isEmpty() && !siting.meshSites().contains(site)) {
                throw rows.fault(
                        siteColumn,
                        "This site is not in " + siting.mesh() + ".",
                        "Set HAZARD_SITE_FILE to the sitemesh of the same calculation.");
            }
            mentions.note(site);
            int index = indexOfSite.isEmpty() && exposed ? 0 : indexOfSite.getOrDefault(site, -1);
            if (index >= 0) {
                mentions.used.set(index);
            }
            return index;
        }
    }

    /** One event's whole footprint, by rising site. */
    public Footprint joined(Collection<Footprint> parts) throws InputException {
        record Entry(int site, double intensity, int line) {}
        List<Entry> entries = new ArrayList<>();
        for (Footprint part : parts) {
            for (int entry = 0; entry < part.sites().length; entry++) {
                entries.add(new Entry(part.sites()[entry], part.intensities()[entry], part.lines()[entry]));
            }
        }
        entries.sort(Comparator.comparingInt(Entry::site).thenComparingInt(Entry::line));
        String event = parts.iterator().next().event();
        Footprint whole =
                new Footprint(event, new int[entries.size()], new double[entries.size()], new int[entries.size()]);
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            Entry before = entries.get(Math.max(0, index - 1));
            if (before.site() == entry.site() && before.intensity() != entry.intensity()) {
                String where = indexOfSite.isEmpty()
                        ? ""
                        : " at site " + Names.quote(siting.sites().get(entry.site()));
                throw new InputException(Problem.inFile(
                                name,
                                "Event " + Names.quote(event) + " already has another intensity" + where + ", on line "
                                        + before.line() + ".",
                                "Keep one row for each event and site.")
                        .at(
                                entry.line(),
                                header.get(valueColumn),
                                Numbers.rounded(entry.intensity() / rule.factor(), 15)));
            }
            whole.sites()[index] = entry.site();
            whole.intensities()[index] = entry.intensity();
            whole.lines()[index] = entry.line();
        }
        return whole;
    }

    /** Call once all the rows are read. */
    public void requireSites(Mentions mentions, Facility facility, List<Problem> warnings) throws InputException {
        String first = mentions.first;
        if (first == null) {
            throw HazardFileReader.noEvents(name);
        }
        List<Component> unsited = new ArrayList<>();
        Map<String, List<Component>> absent = new TreeMap<>(Names.NATURAL_ORDER);
        for (int index = 0; index < facility.components().size(); index++) {
            Component component = facility.components().get(index);
            int site = siting.siteOfComponent()[index];
            if (site >= 0 && component.siteId() == null && siting.mesh().isEmpty()) {
                unsited.add(component);
            } else if (site >= 0 && !mentions.used.get(site)) {
                absent.computeIfAbsent(siting.sites().get(site), id -> new ArrayList<>())
                        .add(component);
            }
        }
        List<Problem> problems = new ArrayList<>();
        if (!unsited.isEmpty() && (mentions.several || indexOfSite.size() > 1)) {
            problems.add(Problem.inFile(
                    name,
                    "The file has several sites, but the component " + HazardFileReader.some(unsited)
                            + " has no site_id.",
                    "Give each component its site in component_list, or a negative one if it is never damaged."));
        }
        absent.forEach((site, components) -> {
            String fault = "The file never mentions the site " + Names.quote(site) + ", where the component "
                    + HazardFileReader.some(components) + " stands.";
            if (siting.mesh().isEmpty()) {
                problems.add(Problem.inFile(
                        name,
                        fault,
                        "Correct the site_id in component_list, add the site's rows, or name a sitemesh in HAZARD_SITE_FILE. The file's first site is "
                                + Names.quote(first) + "."));
            } else {
                warnings.add(Problem.inFile(
                                name,
                                fault + " It is in " + siting.mesh() + ", so its intensity is always 0.",
                                "Check that the file is whole.")
                        .asWarning());
            }
        });
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private int intensityColumn(Scenario scenario) throws InputException {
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
}
