package org.lifeline.study.export;

import java.nio.file.Path;
import java.util.List;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.Figure;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.problem.InputException;

/** A figure as a file: a picture, a vector drawing or its data. */
public final class FigureFiles {
    public static final List<String> EXTENSIONS = List.of("png", "svg", "pdf", "csv");

    private FigureFiles() {}

    /** Writes the file, and returns the warnings about it. */
    public static List<String> write(Path file, String extension, Figure figure, Drawing drawing)
            throws InputException {
        OutputCheck.file(file);
        AtomicFileWriter.write(file, content(extension, figure, drawing));
        return MissingGlyphs.warnings(drawing, extension);
    }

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
