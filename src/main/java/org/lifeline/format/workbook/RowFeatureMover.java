package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;

/** Makes what hangs on a sheet's rows follow them: comments, links, merged cells, drop-downs, conditional formats, filters and tables. */
final class RowFeatureMover {
    private static final QName RANGES = new QName("sqref");
    private static final QName RANGE = new QName("ref");

    private record Note(
            CellAddress address, String author, RichTextString text, boolean visible, int columns, int rows) {}

    private RowFeatureMover() {}

    static void follow(XSSFSheet sheet, RowMap map) {
        comments(sheet, map);
        for (XSSFHyperlink link : List.copyOf(sheet.getHyperlinkList())) {
            map.span(link.getFirstRow(), link.getLastRow())
                    .ifPresentOrElse(
                            span -> link.setCellReference(new CellRangeAddress(
                                            span.first(), span.last(), link.getFirstColumn(), link.getLastColumn())
                                    .formatAsString()),
                            () -> sheet.removeHyperlink(link));
        }
        mergedRegions(sheet, map);
        visit(sheet, element -> {
            String name = element.getName().getLocalPart();
            if (name.equals("sqref")) {
                element.setTextValue(ranges(element.getTextValue(), map));
            } else if (name.equals("autoFilter") || name.equals("sortState") || name.equals("sortCondition")) {
                Optional.ofNullable(element.getAttributeText(RANGE))
                        .ifPresent(range -> element.setAttributeText(RANGE, ranges(range, map)));
            } else if (element.getAttributeText(RANGES) != null) {
                element.setAttributeText(RANGES, ranges(element.getAttributeText(RANGES), map));
            }
        });
        for (XSSFTable table : sheet.getTables()) {
            String range = ranges(table.getCTTable().getRef(), map);
            table.getCTTable().setRef(range);
            if (table.getCTTable().isSetAutoFilter()) {
                CellRangeAddress filtered = CellRangeAddress.valueOf(range);
                filtered.setLastRow(filtered.getLastRow() - table.getTotalsRowCount());
                table.getCTTable().getAutoFilter().setRef(filtered.formatAsString());
            }
            table.updateReferences();
        }
    }

    /** Makes the drop-downs on any sheet follow the rows that they list. */
    static void followListSources(XSSFSheet sheet, FormulaMover formulas) {
        int index = sheet.getWorkbook().getSheetIndex(sheet);
        visit(sheet, element -> {
            if (Set.of("formula1", "f").contains(element.getName().getLocalPart())
                    && element.getTextValue().contains("$")
                    && isLeaf(element)) {
                element.setTextValue(formulas.rewrite(element.getTextValue(), index));
            }
        });
    }

    private static boolean isLeaf(XmlCursor element) {
        try (XmlCursor probe = element.newCursor()) {
            return !probe.toFirstChild();
        }
    }

    /** Visits every element after the cells. Newer drop-downs and formats live in extensions, which POI does not model. */
    private static void visit(XSSFSheet sheet, Consumer<XmlCursor> visitor) {
        try (XmlCursor cursor = sheet.getCTWorksheet().getSheetData().newCursor()) {
            cursor.toEndToken();
            while (!cursor.toNextToken().isNone()) {
                if (cursor.isStart() && !cursor.getName().getLocalPart().equals("hyperlink")) {
                    visitor.accept(cursor);
                }
            }
        }
    }

    /** A list of ranges, moved. If all their rows are gone they stay put, since the list may not be empty. */
    private static String ranges(String list, RowMap map) {
        String moved = Arrays.stream(list.trim().split(" +", -1))
                .flatMap(text -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(text);
                    return range.getFirstRow() < 0
                            ? Stream.of(text)
                            : map.span(range.getFirstRow(), range.getLastRow()).stream()
                                    .map(span -> span.equals(new RowMap.Span(range.getFirstRow(), range.getLastRow()))
                                            ? text
                                            : new CellRangeAddress(
                                                            span.first(),
                                                            span.last(),
                                                            range.getFirstColumn(),
                                                            range.getLastColumn())
                                                    .formatAsString());
                })
                .collect(Collectors.joining(" "));
        return moved.isEmpty() ? list : moved;
    }

    private static void mergedRegions(XSSFSheet sheet, RowMap map) {
        List<CellRangeAddress> regions = sheet.getMergedRegions();
        sheet.removeMergedRegions(IntStream.range(0, regions.size()).boxed().toList());
        for (CellRangeAddress region : regions) {
            int shift = map.row(region.getFirstRow()) - region.getFirstRow();
            CellRangeAddress moved = new CellRangeAddress(
                    Math.max(0, region.getFirstRow() + shift),
                    Math.max(0, region.getLastRow() + shift),
                    region.getFirstColumn(),
                    region.getLastColumn());
            boolean together = IntStream.rangeClosed(region.getFirstRow(), region.getLastRow())
                    .allMatch(row -> map.row(row) != RowMap.GONE && map.row(row) == row + shift);
            if (together && sheet.getMergedRegions().stream().noneMatch(moved::intersects)) {
                sheet.addMergedRegionUnsafe(moved);
            }
        }
    }

    /** All are lifted before any is put down, since two may trade places. */
    private static void comments(XSSFSheet sheet, RowMap map) {
        List<Note> lifted = new ArrayList<>();
        sheet.getCellComments().forEach((address, comment) -> {
            if (map.row(address.getRow()) != address.getRow()) {
                lifted.add(note(address, comment));
            }
        });
        lifted.forEach(note -> CellWriter.at(
                        sheet, note.address().getRow(), note.address().getColumn())
                .removeCellComment());
        for (Note note : lifted) {
            if (map.row(note.address().getRow()) != RowMap.GONE) {
                put(sheet, map.row(note.address().getRow()), note);
            }
        }
    }

    static void copyComments(Sheet from, XSSFSheet to) {
        from.getCellComments().forEach((address, comment) -> put(to, address.getRow(), note(address, comment)));
    }

    private static Note note(CellAddress address, Comment comment) {
        ClientAnchor box = boxOf(comment);
        RichTextString text = comment.getString() instanceof XSSFRichTextString rich
                ? new XSSFRichTextString((CTRst) rich.getCTRst().copy())
                : new XSSFRichTextString(
                        comment.getString() == null ? "" : comment.getString().getString());
        return new Note(
                address,
                comment.getAuthor(),
                text,
                comment.isVisible(),
                box == null ? 3 : Math.max(1, box.getCol2() - box.getCol1()),
                box == null ? 4 : Math.max(1, box.getRow2() - box.getRow1()));
    }

    private static @Nullable ClientAnchor boxOf(Comment comment) {
        try {
            return comment.getClientAnchor();
        } catch (IndexOutOfBoundsException noAnchor) {
            // openpyxl writes a comment's box without one.
            return null;
        }
    }

    private static void put(XSSFSheet sheet, int row, Note note) {
        int column = note.address().getColumn();
        XSSFCell cell = CellWriter.at(sheet, row, column);
        cell.removeCellComment();
        Comment comment = sheet.createDrawingPatriarch()
                .createCellComment(
                        new XSSFClientAnchor(0, 0, 0, 0, column, row, column + note.columns(), row + note.rows()));
        comment.setAuthor(note.author());
        comment.setString(note.text());
        comment.setVisible(note.visible());
    }
}
