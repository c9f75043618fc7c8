package org.lifeline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntensityMeasureTest {
    private static IntensityMeasure named(String name) {
        return new IntensityMeasure(name, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            SA(0.3); SA(0.30); SAME
            SA(0.3); Sa 0.3s; SAME
            SA(0.3); Spectral Acceleration|0.3; SAME
            SA(0.3); Sa(T=0,3 s); SAME
            SA(0.3); psa03; SAME
            SA(0.2); SA0P2; SAME
            SA(0.2); 0.20 Second Spectral Acceleration; SAME
            SA(1); SA(1.0); SAME
            SA(0.0); Peak Ground Acceleration; SAME
            Water depth; Flow Depth; SAME
            Stage; Outer water level; SAME
            Gust speed; Peak Gust Wind Speed; SAME
            Ash load; ash_load; SAME
            SA(0.3); SA(1.0); DIFFERENT
            SA(1.0); SA(10); DIFFERENT
            SA(0.3); AvgSA(0.3); DIFFERENT
            PGA; PGV; DIFFERENT
            Permanent Ground Deformation; Peak Ground Displacement; DIFFERENT
            Depth; Water level; DIFFERENT
            Gust speed; Sustained wind speed; DIFFERENT
            PGD; Permanent Ground Deformation; POSSIBLE
            PGD; Peak ground displacement; POSSIBLE
            Sa(T1); SA(0.3); POSSIBLE
            Wind speed; Gust; POSSIBLE
            PGA; ln(PGA); UNKNOWN
            Depth; Depth error; UNKNOWN
            """)
    void namesAreComparedByMeaning(String one, String other, IntensityMeasure.Match expected) {
        assertThat(named(one).match(named(other))).isEqualTo(expected);
        assertThat(named(other).match(named(one))).isEqualTo(expected);
    }

    /** The factors are the defined values of standard gravity, the foot, the mile and the knot. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g; m/s2; 9.80665
            g; m/s/s; 9.80665
            g; m s^-2; 9.80665
            g; m/sec\u00b2; 9.80665
            g; m\u00b7s\u207b\u00b2; 9.80665
            g; mps2; 9.80665
            g; Gal; 980.665
            g; % g; 100
            ft/s2; inps2; 12
            m/s; cmps; 100
            m s-1; km/h; 3.6
            mph; m/s; 0.44704
            knots; km/hr; 1.852
            feet; inches; 12
            m+NAP; cm; 100
            ft NAVD88; m; 0.3048
            cfs; m\u00b3/s; 0.028316846592
            """)
    void unitsAreConverted(String from, String to, double factor) {
        assertThat(new IntensityMeasure("x", from)
                        .factorTo(new IntensityMeasure("x", to))
                        .orElseThrow())
                .isCloseTo(factor, withinPercentage(1e-10));
    }

    @Test
    void unitsOfOtherKindsAndUnknownOnesAreNot() {
        assertThat(new IntensityMeasure("x", "m/s").factorTo(new IntensityMeasure("x", "m/s2")))
                .isEmpty();
        assertThat(new IntensityMeasure("x", "furlong").factorTo(new IntensityMeasure("x", "m")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            PGV (cm/s); PGV; cm/s
            Sa(0.3) [g]; Sa(0.3); g
            Sa(T1); Sa(T1); ''
            depth_ft; depth; ft
            DepthFt; Depth; Ft
            depth_in; depth; in
            PGA in %g; PGA; %g
            pga_m_s2; pga; m_s2
            depth_cm_100yr; depth_100yr; cm
            PGA (mean); PGA (mean); ''
            intensity (PGA); intensity (PGA); ''
            PGA (furlongs); PGA; furlongs
            storm_m; storm_m; ''
            gmv_PGV; PGV; cm/s
            gmv_PGD; Peak ground displacement; cm
            """)
    void aHeaderIsSplitIntoNameAndUnit(String header, String name, String unit) {
        assertThat(IntensityMeasure.inHeader(header)).isEqualTo(new IntensityMeasure(name, unit));
    }
}
