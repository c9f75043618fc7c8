package org.lifeline.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifeline.study.project.PathText;
import org.lifeline.study.project.Project;

/**
 * Starts the program again in a UTF-8 locale, where it is in the C locale and may meet a path with other letters than ASCII.
 * Java fixes the encoding of file names as it starts, and has by then lost those letters from the arguments. Linux keeps
 * their bytes in {@code /proc}.
 */
public final class Utf8Restart {
    /** Holds the first process's id in the second. */
    private static final String PARENT = "LIFELINE_RESTARTED_BY";

    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");
    private static final Path SHELL = Path.of("/bin/sh");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]|\\\\u");
    private static final int CONFIG_BYTES_READ = 1 << 20;
    private static final long POLL_MILLISECONDS = 50;

    private Utf8Restart() {}

    /** The exit status of the second process; empty if this one is to do the work. */
    public static OptionalInt runIfNeeded(String[] arguments) {
        String parent = System.getenv(PARENT);
        if (parent != null) {
            endWith(parent);
            return OptionalInt.empty();
        }
        try {
            return PathText.encoding().equals(StandardCharsets.US_ASCII)
                            && Files.exists(COMMAND_LINE)
                            && mayMeetOtherLetters(arguments)
                    ? OptionalInt.of(restart())
                    : OptionalInt.empty();
        } catch (IOException notStarted) {
            // This process goes on, and names the locale if a path does fail.
            return OptionalInt.empty();
        }
    }

    /** Paths come from the arguments, the surroundings, a project's folder, its config, or the window's dialogs. */
    private static boolean mayMeetOtherLetters(String[] arguments) {
        boolean window = arguments.length == 0 || (arguments.length == 1 && !arguments[0].startsWith("-"));
        return window
                || Stream.concat(
                                Stream.of(arguments),
                                Stream.of("user.dir", "java.io.tmpdir").map(System::getProperty))
                        .anyMatch(NOT_ASCII.asPredicate())
                || Stream.of(arguments)
                        .map(argument ->
                                new File(argument.replaceFirst("^(--[\\w-]+=|-[a-z]*?[dcm]=?)", "")).getAbsoluteFile())
                        .filter(File::exists)
                        .flatMap(Utf8Restart::filesAround)
                        .anyMatch(Utf8Restart::hasOtherLetters);
    }

    private static Stream<File> filesAround(File given) {
        return Stream.concat(
                Stream.of(given),
                children(given.isDirectory() ? given : given.getParentFile())
                        .flatMap(child ->
                                child.getName().equalsIgnoreCase("input") ? children(child) : Stream.of(child)));
    }

    private static Stream<File> children(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }

    private static boolean hasOtherLetters(File file) {
        if (NOT_ASCII.matcher(file.getName()).find()) {
            return true;
        }
        if (!file.isFile() || !Project.hasConfigExtension(file.toPath())) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return NOT_ASCII
                    .matcher(new String(in.readNBytes(CONFIG_BYTES_READ), StandardCharsets.ISO_8859_1))
                    .find();
        } catch (IOException unreadable) {
            // The command reports it, if it needs this file.
            return false;
        }
    }

    private static int restart() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        SHELL.toString(),
                        "-c",
                        "eval \"exec $(printf %b \"$1\")\"",
                        "lifeline",
                        quoted(Files.readAllBytes(COMMAND_LINE)))
                .inheritIO();
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put(PARENT, Long.toString(ProcessHandle.current().pid()));
        // With this set, the installed launcher would take its arguments for Java's own.
        builder.environment().remove("_JPACKAGE_LAUNCHER");
        Process second = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            second.destroy();
            second.onExit().join();
        }));
        return second.onExit().join().exitValue();
    }

    /** Each argument in single quotes, so that the shell interprets nothing, and in ASCII, with printf's octal escapes. */
    private static String quoted(byte[] commandLine) {
        StringBuilder words = new StringBuilder("'");
        for (int index = 0; index < commandLine.length - 1; index++) {
            int value = Byte.toUnsignedInt(commandLine[index]);
            words.append(
                    switch (value) {
                        case 0 -> "' '";
                        case '\'' -> "'\"'\"'";
                        default ->
                            value == '\\' || value > 127
                                    ? "\\0" + Integer.toOctalString(value)
                                    : Character.toString(value);
                    });
        }
        return words.append('\'').toString();
    }

    /** Killing the first process must end the work too, though it cannot pass that signal on. */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the process ends.
    private static void endWith(String parent) {
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            if (ProcessHandle.current()
                                    .parent()
                                    .filter(now -> !parent.equals(Long.toString(now.pid())))
                                    .isPresent()) {
                                Runtime.getRuntime().halt(LifelineCommand.FAULT);
                            }
                        },
                        0,
                        POLL_MILLISECONDS,
                        TimeUnit.MILLISECONDS);
    }
}
