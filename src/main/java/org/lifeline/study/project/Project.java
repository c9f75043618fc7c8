package org.lifeline.study.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.model.FileNames;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/**
 * Where a study's files are.
 *
 * @param root the folder that the output folder is relative to
 * @param twins other forms of the model with the same stem, which are not used
 */
public record Project(Path root, Path model, List<Path> twins, Optional<Path> config) {
    /** In order of preference among files that share a stem. */
    static final List<String> MODEL_EXTENSIONS = List.of("xlsx", "xlsm", "xls", "ods", "json");

    private static final String INPUT = "input";

    /** Finds the files from a project folder, its input folder, a model file or a config file. */
    public static Project locate(Path path, Optional<Path> givenConfig) throws InputException {
        Path absolute = path.toAbsolutePath().normalize();
        if (!Files.exists(absolute)) {
            throw new InputException(path.toString(), "There is no such file or folder.", "Check the path.");
        }
        if (StudyFile.isOne(absolute)) {
            Optional<Path> own = list(folderOf(absolute)).stream()
                    .filter(file -> isModel(file) && StudyFile.pathFor(file).equals(absolute))
                    .min(Comparator.comparingInt(file -> MODEL_EXTENSIONS.indexOf(FileNames.extensionOf(file))));
            return locate(own.orElse(folderOf(absolute)), givenConfig);
        }
        boolean isFolder = Files.isDirectory(absolute);
        if (!isFolder && !isConfig(absolute)) {
            return ofModel(absolute, givenConfig.isPresent() ? givenConfig : configFor(absolute));
        }
        Path input = isFolder
                ? list(absolute).stream()
                        .filter(child -> isInputFolder(child) && Files.isDirectory(child))
                        .findFirst()
                        .orElse(absolute)
                : folderOf(absolute);
        Optional<Path> config = isFolder ? givenConfig : givenConfig.or(() -> Optional.of(absolute));
        List<Path> models = list(input).stream()
                .filter(Project::isModel)
                .sorted(Comparator.comparingInt(file -> MODEL_EXTENSIONS.indexOf(FileNames.extensionOf(file))))
                .toList();
        Path model = choose(models, input, config);
        List<Path> twins = models.stream()
                .filter(other -> !other.equals(model) && sameStem(other, model))
                .toList();
        return new Project(rootOf(input), model, twins, config.isPresent() ? config : configFor(model));
    }

    /** The project of exactly these files. */
    public static Project ofModel(Path model, Optional<Path> config) {
        Path absolute = model.toAbsolutePath().normalize();
        return new Project(rootOf(folderOf(absolute)), absolute, List.of(), config);
    }

    /** The model and, if there is one, the config. */
    public List<Path> files() {
        return Stream.concat(Stream.of(model), config.stream()).toList();
    }

    /** True if the path leads to the model or the config. */
    public boolean holds(Path path) throws InputException {
        for (Path own : files()) {
            if (isSameFile(own, path)) {
                return true;
            }
        }
        return false;
    }

    /** Refuses a file of results that cannot be written, or would replace a model or the config. */
    public void checkOutput(Path file) throws InputException {
        if (StudyFile.isReserved(file)) {
            throw new InputException(
                    file.toString(), "This name is that of a study's own file.", "Give it another name.");
        }
        if (isModel(file) || holds(file)) {
            throw new InputException(
                    file.toString(),
                    "A file under this name would replace a model or its config.",
                    "Give it another name.");
        }
        OutputCheck.file(file);
    }

    /** Writes a file of results, unless it would replace a model or the config. */
    public Path writeBeside(Path file, FileContent content) throws InputException {
        checkOutput(file);
        return AtomicFileWriter.write(file, content);
    }

