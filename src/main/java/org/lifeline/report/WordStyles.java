package org.lifeline.report;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** The page and the named styles of a Word report, which Word's navigation and tables of contents and figures go by. */
final class WordStyles {
    /** In twentieths of a point: A4, less margins of 25 mm. */
    static final int TEXT_WIDTH = 9070;

    private WordStyles() {}

    static void apply(XWPFDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(WordStyles.class.getResourceAsStream("word-styles.xml"))) {
            document.createStyles().setStyles(StylesDocument.Factory.parse(in).getStyles());
        } catch (XmlException impossible) {
            throw new IllegalStateException(impossible);
        }
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle("Footer");
        field(footer, "PAGE", "1");
        CTSectPr section = document.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(11_906);
        size.setH(16_838);
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                .forEach(side -> side.accept(1418));
        Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter).forEach(side -> side.accept(700));
        margins.setGutter(0);
    }

    /** A number that Word keeps up to date. */
    static void field(XWPFParagraph paragraph, String instruction, String present) {
        CTSimpleField field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(" " + instruction + " ");
        field.addNewR().addNewT().setStringValue(present);
    }
}
