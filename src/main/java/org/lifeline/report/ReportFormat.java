package org.lifeline.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lifeline.engine.Progress;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;
import org.lifeline.report.pdf.PdfReport;
import org.lifeline.report.word.WordReport;
import org.lifeline.report.word.WordTemplate;

/** The kinds of report file. */
public enum ReportFormat {
    DOCX,
    PDF,
    HTML,
    XLSX,
    /** The report layer of Open-PSA. */
    XML;

    public boolean hasPictures() {
        return this == DOCX || this == PDF || this == HTML;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> extensions() {
        return Arrays.stream(values()).map(ReportFormat::extension).toList();
    }

    public static ReportFormat of(Path file) throws InputException {
        String extension = FileNames.extensionOf(file).equals("htm") ? "html" : FileNames.extensionOf(file);
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(extension))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        FileNames.nameOf(file),
                        "A report cannot be written as this kind of file.",
                        "End the name with ." + String.join(", .", extensions()) + "."));
    }

    /** @param drawn false to leave the pictures out */
    public FileContent content(ReportContent reportContent, boolean drawn, Progress progress) {
        if (this == XML) {
            return OpenPsaReport.of(reportContent);
        }
        // A workbook holds the charts' data, which needs no drawing.
        ReportOutline outline = ReportChapters.emptyOutline(reportContent, drawn || this == XLSX);
        ReportChapters chapters = new ReportChapters(reportContent, outline);
        if (this == XLSX) {
            chapters.forWorkbook();
        } else {
            chapters.forReaders(() -> {
                if (this == PDF) {
                    // A PDF needs no bitmaps, which would be most of the wait for each preview.
                    outline.pictures().forEach(picture -> {
                        progress.report(1);
                        reportContent.pictures.checkNotes(picture);
                        reportContent.pictures.addUndrawable(MissingGlyphs.in(picture.drawing()));
                    });
                } else {
                    reportContent.pictures.draw(outline.pictures(), progress);
                }
                reportContent.pictures.addUndrawable(undrawable(outline));
            });
            // The last appendix comes after the warnings, so only the caller can be told of its letters.
            reportContent.pictures.addUndrawable(undrawable(outline));
        }
        return of(outline);
    }

    /** Only a PDF holds the shapes of its text's letters. The other formats leave them to the reader's fonts. */
    Set<String> undrawable(ReportOutline outline) {
        return this == PDF ? PdfReport.undrawable(outline.document()) : Set.of();
    }

    /** For all but Open-PSA, which is not made from an outline. */
    FileContent of(ReportOutline outline) {
        return switch (this) {
            case DOCX ->
                out -> WordReport.write(
                        outline.document(), outline.stationery.template.orElseGet(WordTemplate::plain), out);
            case PDF -> out -> PdfReport.write(outline.document(), out);
            case HTML -> out -> HtmlReport.write(outline.document(), out);
            case XML -> throw new IllegalStateException("Open-PSA has no outline");
            case XLSX -> out -> ExcelReport.write(outline.withoutDiagrams(), out);
        };
    }
}
