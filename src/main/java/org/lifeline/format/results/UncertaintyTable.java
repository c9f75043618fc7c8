package org.lifeline.format.results;

import java.io.IOException;
import java.util.List;
import org.lifeline.analysis.uncertainty.Band;
import org.lifeline.analysis.uncertainty.CurveBands;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;

/** system_uncertainty.csv: at each intensity, a row for each system state's probability and one for the loss. */
public final class UncertaintyTable {
    public static final String NAME = "system_uncertainty.csv";

    private UncertaintyTable() {}

    public static FileContent of(CurveBands bands, List<String> states) {
        return CsvOutput.file(csv -> {
            csv.texts(List.of("hazard_intensity", "quantity"))
                    .texts(Band.KEYS)
                    .texts(Band.KEYS.stream().map(key -> key + "_std_error").toList())
                    .endRow();
            double[] levels = bands.sweep().levels();
            for (int level = 0; level < levels.length; level++) {
                for (int state = 0; state < states.size(); state++) {
                    row(
                            csv,
                            levels[level],
                            states.get(state),
                            bands.states().get(state).get(level));
                }
                row(csv, levels[level], "loss", bands.loss().get(level));
            }
        });
    }

    private static void row(CsvOutput csv, double intensity, String quantity, Band band) throws IOException {
        csv.number(intensity).text(quantity);
        band.points().forEach(point -> csv.number(point.value()));
        band.points().forEach(point -> csv.number(point.standardError()));
        csv.endRow();
    }
}
