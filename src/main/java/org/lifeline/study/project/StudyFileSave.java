package org.lifeline.study.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.study.StudyJson;
import org.lifeline.model.FileNames;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.StudyData;

/**
 * The part of a {@link SavePlan} that concerns {@code study.json}.
 *
 * @param obsolete the file to delete, since nothing is kept in it any more
 * @param losses what the user should know once
 * @param conflicts the work of others that would be replaced
 */
record StudyFileSave(List<InputFile> files, Optional<Path> obsolete, List<String> losses, List<String> conflicts) {
    /** @param sameModel false for a copy under another name or in another folder */
    static StudyFileSave of(Study study, Optional<DocumentContents> saved, Path target, boolean sameModel) {
        StudyData data = study.contents().studyData();
        List<InputFile> files = new ArrayList<>(sameModel ? List.of() : claimOfFirstModel(target));
        StudyFile there = files.isEmpty() ? StudyFile.of(target) : StudyFile.at(StudyFile.namedAfter(target), target);
        String name = FileNames.nameOf(there.path());
        boolean exists = Files.exists(there.path());
        boolean known = sameModel && study.hashes().containsKey(name);
        boolean untouched =
                known && Objects.equals(study.hashes().get(name), there.hashes().get(name));
        boolean unedited =
                sameModel && saved.filter(old -> old.studyData().equals(data)).isPresent();

        if ((unedited && (exists || data.isEmpty())) || (data.isEmpty() && !exists)) {
            return new StudyFileSave(files, Optional.empty(), List.of(), List.of());
        }
        // With several models in the folder, even an empty study.json says which of them the folder opens.
        boolean needed = !data.isEmpty() || (there.isPlain() && !Project.isAlone(target));
        if (needed) {
            files.add(new InputFile(there.path(), StudyJson.bytes(data, FileNames.nameOf(target))));
        }
        return new StudyFileSave(
                files,
                Optional.of(there.path()).filter(any -> !needed),
                there.isStandIn() && needed
                        ? List.of(FileNames.nameOf(StudyFile.pathFor(target))
                                + " cannot be read, so it is left as it is. Your alternatives, observations and other"
                                + " work go into " + name + ", which opens in its place.")
                        : List.of(),
                !exists || untouched
                        ? List.of()
                        : List.of(
                                known
                                        ? SavePlan.changedByAnother(name)
                                        : name + " is already there. The work that it holds will be replaced."));
    }

    boolean changesAnything() {
        return !files.isEmpty() || obsolete.isPresent();
    }

    void deleteObsolete() throws InputException {
        if (obsolete.isPresent()) {
            try {
                Files.deleteIfExists(obsolete.get());
            } catch (IOException failure) {
                throw FileFailures.writing(obsolete.get(), failure);
            }
        }
    }

    /** A second model must not stop a folder from opening, so {@code study.json} is made to name the first. */
    private static List<InputFile> claimOfFirstModel(Path target) {
        if (!Project.hasModelName(target) || StudyFile.ownerOfPlain(target).isPresent()) {
            return List.of();
        }
        Path first;
        try {
            first = Project.locate(Project.ofModel(target, Optional.empty()).inputFolder(), Optional.empty())
                    .model();
        } catch (InputException noneOrSeveral) {
            return List.of();
        }
        if (Project.sameStem(first, target) || !Objects.equals(first.getParent(), target.getParent())) {
            return List.of();
        }
        StudyFile own = StudyFile.of(first);
        Path plain = first.resolveSibling(StudyFile.PLAIN);
        return own.isPlain() || !Files.exists(plain)
                ? List.of(new InputFile(
                        plain, StudyJson.bytes(own.isPlain() ? own.data() : StudyData.EMPTY, FileNames.nameOf(first))))
                : List.of();
    }
}
