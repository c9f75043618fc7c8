package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;
import org.lifeline.testing.Workbooks;

/** The ways of giving a site's hazard. The plant has one curve, lognormal with a median of 0.5 g and a beta of 0.5. */
class SiteHazardTest {
    /** Under the rate 1e-4 / x², in closed form. The tables end at 0.02 and 6.4 g, which changes it by under 0.01%. */
    private static final double RATE = 1e-4 / 0.25 * Math.exp(2 * 0.25);

    @TempDir
    Path folder;

    private Command risk(String measure, String unit, double median, Object[] options) throws IOException {
        Worksheets sheets = Plant.waterworks()
                .change(
                        SheetName.COMP_TYPE_DMG_ALGO,
                        table -> table.withRows(table.rows().subList(4, 5)));
        sheets = Plant.set(Plant.set(sheets, Column.MEDIAN, 2, Double.toString(median)), Column.BETA, 2, "0.5");
        for (int row : new int[] {3, 4, 6}) {
            sheets = Plant.set(sheets, Column.COST_FRACTION, row, "0");
        }
        Workbooks.project(
                folder,
                Plant.set(sheets, Column.COST_FRACTION, 5, "1"),
                "{\"INTENSITY_MEASURE_PARAM\": \"" + measure + "\", \"INTENSITY_MEASURE_UNIT\": \"" + unit + "\"}");
        return Command.run(Stream.concat(Stream.of("risk", folder, "--json"), Arrays.stream(options))
                .toArray());
    }

