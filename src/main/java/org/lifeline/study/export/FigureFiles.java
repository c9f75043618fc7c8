package org.lifeline.study.export;

import java.util.List;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.Figure;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;

/** A figure as a file: a picture, a vector drawing or its data. */
public final class FigureFiles {
    public static final List<String> EXTENSIONS = List.of("png", "svg", "pdf", "csv");

    private FigureFiles() {}

    /** @param extension one of {@link #EXTENSIONS} */
    public static FileContent content(String extension, Figure figure, Drawing drawing) {
        return switch (extension) {
            case "png" -> drawing::writePng;
            case "svg" -> drawing::writeSvg;
            case "pdf" -> drawing::writePdf;
            case "csv" -> CsvOutput.of(figure.table());
            default -> throw new IllegalArgumentException(extension);
        };
    }
}
