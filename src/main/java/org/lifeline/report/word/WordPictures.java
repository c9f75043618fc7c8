package org.lifeline.report.word;

import java.util.Locale;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.value.Names;
import org.lifeline.report.document.Illustration;
import org.lifeline.report.document.Logo;

/**
 * Adds pictures to a Word file. A figure is a PNG whose svgBlip extension names the same figure as an SVG ([MS-ODRAWXML]
 * 2.26.1.1). Word 2016 and later show the SVG, and other programs the PNG.
 */
final class WordPictures {
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final int EMU_PER_POINT = 12_700;

    private final WordPackage parts;

    /** Clear of those that the pictures in a template's headers usually have. */
    private int lastId = 10_000;

    WordPictures(WordPackage parts) {
        this.parts = parts;
    }

    /** Returns its run. Its letters are shapes, since the reader may not have our typeface. */
    String figure(String name, Illustration figure, double scale) {
        FileContent svg = figure.drawing()::writeOutlineSvg;
        String vector = "<a:extLst><a:ext uri=\"{96DAC541-7B7A-43D3-8B79-37D633B846F1}\">"
                + "<asvg:svgBlip xmlns:asvg=\"http://schemas.microsoft.com/office/drawing/2016/SVG/main\" r:embed=\""
                + image(".svg", "image/svg+xml", svg.bytes()) + "\"/></a:ext></a:extLst>";
        return run(
                name,
                figure.caption(),
                scale * figure.drawing().width(),
                scale * figure.drawing().height(),
                figure.png(),
                vector);
    }

    String logo(Logo logo) {
        return run("Logo", "Logo", logo.width(), logo.height(), logo.png(), "");
    }

    private String run(String name, String description, double width, double height, byte[] png, String vector) {
        return String.format(
                Locale.ROOT,
                """
                <w:r><w:drawing><wp:inline xmlns:wp="%1$swordprocessingDrawing" xmlns:a="%1$smain" xmlns:pic="%1$spicture"\
                 distT="0" distB="0" distL="0" distR="0"><wp:extent cx="%2$s" cy="%3$s"/>\
                <wp:docPr id="%4$s" name="%5$s" descr="%6$s"/>\
                <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>\
                <a:graphic><a:graphicData uri="%1$spicture"><pic:pic>\
                <pic:nvPicPr><pic:cNvPr id="%4$s" name="%5$s"/><pic:cNvPicPr/></pic:nvPicPr>\
                <pic:blipFill><a:blip r:embed="%7$s">%8$s</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
                <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%2$s" cy="%3$s"/></a:xfrm>\
                <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>\
                </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""",
                DRAWING,
                Math.round(EMU_PER_POINT * width),
                Math.round(EMU_PER_POINT * height),
                ++lastId,
                Names.inMarkup(name),
                Names.inMarkup(description),
                image(".png", "image/png", png),
                vector);
    }

    private String image(String extension, String type, byte[] bytes) {
        String part = parts.freeName("word/media/image", extension);
        parts.put(part, type, bytes);
        return parts.link("image", part);
    }
}
