package org.lifeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.PathText;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.SampleProject;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.Version;
import org.lifeline.study.run.SimulationBackend;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code lifeline} command: the window, SIRA's flags, and the subcommands. */
@Command(
        name = "lifeline",
        description =
                "Simulates how infrastructure fares in an earthquake, cyclone or flood. With no command or flags, opens the window.",
        customSynopsis = {
            "lifeline [PATH]",
            "   or: lifeline COMMAND PATH [OPTIONS]",
            "   or: lifeline (-d DIR | -c CONFIG -m MODEL) [-s] [-t] [-f] [-l] [-r] [OPTIONS]"
        },
        sortOptions = false,
        footer = "%nExit status: 0 done, 1 a fault in the input or the run, 2 wrong usage.")
public final class LifelineCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAULT = 1;
    private static final int USAGE = 2;

    private final Terminal terminal;
    private final WindowOpener window;
    private final Set<String> commandNames;

    @Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A project folder, its input folder, or a model file.")
    private @Nullable Path path;

    @Mixin
    private final SiraFlags sira = new SiraFlags();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    private LifelineCommand(Terminal terminal, WindowOpener window, Set<String> commandNames) {
        this.terminal = terminal;
        this.window = window;
        this.commandNames = commandNames;
    }

    /** Carries out a command line, and returns its exit status. */
    public static int execute(String[] arguments, Terminal terminal, WindowOpener window) {
        return execute(arguments, terminal, window, SimulationBackend.LOCAL);
    }

    /** Carries out {@code lifeline run} on other machines, and returns its exit status. */
    public static int run(String[] arguments, Terminal terminal, SimulationBackend backend) {
        return execute(
                Stream.concat(Stream.of("run"), Stream.of(arguments)).toArray(String[]::new),
                terminal,
                path -> Optional.of("There is no window here."),
                backend);
    }

    private static int execute(String[] arguments, Terminal terminal, WindowOpener window, SimulationBackend backend) {
        Map<String, Object> commands = commands(terminal, backend);
        CommandLine line = new CommandLine(new LifelineCommand(terminal, window, commands.keySet()));
        // Reading every command's options would be a tenth of a short run.
        boolean mayAskForHelp = Stream.of(arguments).anyMatch(given -> given.startsWith("-") && given.contains("h"));
        commands.forEach((name, command) -> {
            if (mayAskForHelp || List.of(arguments).contains(name)) {
                line.addSubcommand(command);
            }
        });
        line.registerConverter(Path.class, PathText::parse)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(LifelineCommand::runLast)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((wrong, given) -> {
                    if (wrong.getCause() instanceof InputException path) {
                        return fail(path, terminal);
                    }
                    boolean unknownCommand = wrong.getCommandLine().getParent() == null
                            && given.length > 1
                            && given[0].matches("[a-z]+")
                            && wrong instanceof CommandLine.UnmatchedArgumentException;
                    terminal.err()
                            .println("error: "
                                    + (unknownCommand
                                            ? "There is no command " + given[0] + ". The commands are "
                                                    + String.join(", ", commands.keySet()) + "."
                                            : wrong.getMessage()));
                    terminal.err()
                            .println("See '"
                                    + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, terminal));
        try {
            int status = line.execute(arguments);
            line.getOut().flush();
            return terminal.confirmOutput() ? status : FAULT;
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | InternalError failure) {
            return fail(failure, terminal);
        }
    }

    private static Map<String, Object> commands(Terminal terminal, SimulationBackend backend) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object command : List.of(
                new RunCommand(terminal, backend),
                new CheckCommand(terminal),
                new ConvertCommand(terminal),
                new ReportCommand(terminal),
                new CompareCommand(terminal),
                new FitCommand(terminal),
                new CalibrateCommand(terminal),
                new CurvesCommand(terminal),
                new RestoreCommand(terminal),
                new RiskCommand(terminal),
                new RetrofitCommand(terminal),
                new FragilityCommand(terminal),
                new CutSetsCommand(terminal),
                new RareCommand(terminal))) {
            byName.put(command.getClass().getAnnotation(Command.class).name(), command);
        }
        return byName;
    }

    /** Before a command's name, an option such as --set would be read as SIRA's form has it, and then be ignored. */
    private static int runLast(CommandLine.ParseResult parsed) {
        CommandLine line = parsed.commandSpec().commandLine();
        if (parsed.hasSubcommand() && line.<LifelineCommand>getCommand().sira.hasOptions()) {
            throw new ParameterException(
                    line,
                    "Give the options after the command's name, "
                            + parsed.subcommand().commandSpec().name() + ".");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int fail(Throwable failure, Terminal terminal) {
        if (failure instanceof InputException input) {
            terminal.report(input.problems());
        } else if (failure instanceof InvalidPathException invalid) {
            terminal.report(PathText.explain(invalid).problems());
        } else if (failure instanceof NothingRunException) {
            terminal.err().println(failure.getMessage());
        } else if (failure instanceof CancellationException) {
            terminal.err().println("Cancelled. Any earlier results are unchanged.");
        } else if (failure instanceof OutOfMemoryError) {
            terminal.err().println("error: Java ran out of memory. Give it more with -Xmx, or make the input smaller.");
        } else {
            terminal.err()
                    .println("error: The program failed: " + failure + ". Run it again with -v DEBUG for the details.");
        }
        if (terminal.shows(Terminal.Verbosity.DEBUG)) {
            failure.printStackTrace(terminal.err());
        }
        return FAULT;
    }

    @Option(
            names = {"-v", "--verbose"},
            paramLabel = "LEVEL",
            scope = ScopeType.INHERIT,
            description = "DEBUG, INFO (the default), WARNING, ERROR or CRITICAL.")
    void setVerbosity(Terminal.Verbosity level) {
        terminal.setVerbosity(level);
    }

    @Override
    public Integer call() throws InputException, IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        if (version) {
            terminal.out().println("lifeline " + Version.current());
            return DONE;
        }
        if (sira.areGiven()) {
            if (path != null) {
                throw new ParameterException(line, "With SIRA's flags, give the project as -d " + path + ".");
            }
            return sira.run(line, terminal);
        }
        if (path != null && !Files.exists(path) && path.toString().matches("[a-z]+")) {
            throw new ParameterException(
                    line,
                    "There is no command, file or folder named " + path + ". "
                            + Names.suggestion(path.toString(), commandNames));
        }
        Optional<String> obstacle = window.show(Optional.ofNullable(path));
        return obstacle.isEmpty() ? DONE : runInstead(obstacle.get());
    }

    private int runInstead(String obstacle) throws InputException, IOException {
        SampleProject sample = SampleProject.RIVERSIDE_SUBSTATION;
        terminal.err()
                .println(obstacle + " Running " + (path == null ? "the sample, " + sample.title() + "," : path)
                        + " here instead.");
        Path project = path == null ? sample.copyInto(Files.createTempDirectory("lifeline-")) : path;
        return new BatchRun(terminal, Study.open(Project.locate(project, Optional.empty())))
                .asConfigured(true, false)
                .run();
    }
}
