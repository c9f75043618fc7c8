package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;

/** A figure's legend, with one entry for each group of series. */
final class Legend {
    private static final Shape LINE = new Line2D.Double(-9, 0, 9, 0);
    private static final Shape BLOCK = new Rectangle2D.Double(-6, -5, 12, 10);

    private Legend() {}

    static LegendTitle of(
            Figure figure, FigureTheme theme, Set<String> hidden, boolean printed, int fontSize, double room) {
        LegendItemCollection items = new LegendItemCollection();
        for (String group : figure.groups()) {
            String label = TextPainter.fitted(group, Fonts.plain(fontSize), room);
            LegendItem item = item(
                    figure,
                    group,
                    label,
                    hidden.contains(group) ? Optional.of(FigureTheme.faint(theme.muted, 0.3)) : Optional.empty(),
                    theme,
                    printed);
            item.setLabelFont(Fonts.showing(label, Fonts.plain(fontSize)));
            item.setLabelPaint(hidden.contains(group) ? FigureTheme.faint(theme.muted, 0.6) : theme.text);
            item.setSeriesKey(group);
            items.add(item);
        }
        LegendTitle legend = new LegendTitle(
                () -> items,
                new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0, 0),
                new ColumnArrangement());
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, fontSize - 3));
        return legend;
    }

    /** Where each group's entry was drawn. */
    static Map<String, Rectangle2D> places(ChartRenderingInfo info) {
        Map<String, Rectangle2D> places = new HashMap<>();
        for (Object entity : info.getEntityCollection().getEntities()) {
            if (entity instanceof LegendItemEntity entry) {
                places.put((String) entry.getSeriesKey(), entry.getArea().getBounds2D());
            }
        }
        return places;
    }

    private static LegendItem item(
            Figure figure, String group, String label, Optional<Color> greyed, FigureTheme theme, boolean printed) {
        List<Series> members = figure.series().stream()
                .filter(series -> series.group().equals(group))
                .toList();
        Series lead = members.stream()
                .filter(series -> series.form().isLine())
                .findFirst()
                .orElse(members.get(0));
        boolean mixed = members.stream()
                        .map(series -> series.style().in(theme))
                        .distinct()
                        .count()
                > 1;
        Color colour = greyed.orElse(mixed ? theme.muted : lead.style().in(theme));
        boolean block = !lead.form().isLine() && lead.form() != Series.Form.MARKS;
        boolean marked = members.stream().anyMatch(series -> series.form() == Series.Form.MARKS)
                || (printed && SeriesPainter.needsMarks(figure, lead));
        return new LegendItem(
                label,
                null,
                null,
                null,
                block || marked,
                block ? BLOCK : lead.style().shape(3.6f),
                true,
                greyed.orElse(FigureTheme.faint(colour, block ? SeriesPainter.opacity(figure, lead) : 1)),
                block && !lead.form().isBand(),
                colour,
                new BasicStroke(1),
                lead.form().isLine(),
                LINE,
                SeriesPainter.stroke(lead.form()),
                colour);
    }
}
