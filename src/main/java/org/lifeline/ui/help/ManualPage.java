package org.lifeline.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** The pages of the manual, which are the files in {@code docs}, in the README's order. */
public enum ManualPage {
    INSTALLING("installing", "Installing"),
    FIRST_MODEL("first-model", "A first model"),
    WINDOW("window", "The window"),
    TOPOLOGY("topology", "Topology"),
    ASSUMPTIONS("assumptions", "Assumptions"),
    RISK("risk", "Risk"),
    WEAK_POINTS("weak-points", "Weak points"),
    RETROFIT("retrofit", "Retrofit"),
    NETWORKS("networks", "Networks on a map"),
    SHAKEMAP("shakemap", "After an earthquake"),
    EVENT_SETS("event-sets", "Event sets"),
    CURVES("curves", "Curves"),
    CALIBRATION("calibration", "Calibrating to real facilities"),
    ALTERNATIVES("alternatives", "Alternatives"),
    RESULTS("results", "Results and charts"),
    REPORTS("reports", "Reports"),
    RESTORATION("restoration", "Restoration"),
    MODEL("model", "The model"),
    WORKBOOKS("workbooks", "Workbooks"),
    CONFIG("config", "The config"),
    TABLES("tables", "Tables, columns and units"),
    COMMANDS("commands", "Commands"),
    FILES("files", "Project files"),
    METHOD("method", "Method"),
    SIRA("sira", "Coming from SIRA"),
    VALIDATION("validation", "Validation"),
    PERFORMANCE("performance", "Performance"),
    ARCHITECTURE("architecture", "Architecture");

    private final String file;
    private final String title;

    ManualPage(String stem, String title) {
        file = stem + ".md";
        this.title = title;
    }

    static Optional<ManualPage> ofFile(String name) {
        return Arrays.stream(values()).filter(page -> page.file.equals(name)).findFirst();
    }

    /** A page or a picture, by its path within {@code docs}. */
    static URL resource(String path) {
        return Objects.requireNonNull(ManualPage.class.getResource("/org/lifeline/docs/" + path), path);
    }

    String title() {
        return title;
    }

    String markdown() throws IOException {
        try (InputStream in = resource(file).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