    public static boolean isSameFile(Path one, Path other) throws InputException {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException failure) {
            throw FileFailures.writing(other, failure);
        }
    }

    public static boolean hasConfigExtension(Path file) {
        return ConfigReader.EXTENSIONS.contains(FileNames.extensionOf(file));
    }

    public static boolean isJson(Path file) {
        return FileNames.extensionOf(file).equals("json");
    }

    /** The name under which a config beside this model is found as its own. */
    static Path configNamedAfter(Path model) {
        String stem = FileNames.stemOf(model);
        String named = stem.replaceFirst("(?i)^model|model$", "config");
        return model.resolveSibling((named.equals(stem) ? "config_" + stem : named) + ".json");
    }

    public Path inputFolder() {
        return folderOf(model);
    }

    /** The file that a setting names, relative to the model's folder; empty if the text is no path. */
    public Optional<Path> inputFile(String text) {
        try {
            return Optional.of(inputFolder().resolve(text.replace('\\', '/')));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    public String modelName() {
        return FileNames.nameOf(model);
    }

    public String configName() {
        return config.map(FileNames::nameOf).orElse("config");
    }

    /** The path that a setting gives, with either kind of slash. */
    public static Path pathOf(Setting setting, String text, String file) throws InputException {
        try {
            return Path.of(text.replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw new InputException(PathText.problem(file, text).at(0, setting.name(), text));
        }
    }

    private static Path choose(List<Path> models, Path input, Optional<Path> config) throws InputException {
        if (models.isEmpty()) {
            throw new InputException(
                    input.toString(),
                    "There is no model here.",
                    "Put an .xlsx, .xls, .ods or .json file whose name begins or ends with \"model\" in the input folder, or name the file itself.");
        }
        if (models.stream().allMatch(model -> sameStem(model, models.get(0)))) {
            return models.get(0);
        }
        List<Path> configs = config.isPresent()
                ? List.of(config.get())
                : list(input).stream().filter(Project::isConfig).toList();
        List<Problem> problems = new ArrayList<>();
        List<String> named = configs.size() == 1
                ? ConfigReader.read(InputFile.read(configs.get(0)), problems).texts(Setting.SYS_CONF_FILE_NAME)
                : List.of();
        // The config's warnings may say why it names none. If it does name one, they come again when it is opened.
        problems.add(
                0,
                Problem.inFile(
                        input.toString(),
                        "There are several models here: " + names(models) + ".",
                        "Name the one to use, or set SYS_CONF_FILE_NAME in the config."));
        return models.stream()
                .filter(model -> named.stream().anyMatch(FileNames.nameOf(model)::equalsIgnoreCase))
                .findFirst()
                .or(() -> onlyOneBesidesOds(models))
                .or(() -> config.flatMap(given -> models.stream()
                        .filter(model -> configNamedAfter(model).equals(given))
                        .findFirst()))
                .or(() -> StudyFile.ownerOfPlain(models.get(0))
                        .flatMap(owner -> models.stream()
                                .filter(model -> sameStem(model, owner))
                                .findFirst()))
                .orElseThrow(() -> new InputException(problems));
    }

    /** An .ods file under another name does not make a folder ambiguous. */
    private static Optional<Path> onlyOneBesidesOds(List<Path> models) {
        List<Path> others = models.stream()
                .filter(model -> !FileNames.extensionOf(model).equals("ods"))
                .toList();
        return models.stream()
                .filter(model -> !others.isEmpty() && others.stream().allMatch(other -> sameStem(other, model)))
                .findFirst();
    }

    /** A note if the config's name says that it was made for another model. */
    Optional<Problem> borrowedConfig() throws InputException {
        String owner = config.map(file -> subject(file, "config")).orElse("");
        if (owner.isEmpty() || owner.equals(subject(model, "model"))) {
            return Optional.empty();
        }
        return list(inputFolder()).stream()
                .filter(file -> isModel(file) && subject(file, "model").equals(owner))
                .findFirst()
                .map(other -> Problem.note(
                        configName(),
                        "This config is named after " + FileNames.nameOf(other) + ", but is used for " + modelName()
                                + "."));
    }

    /** The only config beside the model or, of several, the one that is named like it, or else like no other model. */
    private static Optional<Path> configFor(Path model) throws InputException {
        List<Path> configs =
                list(folderOf(model)).stream().filter(Project::isConfig).toList();
        List<Path> alike = configs.stream()
                .filter(config -> subject(config, "config").equals(subject(model, "model")))
                .toList();
        Set<String> others = list(folderOf(model)).stream()
                .filter(file -> MODEL_EXTENSIONS.contains(FileNames.extensionOf(file)) && !isConfig(file))
                .map(file -> subject(file, "model"))
                .collect(Collectors.toSet());
        List<Path> unclaimed = configs.stream()
                .filter(config -> !others.contains(subject(config, "config")))
                .toList();
        List<Path> candidates = Stream.of(alike, unclaimed)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(configs);
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        Optional<Path> json = candidates.stream().filter(Project::isJson).findFirst();
        if (json.isPresent() && candidates.stream().allMatch(config -> sameStem(config, json.get()))) {
            return json;
        }
        throw new InputException(
                folderOf(model).toString(),
                "There are several configs here: " + names(configs) + ".",
                "Name the one to use with --config, or open that file.");
    }

    private static String subject(Path file, String word) {
        return Names.key(FileNames.stemOf(file)).replaceFirst("^" + word + "|" + word + "$", "");
    }

    private static boolean isModel(Path file) {
        return MODEL_EXTENSIONS.contains(FileNames.extensionOf(file)) && isNamed(file, "model") && !isConfig(file);
    }

    /** True if a model under this name would be found in its folder. */
    static boolean hasModelName(Path file) {
        return FileNames.stemOf(file).matches("(?is)model.*|.*model");
    }

    /** True if the folder is this model's alone. A file with another kind of name may be one of many documents. */
    static boolean isAlone(Path model) {
        return (hasModelName(model) || isInputFolder(folderOf(model)))
                && siblings(model).stream().noneMatch(file -> isModel(file) && !sameStem(file, model));
    }

    /** The files in a file's folder; none if that is not there yet, or cannot be listed. */
    static List<Path> siblings(Path file) {
        try {
            return list(folderOf(file));
        } catch (InputException unlisted) {
            return List.of();
        }
    }

    /** A name that has both words, one at each end, goes by its first. */
    public static boolean isConfig(Path file) {
        return ConfigReader.EXTENSIONS.contains(FileNames.extensionOf(file))
                && isNamed(file, "config")
                && !Names.key(FileNames.stemOf(file)).startsWith("model");
    }

    private static boolean isNamed(Path file, String word) {
        String stem = FileNames.stemOf(file).toLowerCase(Locale.ROOT);
        boolean lockOrHidden = stem.startsWith("~$") || stem.startsWith(".");
        return !lockOrHidden && (stem.startsWith(word) || stem.endsWith(word)) && Files.isRegularFile(file);
    }

    static boolean sameStem(Path a, Path b) {
        return FileNames.stemOf(a).equalsIgnoreCase(FileNames.stemOf(b));
    }

    private static boolean isInputFolder(Path folder) {
        return FileNames.nameOf(folder).equalsIgnoreCase(INPUT);
    }

    private static Path rootOf(Path input) {
        return isInputFolder(input) ? folderOf(input) : input;
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    private static String names(List<Path> files) {
        return files.stream().map(FileNames::nameOf).sorted().collect(Collectors.joining(", "));
    }

    private static List<Path> list(Path folder) throws InputException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException failure) {
            throw FileFailures.reading(folder, failure);
        }
    }
}
