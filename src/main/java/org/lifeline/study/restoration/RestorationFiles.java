package org.lifeline.study.restoration;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lifeline.analysis.restoration.Improvements;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.format.damage.DamageListFile;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.results.RestorationJson;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.project.Project;

/** Reads and writes lists of known damage, and writes what {@code lifeline restore} finds as JSON. */
public record RestorationFiles(RestorationStudy study) {
    /** @param problems is given the reader's notes and warnings */
    public KnownDamage readDamage(Path file, List<Problem> problems) throws InputException {
        return DamageListFile.read(InputFile.read(file), study.facility(), study.scenario(), problems);
    }

    public void writeDamage(KnownDamage damage, Project project, Path file) throws InputException {
        project.writeBeside(file, DamageListFile.content(damage.inUnitOf(study.scenario())));
    }

    public void writeJson(Restoration restoration, Optional<Improvements> improvements, OutputStream out)
            throws IOException {
        RestorationJson.of(restoration, improvements).writeTo(out);
    }

    public void writeJson(RepairPlan plan, Optional<Improvements> improvements, OutputStream out) throws IOException {
        RestorationJson.of(study.facility(), study.scenario(), plan, improvements)
                .writeTo(out);
    }
}
