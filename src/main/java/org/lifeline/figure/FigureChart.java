package org.lifeline.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.value.Names;

/** The JFreeChart of a figure at one size. The screen and every kind of file draw this. It is cheap to make anew. */
public final class FigureChart extends JFreeChart {
    private final FigurePlot plot;
    private final ChartLayout layout;
    private Rectangle2D dataArea = new Rectangle2D.Double();
    private final Map<String, Rectangle2D> legendPlaces = new HashMap<>();

    /** @param hidden groups that are not drawn, but stay in the legend, greyed */
    public static FigureChart of(Figure figure, Set<String> hidden, ChartLayout layout) {
        return new FigureChart(figure, hidden, layout, new FigurePlot(figure.without(hidden), layout));
    }

    private FigureChart(Figure figure, Set<String> hidden, ChartLayout layout, FigurePlot plot) {
        super(null, null, plot, false);
        this.plot = plot;
        this.layout = layout;
        FigureTheme theme = layout.theme();
        boolean compact = layout.isCompact();
        setBackgroundPaint(theme.background);
        setPadding(compact ? new RectangleInsets(4, 4, 2, 0) : new RectangleInsets(10, 10, 6, 6));
        getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        setTextAntiAlias(true);
        if (!figure.title().isEmpty()) {
            setTitle(heading(figure.title(), Fonts.bold(compact ? 12 : 15), theme.text));
        }
        if (!figure.subtitle().isEmpty() && !compact) {
            addSubtitle(heading(figure.subtitle(), Fonts.plain(12), theme.muted));
        }
        Legend.of(figure, hidden, layout).ifPresent(this::addLegend);
    }

    /** The figure over the ranges that zooming and panning have given the axes. */
    public Figure inView() {
        return plot.inView();
    }

    /** Where the chart was last drawn. */
    public PlotFrame frame() {
        return new PlotFrame(inView(), dataArea, Map.copyOf(legendPlaces));
    }

    public void draw(Graphics2D graphics) {
        draw(graphics, new Rectangle2D.Double(), null, new ChartRenderingInfo());
    }

    /** Draws at the layout's size and scale. The places in {@code info} are scaled too, since the mouse is matched against them. */
    @Override
    public void draw(Graphics2D graphics, Rectangle2D ignored, @Nullable Point2D anchor, ChartRenderingInfo info) {
        AffineTransform scale = AffineTransform.getScaleInstance(layout.scale(), layout.scale());
        // Not graphics.create(): the finalizer of such a copy writes to a JavaFX canvas from another thread.
        AffineTransform transform = graphics.getTransform();
        Font font = graphics.getFont();
        Color colour = graphics.getColor();
        Stroke stroke = graphics.getStroke();
        graphics.transform(scale);
        super.draw(graphics, new Rectangle2D.Double(0, 0, layout.width(), layout.height()), anchor, info);
        graphics.setTransform(transform);
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        dataArea = info.getPlotInfo().getDataArea();
        info.getPlotInfo().setDataArea(scale.createTransformedShape(dataArea).getBounds2D());
        for (Object entity : info.getEntityCollection().getEntities()) {
            if (entity instanceof LegendItemEntity entry) {
                legendPlaces.put((String) entry.getSeriesKey(), entry.getArea().getBounds2D());
            }
            ((ChartEntity) entity).setArea(scale.createTransformedShape(((ChartEntity) entity).getArea()));
        }
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(Names.oneLine(text), Fonts.showing(text, font));
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setMaximumLinesToDisplay(3);
        return title;
    }
}
