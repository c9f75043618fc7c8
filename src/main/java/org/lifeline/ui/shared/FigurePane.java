package org.lifeline.ui.shared;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;
import org.lifeline.figure.Figure;

/** Shows a figure at whatever size it is given, in the window's theme and zoom. */
public final class FigurePane extends Region {
    private final Canvas canvas = new Canvas();
    private final Preferences preferences;
    private @Nullable Figure figure;
    private @Nullable JFreeChart chart;
    private boolean drawn;

    public FigurePane(Preferences preferences) {
        this.preferences = preferences;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        Nodes.follow(this::rebuild, preferences.darkProperty(), preferences.zoomProperty());
    }

    public void show(@Nullable Figure shown) {
        figure = shown;
        rebuild();
    }

    /** The chart as it is drawn now. */
    public Optional<JFreeChart> chart() {
        return Optional.ofNullable(chart);
    }

    private void rebuild() {
        chart = figure == null ? null : figure.chart().apply(Appearance.figureTheme(preferences));
        setAccessibleText(
                chart == null || chart.getTitle() == null
                        ? ""
                        : chart.getTitle().getText());
        drawn = false;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (drawn && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
            return;
        }
        drawn = true;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, getWidth(), getHeight());
        if (chart != null && getWidth() > 0 && getHeight() > 0) {
            double zoom = preferences.zoomProperty().get();
            context.save();
            FXGraphics2D graphics = new FXGraphics2D(context);
            graphics.scale(zoom, zoom);
            chart.draw(graphics, new Rectangle2D.Double(0, 0, getWidth() / zoom, getHeight() / zoom));
            graphics.setClip(null);
            context.restore();
        }
    }
}
