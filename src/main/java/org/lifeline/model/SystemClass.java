package org.lifeline.model;

import java.util.Arrays;
import java.util.List;
import org.lifeline.model.value.Names;

/** The kinds of system, each with its damage states and the bounds at which they are reached. */
public enum SystemClass {
    POWER_STATION(List.of(0.01, 0.05, 0.40, 0.60), "PowerStation"),
    RAIL_NETWORK(List.of(0.01, 0.05, 0.40, 0.60), "RailNetwork"),
    TEST_STRUCTURE(List.of(0.01, 0.05, 0.40, 0.60), "ModelTestStructure"),
    WATER_TREATMENT(List.of(0.01, 0.05, 0.40, 0.70), "PotableWaterTreatmentPlant", "PWTP"),
    PUMP_STATION(List.of(0.01, 0.10, 0.25, 0.50), "PotableWaterPumpStation"),
    SUBSTATION(List.of(0.05, 0.40, 0.70), "Substation"),
    POWER_NETWORK(List.of(0.05, 0.40, 0.70), "ElectricPowerNetwork"),
    WASTE_WATER(List.of(0.02, 0.10, 0.25, 0.50), "WasteWaterTreatmentPlant", "WWTP"),
    OTHER(List.of(0.02, 0.10, 0.25, 0.50));

    private final List<Double> bounds;
    private final List<String> names;

    SystemClass(List<Double> bounds, String... names) {
        this.bounds = bounds;
        this.names = List.of(names);
    }

    public static SystemClass named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.names.stream().map(Names::key).anyMatch(Names.key(name)::equals))
                .findFirst()
                .orElse(OTHER);
    }

    public static List<String> knownNames() {
        return Arrays.stream(values()).flatMap(kind -> kind.names.stream()).toList();
    }

    public List<Double> bounds() {
        return bounds;
    }

    public List<String> stateNames() {
        return bounds.size() == 3
                ? List.of("DS1 Minor", "DS2 Extensive", "DS3 Complete")
                : List.of("DS1 Slight", "DS2 Moderate", "DS3 Extensive", "DS4 Complete");
    }

    public FragilityBasis usualBasis() {
        return this == SUBSTATION ? FragilityBasis.CLASS_FAILURE : FragilityBasis.LOSS;
    }
}
