package org.lifeline.ui.risk;

import java.util.List;
import org.lifeline.curve.Point;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** Joins the controllers of the Risk page: that of the site's hazard, and one for each tab. */
public final class RiskController {
    private final RiskModel model = new RiskModel();
    final Services services;
    final HazardController hazard;
    final FacilityRiskController facility;
    final RiskBandsController bands;
    final LeveeController levee;
    final DStabilityController stability;

    public RiskController(Document document, Services services) {
        this.services = services;
        hazard = new HazardController(document, services);
        facility = new FacilityRiskController(
                document, services, model.showing(RiskModel.Tab.FACILITY, RiskModel.Tab.BANDS));
        bands = new RiskBandsController(document, services, facility.model, model.showing(RiskModel.Tab.BANDS));
        levee = new LeveeController(document, services, model.showing(RiskModel.Tab.LEVEE));
        stability = new DStabilityController(services, points -> usePoints(points, "D-Stability"));
    }

    public RiskModel model() {
        return model;
    }

    /** Makes these the levee's (load, β) points, and shows them. */
    public void usePoints(List<Point> points, String source) {
        model.tab.set(RiskModel.Tab.LEVEE);
        levee.enter(points, source);
    }
}
