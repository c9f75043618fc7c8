package org.lifeline.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import org.jfree.chart.labels.XYItemLabelGenerator;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;
import org.lifeline.model.value.Names;

/** Flat columns, bars and spans. JFreeChart's own labels would run over the next span, where these are shortened. */
final class LabelledBarRenderer extends XYBarRenderer {
    private final Series series;
    private final FigureTheme theme;
    private Rectangle2D area = new Rectangle2D.Double();

    LabelledBarRenderer(Series series, FigureTheme theme) {
        this.series = series;
        this.theme = theme;
        setUseYInterval(true);
        setBarPainter(new StandardXYBarPainter());
        setShadowVisible(false);
        setDrawBarOutline(true);
        setDefaultItemLabelsVisible(series.form().isInRows());
        setDefaultItemLabelGenerator(
                (dataset, index, item) -> Names.oneLine(series.data().get(item).label()));
    }

    @Override
    public XYItemRendererState initialise(
            Graphics2D graphics, Rectangle2D dataArea, XYPlot plot, XYDataset dataset, PlotRenderingInfo info) {
        area = dataArea;
        XYItemRendererState state = super.initialise(graphics, dataArea, plot, dataset, info);
        // A bar may be in view though its end is not.
        state.setProcessVisibleItemsOnly(false);
        return state;
    }

    @Override
    protected void drawItemLabel(
            Graphics2D graphics,
            XYDataset dataset,
            int index,
            int item,
            XYPlot plot,
            XYItemLabelGenerator labels,
            Rectangle2D bar,
            boolean negative) {
        Rectangle2D box = bar.createIntersection(area);
        if (box.getHeight() < 8) {
            return;
        }
        Font font = Fonts.plain(box.getHeight() < 12 ? 9 : 10);
        String whole = labels.generateLabel(dataset, index, item);
        double baseline = box.getCenterY() + 0.36 * font.getSize();
        if (series.form() == Series.Form.SPANS) {
            // A span too short for its name still shows the name's first word, which is its group's number.
            Stream.of(
                            whole,
                            box.getWidth() > 50 ? TextPainter.fitted(whole, font, box.getWidth() - 5) : whole,
                            whole.replaceFirst(" .*", ""))
                    .filter(text -> TextPainter.width(text, font) <= box.getWidth() - 4)
                    .findFirst()
                    .ifPresent(text -> TextPainter.write(graphics, text, font, theme.text, box.getX() + 2.5, baseline));
        } else if (box.getMaxX() + TextPainter.width(whole, font) < area.getMaxX() + 8) {
            // The longest bar's value may reach into the margin.
            Shape clip = graphics.getClip();
            graphics.setClip(null);
            TextPainter.write(graphics, whole, font, theme.text, box.getMaxX() + 4, baseline);
            graphics.setClip(clip);
        }
    }
}
