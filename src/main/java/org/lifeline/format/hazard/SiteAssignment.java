package org.lifeline.format.hazard;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.FileNames;
import org.lifeline.model.Position;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/**
 * Which of a long file's sites each component stands at.
 *
 * @param sites the ids of those that are used; none if the model names no site, and so stands at the file's only one
 * @param siteOfComponent its place in that list, or -1
 * @param mesh the name of the sitemesh; empty if there is none
 * @param meshSites every site that it has
 */
record SiteAssignment(List<String> sites, int[] siteOfComponent, String mesh, Set<String> meshSites)
        implements Serializable {
    static final ColumnRole SITE = ColumnRole.named("site_id", "siteid", "customsiteid", "sid", "site");

    /** By the components' own site_id. */
    static SiteAssignment byId(Facility facility) {
        List<String> sites = facility.components().stream()
                .filter(Component::isDamageable)
                .flatMap(component -> Stream.ofNullable(component.siteId()))
                .distinct()
                .sorted()
                .toList();
        return new SiteAssignment(
                sites,
                facility.components().stream()
                        .mapToInt(component -> !component.isDamageable()
                                ? -1
                                : component.siteId() == null ? 0 : Collections.binarySearch(sites, component.siteId()))
                        .toArray(),
                "",
                Set.of());
    }

    /** Reads OpenQuake's sitemesh. The components' own ids count if it has them all; otherwise each takes the nearest site. */
    static SiteAssignment byMesh(
            Path file, String idColumn, Facility facility, Scenario scenario, List<Problem> warnings)
            throws InputException {
        String name = FileNames.nameOf(file);
        try (CsvInput csv = CsvInput.open(
                        name,
                        () -> HazardFileReader.unzipped(Files.newInputStream(file)),
                        header -> NearestSites.hasPositions(header) && SITE.isIn(header),
                        warnings)
                .orElseThrow(() -> new InputException(
                        name, "No header of a site file was found.", "Head the columns site_id, lon and lat."))) {
            ColumnFinder columns = new ColumnFinder(csv.head(), sameIdAsEvents(csv.header(), idColumn));
            int id = columns.require(SITE);
            NearestSites<String> nearest = new NearestSites<>(facility, csv, columns);
            Map<String, Position> positions = new HashMap<>();
            while (csv.next()) {
                Position position = nearest.position();
                if (!position.equals(positions.computeIfAbsent(csv.text(id), absent -> position))) {
                    throw csv.fault(
                            id, "An earlier row has this site at another position.", "Keep one row for each site.");
                }
                nearest.offer(position, csv.text(id), "another id");
            }
            if (positions.isEmpty()) {
                throw new InputException(
                        name, "The file has a header but no sites.", "Add its rows, or choose another file.");
            }
            List<Component> exposed = facility.components().stream()
                    .filter(Component::isDamageable)
                    .toList();
            SiteAssignment own = byId(facility);
            IdSpellings inMesh = new IdSpellings(positions.keySet());
            if (exposed.stream().allMatch(component -> component.siteId() != null)
                    && own.sites().stream()
                            .allMatch(site -> inMesh.meanings(site).size() == 1)) {
                Function<String, String> meshId = site -> inMesh.meanings(site).get(0);
                warnOfStrays(
                        name,
                        scenario.isNetwork() ? exposed : List.of(),
                        meshId.andThen(positions::get),
                        nearest,
                        warnings);
                return own.inMesh(meshId, name, positions.keySet());
            }
            if (!scenario.isNetwork() && positions.size() > 1) {
                throw new InputException(
                        name,
                        "This file has several sites, and does not have the site_id of every component. A facility's positions are not on the globe, so they cannot choose one.",
                        "Give each component a site_id from this file, or set INFRASTRUCTURE_LEVEL to network.");
            }
            if (!own.sites().isEmpty() && positions.size() > 1) {
                warnings.add(
                        Problem.note(
                                name,
                                "This file does not have every component's site_id, so each component takes the nearest site."));
            }
            NearestSites.Matching<String> matching = nearest.matching(scenario, warnings);
            return new SiteAssignment(
                    matching.sites(), matching.siteOfComponent(), name, new HashSet<>(positions.keySet()));
        } catch (IOException failure) {
            throw FileFailures.reading(file, failure);
        }
    }

    /** A mesh may have both kinds of id, and the one that the events use counts. */
    private static ColumnChoices sameIdAsEvents(List<String> header, String idColumn) {
        return header.stream().anyMatch(column -> Names.key(column).equals(Names.key(idColumn)))
                ? new ColumnChoices(Map.of(SITE.name(), idColumn), ColumnChoices.NONE.advice())
                : ColumnChoices.NONE;
    }

    /** The same sites, under the mesh's spellings of their ids. */
    private SiteAssignment inMesh(Function<String, String> meshId, String name, Set<String> all) {
        List<String> respelled = sites.stream().map(meshId).distinct().sorted().toList();
        return new SiteAssignment(
                respelled,
                Arrays.stream(siteOfComponent)
                        .map(site ->
                                site < 0 ? site : Collections.binarySearch(respelled, meshId.apply(sites.get(site))))
                        .toArray(),
                name,
                new HashSet<>(all));
    }

    /** A model's sites 1, 2 and 3 may match OpenQuake's by chance. */
    private static void warnOfStrays(
            String name,
            List<Component> placed,
            Function<String, @Nullable Position> positions,
            NearestSites<String> nearest,
            List<Problem> warnings) {
        List<Component> strays = placed.stream()
                .filter(component -> {
                    Position own = component.position();
                    return own != null
                            && own.kilometresTo(Objects.requireNonNull(
                                            positions.apply(Objects.requireNonNull(component.siteId()))))
                                    > 1 + 2 * nearest.kilometresFrom(own);
                })
                .toList();
        if (!strays.isEmpty()) {
            warnings.add(Problem.inFile(
                            name,
                            "The component " + HazardFileReader.some(strays)
                                    + " is matched by its site_id, but another site is much nearer.",
                            "Correct the site_id, or clear that column to match by position.")
                    .asWarning());
        }
    }
}