    private Command risk(String measure, String unit, double median, String flag, String name, String text)
            throws IOException {
        return risk(measure, unit, median, new Object[] {"--samples", 200, flag, write(name, text)});
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("//", "\n"));
    }

    private static double loss(Command command) throws IOException {
        return command.json().get("average_annual_loss").asDouble();
    }

    /** The probabilities are 1 − exp(−50 × rate), for the rates 0.25 and 2.44140625e-6. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PGA|g|0.5|--return-periods|event,return_period,AEP,PGA//1,4,0.2,0.02//2,409600,0,6.4|"PGA" as intensity
            PGA|g|0.5|--return-periods|PGV (cm/s);PGA (m/s2);Return period (years)//1;0,196133;4//2;62,76256;409600|Converted from m/s2
            PGA|g|0.5|--return-periods|AEP (%),intensity//22.119921693,0.02//0.000244140327,6.4|"AEP (%)" as probability
            PGA|g|0.5|--return-periods|4,0.02//409600,6.4|no header
            PGA|g|0.5|--return-periods|ARI,shaking//4,0.02//409600,6.4|since no other could be
            PGA|g|0.5|--hazard-curve|annual_rate,intensity//0.25,0.02//2.44140625e-6,6.4//0,9|``
            PGA|g|0.5|--hazard-curve|PGA (%g),PoE in 50 years//2,0.999996273347//640,1.22062862e-4|Converted from %g
            PGA|m/s/s|4.903325|--hazard-curve|#,,"investigation_time=50.0, imt='PGA'"//lon,lat,poe-0.02,poe-6.4//1,1,0.999996273347,1.22062862e-4|Converted from g
            PGA|g|0.5|--hazard-curve|#,,"investigation_time=50.0, imt='PGA'"//lon,lat,poe-0.001,poe-0.01,poe-0.02,poe-6.4//1,1,1,1,0.999996273347,1.22062862e-4|note: A probability of 1 has no annual rate, so the 2 levels 0.001, 0.01 are left out
            PGD|mm|5|--hazard-curve|#,,"investigation_time=50.0, imt='PGD'"//lon,lat,poe-0.02,poe-6.4//1,1,0.999996273347,1.22062862e-4|"Peak ground displacement" and the model's "PGD" are taken to be the same
            Sa 0.10s|g|0.5|--hazard-curve|`# mean, investigation_time=50.0//lon,lat,PGA-0.1,PGA-2,SA(0.1)-0.02,SA(0.1)-6.4//1,1,0.5,0.1,0.999996273347,1.22062862e-4`|SA(0.1) (g) is used
            PGA|%g|50|--hazard-curve|name,lon,lat,0.02,6.4,9//Town,1,1,0.25,2.44140625e-6,0.0|Nothing in the file names its measure
            SA(1)|g|0.5|--hazard-curve|{"response": [{"metadata": {"latitude": 1, "longitude": 2, "imt": {"value": "SA1P0"}, "xvalues": [0.02, 6.4]}, "data": [{"component": "Grid", "yvalues": [0.1, 0]}, {"component": "Total", "yvalues": [0.25, 2.44140625e-6]}]}]}|``
            """)
    void everyFormOfOneHazardGivesOneRate(
            String measure, String unit, double median, String flag, String text, String said) throws IOException {
        Command command = risk(measure, unit, median, flag, "given.csv", text);

        assertThat(loss(command)).isCloseTo(RATE, withinPercentage(0.01));
        assertThat(command.err()).contains(said).doesNotContain("error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PGA|--return-periods|a.csv|return_period,PGV (m/s)//10,1//100,2|"PGV (m/s)": This is another intensity measure than the model's, PGA (g)
            PGA|--return-periods|a.csv|return_period,lower,upper//10,1,2//100,2,3|"lower", "upper". Choose one with --column intensity=HEADER
            PGA|--return-periods|a.csv|event,return_period//1,10//2,100|No header names the intensity
            PGA|--return-periods|a.csv|return period (months),PGA//10,1//100,2|not in years
            PGA|--return-periods|a.csv|probability,PGA//0.1,1//0.02,2|how many years the probability is for
            PGA|--return-periods|a.csv|return_period,PGA//10,2//100,1|cannot have a lower intensity
            SA(0.3)|--hazard-curve|a.csv|#,,"investigation_time=50.0, imt='SA(1.0)'"//lon,lat,poe-0.1//1,1,0.5|another intensity measure
            Permanent Ground Deformation|--hazard-curve|a.csv|#,,"investigation_time=50.0, imt='PGD'"//lon,lat,poe-0.1//1,1,0.5|"Peak ground displacement (cm)"
            SA|--hazard-curve|a.csv|`# mean, investigation_time=50.0//lon,lat,SA(0.1)-1,SA(0.3)-1//1,1,0.5,0.5`|Several of the site's curves
            PGA|--hazard-curve|a.csv|`# std, investigation_time=50.0//lon,lat,PGA-0.1,PGA-1//1,1,0.5,0.1`|standard deviations
            PGA|--hazard-curve|a.csv|`# mean, investigation_time=50.0//lon,lat,PGA-0.1,PGA-0.02//1,1,0.2,0.4`|looks like a hazard map
            PGA|--hazard-curve|town-SA0P2.csv|name,lon,lat,0.1,1//Town,1,1,0.1,0.01|another intensity measure
            PGA|--hazard-curve|a.json|{"status": "error"}|no member "response"
            """)
    void whatIsUnclearOrOfAnotherMeasureIsRefused(String measure, String flag, String name, String text, String words)
            throws IOException {
        risk(measure, "g", 0.5, flag, name, text).refusedWith(name, words);
    }

    /** With the rate 0.1 exp(−x) from the last dry row on, the sum is over steps of a millimetre. */
    @Test
    void returnPeriodsStartAtTheLastDryRow() throws IOException {
        NormalDistribution normal = new NormalDistribution();
        double exact = IntStream.range(0, 20_000)
                .mapToDouble(step -> (step + 0.5) / 1000)
                .map(depth -> normal.cumulativeProbability(Math.log(depth / 0.5) / 0.5) * 0.1 * Math.exp(-depth) / 1000)
                .sum();

        Command command =
                risk("Depth", "m", 0.5, "--return-periods", "a.csv", "years,depth//2,0//5,dry//10,0//4851651954,20");

        assertThat(loss(command)).isCloseTo(exact, withinPercentage(0.001));
        assertThat(command.err()).contains("0 up to 10 years");
    }

    @Test
    void aHazardFarFromTheCurvesGetsAWarning() throws IOException {
        assertThat(risk("Depth", "m", 0.5, "--return-periods", "a.csv", "years,depth//10,20//1000,250")
                        .succeeded()
                        .err())
                .contains("median", "lies far below the hazard's range");
    }

    @Test
    void levelsThatAreLeftOutWhereTheyDoDamageGetAWarning() throws IOException {
        assertThat(risk(
                                "PGA",
                                "g",
                                0.5,
                                "--hazard-curve",
                                "a.csv",
                                "# investigation_time=50, imt='PGA'//lon,lat,poe-0.2,poe-0.4,poe-5//1,1,1,0.9,0.001")
                        .succeeded()
                        .err())
                .contains("warning: A probability of 1", "the level 0.2 is left out");
    }

    /** With β = 8 − h and a normal load of mean 1 and deviation 1, the margin is normal, and β is 7/√2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Calculation,Outer water level (m),Beta//1,0,8//2,8,0",
                "Beta,Failure probability,Value//8,0,0//0,0.5,8",
                "Reliability index;Safety factor;peil//8;2;0//0;1;8"
            })
    void aLeveesLoadIsFoundByItsHeader(String text) throws IOException {
        assertThat(Command.run("risk", write("levee.csv", text), "--load", "normal:1,1", "--json")
                        .json()
                        .get("beta")
                        .asDouble())
                .isCloseTo(7 / Math.sqrt(2), within(1e-6));
    }

    @Test
    void aLeveeWithTwoLoadsAsksWhich() throws IOException {
        Path two = write("levee.csv", "Inner water level,Outer water level,Beta//0,0,8//1,8,0");

        Command.run("risk", two, "--load", "normal:1,1").refusedWith("--column load=HEADER");
        assertThat(Command.run("risk", two, "--load", "normal:1,1", "--json", "--column", "load=Outer water level")
                        .json()
                        .get("beta")
                        .asDouble())
                .isCloseTo(7 / Math.sqrt(2), within(1e-6));
    }

    @ParameterizedTest
    @Reference.Needed
    @CsvSource(delimiter = '|', textBlock = """
            openquake-saturated-PGA.csv|1|PGA|5.880179e-3
            openquake-saturated-PGA.csv|122.75817,24.32598|PGA|6.220676e-3
            openquake-saturated-PGA.csv|3|PGA|6.781408e-3
            openquake-2016.csv|0,0|PGA|3.340935e-4
            openquake-2016.csv|0,0|SA(0.1)|6.444487e-3
            nshmp-2008-PGA.csv|Los Angeles CA|PGA|2.727326e-3
            nshmp-2008-PGA.csv|San Francisco CA|PGA|2.696198e-3
            nshmp-2008-PGA.csv|Seattle WA|PGA|1.137423e-3
            nshmp-2008-PGA.csv|Salt Lake City UT|PGA|8.858168e-4
            nshmp-2014.json|1|PGA|1.971116e-3
            nshmp-2014.json|1|SA(0.2)|7.833070e-3
            nshmp-2014.json|1|SA(1.0)|8.878850e-4
            """)
    void publishedCurvesGiveTheReferenceRates(String file, String site, String measure, double rate)
            throws IOException {
        Command command = risk(measure, "g", 0.5, new Object[] {
            "--hazard-curve", Reference.path("hazard-curves/" + file), "--site", site, "--samples", 10_000
        });

        assertThat(loss(command)).isCloseTo(rate, withinPercentage(0.001));
        assertThat(command.json().at("/states/0/annual_rate").asDouble()).isCloseTo(rate, withinPercentage(1));
    }
}
