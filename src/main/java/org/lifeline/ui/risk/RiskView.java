package org.lifeline.ui.risk;

import java.util.List;
import javafx.scene.layout.BorderPane;
import org.lifeline.curve.Point;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The Risk page: the site's hazard on the left, and what it means for the facility or for a levee. */
public final class RiskView extends BorderPane {
    private final Tabs tabs = new Tabs();
    private final LeveeTab levee;

    public RiskView(Document document, Services services) {
        setVisible(false);
        setMinSize(0, 0);
        tabs.add("Facility", this, showing -> new FacilityTab(document, services, showing));
        levee = tabs.add("Levee", this, showing -> new LeveeTab(document, services, showing));
        tabs.add("D-Stability", new StixTab(services, this::usePoints));
        setLeft(new HazardForm(document, services));
        setCenter(tabs);
    }

    /** Makes these the levee's (load, β) points, and shows them. */
    public void usePoints(List<Point> points, String source) {
        tabs.show(levee);
        levee.enter(points, source);
    }
}
