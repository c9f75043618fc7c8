package org.lifeline.format.statevector;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.analysis.rare.DistributionFamily;
import org.lifeline.analysis.rare.RandomVariable;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;

/** The text file that declares a state vector: groups of entries that are distributed alike, each parameter with its range. */
public final class StateVectorFile {
    private static final String END = "$$";
    private static final int MOST_VALUES = 1000;
    private static final double SUM_TOLERANCE = 1e-3;

    private static final Pattern LABEL = Pattern.compile("\\* y([1-9][0-9]{0,8}): (.+)");

    private final String name;
    private final List<Problem> warnings;
    private final Map<Integer, String> labels = new HashMap<>();
    private final Iterator<String> lines;
    private int number;
    private String line = "";

    private StateVectorFile(String name, String text, List<Problem> warnings) {
        this.warnings = warnings;
        this.name = name;
        lines = text.lines().iterator();
    }

    public static StateVector read(InputFile file, List<Problem> warnings) throws InputException {
        StateVectorFile reader = new StateVectorFile(file.name(), TextDecoding.text(file, warnings), warnings);
        List<RandomVariable> variables = new ArrayList<>();
        for (String[] head = reader.next(); !head[0].equals(END); head = reader.next()) {
            reader.group(head, variables);
        }
        if (variables.isEmpty()) {
            throw reader.fault("The file declares no entries.", "Add a group, such as GS 1, before the end mark.");
        }
        reader.checkRest();
        return new StateVector(file.name(), variables, reader.labels);
    }

    /** Free text may follow the end mark, but a group there was probably meant to count. */
    private void checkRest() {
        while (lines.hasNext()) {
            number++;
            line = Names.tidy(lines.next());
            if (line.matches("(?i)(BT|DS|BN|GS|RL)\\s+[0-9].*")) {
                warnings.add(problem(
                                "This group follows the end mark, so it is not read.",
                                "If it is meant to count, move " + END + " to the end.")
                        .asWarning());
                return;
            }
        }
    }

