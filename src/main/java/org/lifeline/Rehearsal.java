package org.lifeline;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Optional;
import org.lifeline.cli.LifelineCommand;
import org.lifeline.cli.Terminal;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.SampleProject;
import org.lifeline.ui.DesktopLauncher;

/**
 * Does once what users do most, on a sample in the home folder. {@code packaging/list-classes} runs this to learn which
 * classes belong in the archive that Java starts from.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws InputException, InterruptedException {
        Path home = Path.of(System.getProperty("user.home"));
        Path shown = SampleProject.RIVERSIDE_SUBSTATION.copyInto(home.resolve("window"));
        // If the window cannot open, only its own classes are missed.
        new Thread(() -> DesktopLauncher.show(Optional.of(shown))).start();
        awaitLastClass();

        Path project = SampleProject.RIVERSIDE_SUBSTATION.copyInto(home);
        String model = project.resolve("input/model_riverside").toString();
        LifelineCommand.execute(
                new String[] {"convert", model + ".xlsx", model + ".json"},
                Terminal.standard(false),
                DesktopLauncher::show);
        Main.main(new String[] {
            "-d", project.toString(), "-stflr", "--set", "NUM_SAMPLES=20", "--set", "OUTPUT_RULE=per_line"
        });
    }

    private static void awaitLastClass() throws InterruptedException {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long before;
        do {
            before = classes.getTotalLoadedClassCount();
            Thread.sleep(1000);
        } while (classes.getTotalLoadedClassCount() > before);
    }
}
