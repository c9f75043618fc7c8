package org.lifeline.testing;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** The bridge network of five links, each of which fails with the probability Φ(ln x). */
public final class Bridge {
    private Bridge() {}

    public static Worksheets sheets() {
        Worksheets sheets = new Worksheets(List.of(
                Plant.table(SheetName.SYSTEM_META, "model_config_param|value\nSYSTEM_CLASS|ModelTestStructure"),
                Plant.table(
                        SheetName.COMPONENT_LIST,
                        "component_id|component_type|cost_fraction|node_type\nn1|Node|0|supply\nn2|Node|0|junction\nn3|Node|0|junction\nn4|Node|0|sink"),
                Plant.table(SheetName.COMPONENT_CONNECTIONS, "origin|destination"),
                Plant.table(SheetName.SUPPLY_SETUP, "input_node|capacity_fraction|commodity_type\nn1|1|flow"),
                Plant.table(SheetName.OUTPUT_SETUP, "output_node|output_node_capacity|capacity_fraction\nn4|1|1"),
                Plant.table(
                        SheetName.COMP_TYPE_DMG_ALGO,
                        "component_type|damage_state|damage_function|median|beta|damage_ratio|functionality|recovery_function|recovery_param1|recovery_param2\nLink|Failed|lognormal|1|1|1|0|normal|5|1"),
                Table.blank(SheetName.DAMAGE_STATE_DEF)));
        // The ids are no XML names, and two of them would become the same one.
        for (String link : List.of("1 2", "1_3", "2<3", "2 4", "2.4")) {
            String from = link.equals("2.4") ? "n3" : "n" + link.charAt(0);
            String to = "n" + link.charAt(2);
            sheets = Plant.add(
                    Plant.add(sheets, SheetName.COMPONENT_LIST, link + "|Link|0.2|transshipment"),
                    SheetName.COMPONENT_CONNECTIONS,
                    from + "|" + link,
                    link + "|" + to);
        }
        return Plant.add(sheets, SheetName.COMPONENT_CONNECTIONS, "n3|2<3", "2<3|n2");
    }

    public static double intensity(double q) {
        return Math.exp(new NormalDistribution(null, 0, 1, 1e-14).inverseCumulativeProbability(q));
    }

    public static double failure(double q) {
        return q * q * (2 + q * (2 + q * (-5 + 2 * q)));
    }
}
