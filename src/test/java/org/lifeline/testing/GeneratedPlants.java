package org.lifeline.testing;

import java.util.List;
import java.util.Random;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;

/** Large models of a known shape, for benchmarks and for tests of scale. All values are illustrative. */
public final class GeneratedPlants {
    private static final int BAY_LENGTH = 9;

    private final StringBuilder components = new StringBuilder(
            "component_id|component_type|component_class|cost_fraction|node_type|node_cluster|pos_x|pos_y\n");
    private final StringBuilder links = new StringBuilder("origin|destination\n");
    private final StringBuilder lines = new StringBuilder("output_node|output_node_capacity|capacity_fraction\n");
    private final double cost;

    private GeneratedPlants(int size) {
        cost = 1.0 / size;
    }

    /** Two buses that feed so many bays of ten components, each bay ending in its own output line. */
    public static Worksheets bays(int count) {
        GeneratedPlants plant = new GeneratedPlants(count * BAY_LENGTH + 2);
        plant.add("in", "Source", "supply", "", 0, 3);
        for (String bus : List.of("bus_a", "bus_b")) {
            plant.add(bus, "Tank", "transshipment", "", bus.equals("bus_a") ? -1 : 1, 2);
            plant.link("in", bus);
        }
        for (int bay = 0; bay < count; bay++) {
            String name = "bay" + bay + "_";
            for (int place = 0; place < BAY_LENGTH; place++) {
                plant.add(
                        name + place,
                        List.of("Pump", "Tank", "Switchboard").get(place % 3),
                        "transshipment",
                        name,
                        3 * bay + (place == 1 ? 1 : 0),
                        -Math.max(0, place - 1));
                plant.link(place == 0 ? "bus_a" : place == 1 ? "bus_b" : name + (place - 1), name + place);
            }
            plant.link(name + 0, name + 2);
            plant.line(name + "out", name + (BAY_LENGTH - 1), count, 3 * bay, -BAY_LENGTH);
        }
        return plant.sheets("facility");
    }

    /** A two-way mesh over a region, with a supply at one corner and lines along the far edge. */
    public static Worksheets network(int size) {
        GeneratedPlants plant = new GeneratedPlants(size);
        Random random = new Random(1);
        int width = (int) Math.ceil(Math.sqrt(1.6 * size));
        for (int node = 0; node < size; node++) {
            plant.add(
                    "node_" + node,
                    random.nextBoolean() ? "Pump" : "Tank",
                    "transshipment",
                    "",
                    145 + 0.02 * (node % width + 0.5 * random.nextDouble()),
                    -30 - 0.02 * (node / width + 0.5 * random.nextDouble()));
            if (node % width > 0) {
                plant.link("node_" + (node - 1), "node_" + node);
                plant.link("node_" + node, "node_" + (node - 1));
            }
            if (node >= width && (node % width == 0 || random.nextInt(3) == 0)) {
                plant.link("node_" + (node - width), "node_" + node);
            }
        }
        plant.add("in", "Source", "supply", "", 144.98, -29.98);
        plant.link("in", "node_0");
        for (int line = 0; line < 4; line++) {
            int node = size - 1 - line * width / 4;
            plant.line("out_" + line, "node_" + node, 4, 145 + 0.02 * (node % width), -30.04 - 0.02 * (size / width));
        }
        return plant.sheets("network");
    }

    /** A square grid of two-way links, with a supply at one corner and a line at the opposite one. */
    public static Worksheets squareMesh(int side) {
        GeneratedPlants plant = new GeneratedPlants(side * side);
        for (int node = 0; node < side * side; node++) {
            int row = node / side;
            plant.add("node_" + node, (node + row) % 3 == 0 ? "Pump" : "Tank", "transshipment", "", node % side, row);
            for (int neighbour : new int[] {node % side > 0 ? node - 1 : -1, node - side}) {
                if (neighbour >= 0) {
                    plant.link("node_" + neighbour, "node_" + node);
                    plant.link("node_" + node, "node_" + neighbour);
                }
            }
        }
        plant.add("in", "Source", "supply", "", -1, 0);
        plant.link("in", "node_0");
        plant.line("out", "node_" + (side * side - 1), 1, side, side - 1);
        return plant.sheets("facility");
    }

    private void add(String id, String type, String role, String cluster, double x, double y) {
        components
                .append(String.join(
                        "|",
                        id,
                        type,
                        type,
                        role.equals("transshipment") ? Double.toString(cost) : "0",
                        role,
                        cluster,
                        Double.toString(x),
                        Double.toString(y)))
                .append('\n');
    }

    private void link(String origin, String destination) {
        links.append(origin).append('|').append(destination).append('\n');
    }

    private void line(String id, String after, int count, double x, double y) {
        add(id, "Demand", "sink", "", x, y);
        link(after, id);
        lines.append(id).append("|1|").append(1.0 / count).append('\n');
    }

    private Worksheets sheets(String level) {
        return Plant.add(
                        Plant.waterworks(),
                        SheetName.SYSTEM_META,
                        "INFRASTRUCTURE_LEVEL|" + level,
                        "SYSTEM_COMPONENT_LOCATION_CONF|defined")
                .with(Plant.table(SheetName.COMPONENT_LIST, components.toString()))
                .with(Plant.table(SheetName.COMPONENT_CONNECTIONS, links.toString()))
                .with(Plant.table(SheetName.OUTPUT_SETUP, lines.toString()))
                .with(Plant.table(SheetName.SUPPLY_SETUP, "input_node|capacity_fraction|commodity_type\nin|1|water"));
    }
}
