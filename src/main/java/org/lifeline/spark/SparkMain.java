package org.lifeline.spark;

import org.lifeline.cli.LifelineCommand;
import org.lifeline.cli.Terminal;

/** {@code lifeline run} as a Spark job, for {@code spark-submit}. It takes that command's arguments. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = new Terminal(System.out, System.err, false);
        int status;
        try (SparkBackend backend = new SparkBackend()) {
            status = LifelineCommand.run(arguments, terminal, backend);
        }
        // A cluster's manager takes any exit, even with 0, for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