    /** @param names what each entry stands for, which goes into a comment */
    public static FileContent of(List<RandomVariable> variables, List<String> names, String about) {
        StringBuilder text = new StringBuilder("* " + Names.oneLine(about) + "\n");
        for (int first = 0, end = 0; first < variables.size(); first = end) {
            RandomVariable variable = variables.get(first);
            for (; end < variables.size() && variables.get(end).equals(variable); end++) {
                text.append("* y")
                        .append(end + 1)
                        .append(": ")
                        .append(Names.oneLine(names.get(end)))
                        .append('\n');
            }
            text.append(variable.family())
                    .append(' ')
                    .append(end - first)
                    .append(
                            variable.family() == DistributionFamily.DS
                                    ? " " + variable.parameters().size()
                                    : "")
                    .append('\n');
            variable.parameters()
                    .forEach(own -> text.append(own.lower())
                            .append(' ')
                            .append(own.actual())
                            .append(' ')
                            .append(own.upper())
                            .append('\n'));
        }
        return out -> out.write((text + END + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private void group(String[] head, List<RandomVariable> variables) throws InputException {
        DistributionFamily family = Arrays.stream(DistributionFamily.values())
                .filter(own -> own.name().equalsIgnoreCase(head[0]))
                .findFirst()
                .orElseThrow(
                        () -> fault(
                                "This is not the start of a group.",
                                "Begin it with BT, DS, BN, GS or RL and a count; or check that the group before it has no line too many."));
        if (head.length != (family == DistributionFamily.DS ? 3 : 2)
                || !Arrays.stream(head).skip(1).allMatch(word -> word.matches("[1-9][0-9]{0,8}"))) {
            throw fault(
                    "The group's counts are missing or faulty.",
                    family == DistributionFamily.DS
                            ? "Write DS, the number of entries, and the number of values."
                            : "Write " + family + " and the number of entries.");
        }
        int count = Integer.parseInt(head[1]);
        int size = family == DistributionFamily.DS
                ? Integer.parseInt(head[2])
                : family == DistributionFamily.BT || family == DistributionFamily.GS ? 2 : 1;
        if (variables.size() + count > SizeLimits.COMPONENTS || size > MOST_VALUES) {
            throw fault(
                    "This is past the limit of " + Names.count(SizeLimits.COMPONENTS, "variable") + ", or of "
                            + Names.count(MOST_VALUES, "value") + " for one.",
                    "Make the vector smaller.");
        }
        List<RandomVariable.Parameter> parameters = new ArrayList<>();
        while (parameters.size() < size) {
            parameters.add(parameter(family, parameters.size(), size));
        }
        if (family == DistributionFamily.GS && parameters.stream().noneMatch(RandomVariable.Parameter::isFixed)) {
            throw fault(
                    "A normal distribution must have its mean or its deviation fixed.",
                    "Give one of the two the same value three times.");
        }
        double sum = parameters.stream()
                .mapToDouble(RandomVariable.Parameter::actual)
                .sum();
        if (family == DistributionFamily.DS && Math.abs(sum - 1) > SUM_TOLERANCE * (1 + 1e-9)) {
            throw fault(
                    "The group's actual probabilities sum to " + Numbers.rounded(sum, 6) + ".", "Make them sum to 1.");
        }
        if (family == DistributionFamily.DS && Math.abs(sum - 1) > 1e-9) {
            warnings.add(problem(
                            "The group's actual probabilities sum to " + Numbers.rounded(sum, 10)
                                    + ", so each is divided by that.",
                            "Make them sum to 1 to have them used as typed.")
                    .asNote());
        }
        variables.addAll(Collections.nCopies(count, new RandomVariable(family, List.copyOf(parameters))));
    }

    private RandomVariable.Parameter parameter(DistributionFamily family, int index, int size) throws InputException {
        String[] words = next();
        double[] values = Arrays.stream(words)
                .flatMapToDouble(word -> Numbers.parse(word.replaceFirst("(?<=[0-9.])[dD]", "e")).stream())
                .toArray();
        if (words.length != 3 || values.length != 3) {
            throw fault(
                    "This is not parameter " + (index + 1) + " of the " + size + " that " + family + " needs.",
                    "Give three numbers: the lower bound, the actual value and the upper bound.");
        }
        if (values[0] > values[1] || values[1] > values[2]) {
            throw fault(
                    "The actual value is not within its range.",
                    "Give the lower bound, the actual value and the upper bound, in that order.");
        }
        boolean probability = family == DistributionFamily.DS || family == DistributionFamily.BN;
        if (probability
                ? values[0] < 0 || values[2] > 1
                : values[0] <= 0 && !(family == DistributionFamily.GS && index == 0)) {
            throw fault(
                    "The range goes beyond what this parameter can be.",
                    probability ? "Keep it from 0 to 1." : "Keep it above 0.");
        }
        return new RandomVariable.Parameter(values[0], values[1], values[2]);
    }

    /** The words of the next line that is neither blank nor a comment. */
    private String[] next() throws InputException {
        while (lines.hasNext()) {
            number++;
            line = Names.tidy(lines.next());
            Matcher label = LABEL.matcher(line);
            if (label.matches()) {
                labels.put(Integer.parseInt(label.group(1)) - 1, label.group(2));
            }
            if (!line.isEmpty() && !line.startsWith("*")) {
                return line.split("[\\s;]+|, +", -1);
            }
        }
        line = "";
        throw fault(
                "The file ends without its end mark, so it may be truncated.", "End it with a line of " + END + ".");
    }

    private InputException fault(String what, String remedy) {
        return new InputException(problem(what, remedy));
    }

    private Problem problem(String what, String remedy) {
        return Problem.inFile(name, what, remedy).at(Math.max(1, number), null, line);
    }
}
