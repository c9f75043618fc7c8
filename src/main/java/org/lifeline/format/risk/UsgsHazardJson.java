package org.lifeline.format.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.format.text.Json;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads a response of USGS's hazard-curve service: one item for each measure, with levels in g and annual rates. */
final class UsgsHazardJson {
    private final String file;

    private UsgsHazardJson(String file) {
        this.file = file;
    }

    static List<HazardCurveFile.Site> sites(String text, String file) throws InputException {
        UsgsHazardJson json = new UsgsHazardJson(file);
        Map<List<String>, List<GivenCurve>> byPlace = new LinkedHashMap<>();
        for (ConfigValue item : json.items(Json.read(text, file), "response")) {
            ConfigValue metadata = json.member(item, "metadata").value();
            List<String> place = List.of(json.text(metadata, "longitude"), json.text(metadata, "latitude"));
            byPlace.computeIfAbsent(place, absent -> new ArrayList<>()).add(json.curve(metadata, json.total(item)));
        }
        List<HazardCurveFile.Site> sites = new ArrayList<>();
        byPlace.forEach((place, curves) ->
                sites.add(new HazardCurveFile.Site(Integer.toString(sites.size() + 1), place, curves)));
        return sites;
    }

    /** A response may also hold the part of each kind of source. */
    private ConfigValue total(ConfigValue item) throws InputException {
        List<ConfigValue> data = items(item, "data");
        List<ConfigValue> totals = data.stream()
                .filter(curve -> find(curve, "component")
                        .map(component -> component.value().display().equalsIgnoreCase("Total"))
                        .orElse(true))
                .toList();
        if (totals.size() != 1) {
            throw new InputException(Problem.inFile(
                            file,
                            "There are " + Names.count(totals.size(), "total curve") + " for this measure.",
                            "Ask the service for one point, and keep the curve whose component is Total.")
                    .at(member(item, "data").line(), "data", null));
        }
        return totals.get(0);
    }

    private GivenCurve curve(ConfigValue metadata, ConfigValue data) throws InputException {
        Optional<ConfigValue.Member> label = find(metadata, "ylabel");
        if (label.filter(own -> !own.value().display().matches("(?i).*annual (freq|rate).*"))
                .isPresent()) {
            throw fault(label.get(), label.get().value(), "These values are not annual rates.");
        }
        ConfigValue.Member levels = member(metadata, "xvals", "xvalues");
        ConfigValue.Member rates = member(data, "yvals", "yvalues");
        List<Double> x = numbers(levels);
        List<Double> y = numbers(rates);
        if (x.size() != y.size() || x.isEmpty()) {
            throw fault(
                    rates, ConfigValue.Scalar.NULL, "There are " + y.size() + " rates for " + x.size() + " levels.");
        }
        return new GivenCurve(
                IntensityMeasure.ofOpenQuake(text(member(metadata, "imt").value(), "value")),
                0,
                IntStream.range(0, x.size())
                        .mapToObj(index -> new GivenCurve.Level(x.get(index), y.get(index), rates.line(), rates.name()))
                        .toList());
    }

    private List<Double> numbers(ConfigValue.Member list) throws InputException {
        List<Double> numbers = new ArrayList<>();
        for (ConfigValue item : items(list)) {
            numbers.add(Numbers.parse(item.display()).orElseThrow(() -> fault(list, item, "This is not a number.")));
        }
        return numbers;
    }

    private String text(ConfigValue object, String name) throws InputException {
        return member(object, name).value().display();
    }

    private List<ConfigValue> items(ConfigValue object, String name) throws InputException {
        return items(member(object, name));
    }

    private List<ConfigValue> items(ConfigValue.Member list) throws InputException {
        if (list.value() instanceof ConfigValue.Items items) {
            return items.items();
        }
        throw fault(list, list.value(), "This is not a list.");
    }

    private ConfigValue.Member member(ConfigValue object, String... names) throws InputException {
        return find(object, names)
                .orElseThrow(() -> new InputException(
                        file,
                        "There is no member " + Names.quote(names[0])
                                + ", so this is not a response of USGS's hazard-curve service.",
                        "Choose such a file, or save the curve as a CSV of intensity and annual_rate."));
    }

    private static Optional<ConfigValue.Member> find(ConfigValue object, String... names) {
        return object instanceof ConfigValue.Members members
                ? members.members().stream()
                        .filter(member -> List.of(names).contains(member.name()))
                        .findFirst()
                : Optional.empty();
    }

    private InputException fault(ConfigValue.Member member, ConfigValue value, String fault) {
        return new InputException(Problem.inFile(
                        file, fault, "Download the curve again, or save it as a CSV of intensity and annual_rate.")
                .at(member.line(), member.name(), value.equals(ConfigValue.Scalar.NULL) ? null : value.display()));
    }
}
