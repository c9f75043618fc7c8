package org.lifeline.format.hazard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** Reads a facility's events from a CSV file in the long or the wide form. Only the facility's own sites are kept. */
public final class HazardFileReader {
    /** The events, and the hash of the file that they came from. */
    public record Loaded(Hazard.EventSet events, String sha256) {}

    private HazardFileReader() {}

    public static Loaded read(Path path, Facility facility, Scenario scenario, List<Problem> warnings)
            throws InputException {
        String name = InputFile.nameOf(path);
        if (Set.of("parquet", "gz", "xlsx", "xls").contains(InputFile.extensionOf(path))) {
            throw new InputException(
                    name, "Hazard files of this kind cannot be read.", "Save the events as plain CSV.");
        }
        try (CsvInput csv = CsvInput.open(path, header -> LongForm.fits(header) || WideForm.fits(header), warnings)
                .orElseThrow(
                        () -> new InputException(
                                name,
                                "No header of a hazard file was found.",
                                "Head the columns event_id, site_id and the intensity; or pos_x, pos_y and one name for each event."))) {
            Hazard.EventSet events = LongForm.fits(csv.header())
                    ? LongForm.read(csv, name, facility, scenario)
                    : WideForm.read(csv, name, facility, scenario, warnings);
            return new Loaded(events, csv.sha256());
        } catch (IOException failure) {
            throw FileFailures.reading(path, failure);
        }
    }

    static double intensity(CsvInput csv, int column, Scenario scenario) throws InputException {
        double value = csv.number(column);
        if (value < 0 && !scenario.is(Setting.HAZARD_TYPE, "flood")) {
            throw csv.fault(
                    column,
                    "The intensity is below 0, which only a flood's level can be.",
                    "Correct it, or delete the row if it marks missing data.");
        }
        return value * scenario.number(Setting.HAZARD_SCALING_FACTOR);
    }

    static InputException noEvents(String name) {
        return new InputException(
                name, "The file has a header but no events.", "Add its rows, or choose another file.");
    }

    /** For example {@code "pump_1" and 3 more}. */
    static String some(List<Component> components) {
        return Names.quote(components.get(0).id())
                + (components.size() > 1 ? " and " + (components.size() - 1) + " more" : "");
    }
}
