package org.lifeline.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.project.SampleProject;
import org.lifeline.study.risk.HazardSites;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;

class RiskControllerTest extends ControllerTest {
    private RiskController risk;

    @BeforeEach
    void showThePage() {
        risk = new RiskController(document, services);
        risk.model().visible.set(true);
    }

    private FacilityRiskModel.Result facility() {
        settle();
        return risk.facility.model.result.get().orElseThrow();
    }

    private double annualLoss() {
        return facility().risk().averageAnnualLoss();
    }

    private List<String> setting(Setting setting) {
        return document.contents().texts(setting);
    }

    private void type(PointsController points, String text) {
        points.model.text.set(text);
        document.commitTyping();
    }

    private List<String> curves(Column column) {
        return document.contents().sheets().table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    @Test
    void theBandsSayWhatTheyLackUntilThereIsABetaUAndAHazard() throws Exception {
        risk.model().tab.set(RiskModel.Tab.BANDS);
        open(Plant.waterworks(), "{\"UNCERTAINTY_TRIALS\": 10}");
        assertThat(risk.bands.model.obstacle.get()).contains("taken as exact");
        document.apply(TypeEdits.setValue("Tank", Column.BETA_U, "0.3"));
        settle();
        assertThat(risk.bands.model.obstacle.get()).contains("Give the hazard");
        document.apply(Edit.ofSetting(Setting.RISK_RETURN_PERIODS, List.of("10:0.05; 5000:1")));
        settle();
        assertThat(risk.bands.model.result.get().orElseThrow().statement()).contains("Tank, which give 100%");
        FacilityRiskModel.Result ordinary = facility();
        risk.model().tab.set(RiskModel.Tab.FACILITY);
        assertThat(facility()).isSameAs(ordinary);
    }

    @Test
    void theFloodSampleRunsToAnAnnualLossThatAHigherLeveeLowers() throws InputException {
        open(SampleProject.MARSH_PUMPING_STATION.copyInto(home));
        double before = annualLoss();
        assertThat(before).isPositive();
        assertThat(facility().costs().method()).contains("Pin a baseline");

        risk.model().tab.set(RiskModel.Tab.LEVEE);
        document.apply(Baseline.pin(document.contents()));

        risk.levee.points.model.text.set("3\t5\n6\t0\n");
        risk.levee.apply();
        assertThat(curves(Column.POINTS)).contains("3:5; 6:0");
        settle();
        assertThat(risk.levee
                        .model
                        .result
                        .get()
                        .orElseThrow()
                        .table()
                        .orElseThrow()
                        .rows())
                .anyMatch(row -> row.get(0).text().equals("Reliability index"));

        risk.model().tab.set(RiskModel.Tab.FACILITY);
        assertThat(facility().costs().summary()).contains("baseline's", "avoid").doesNotContain("Pin a baseline");
        assertThat(annualLoss()).isLessThan(before);
    }

    @Test
    void theLeveeTabsAreThereForAFloodOrOnRequest() throws Exception {
        risk.model().visible.set(false);
        open(Plant.waterworks(), "{}");
        assertThat(risk.model().hasLeveeTabs().get()).isFalse();
        risk.show(RiskModel.Tab.LEVEE);
        assertThat(risk.model().hasLeveeTabs().get()).isTrue();
        risk.show(RiskModel.Tab.FACILITY);
        document.apply(Edit.ofSetting(Setting.HAZARD_TYPE, List.of("flood")));
        settle();
        assertThat(risk.model().hasLeveeTabs().get()).isTrue();
    }

    @Test
    void theKeyFiguresTurnToMoneyAndABadSumIsNamed() throws Exception {
        open(Plant.waterworks(), "{\"HAZARD_NUM_SAMPLES\": 20, \"RISK_RETURN_PERIODS\": \"10:0.05; 5000:1\"}");
        assertThat(facility().costs().keyFigures().get(0).value()).endsWith("%");
        assertThat(facility().costs().keyFigures().get(2).detail()).isEqualTo("needs an outage cost");
        List<FacilityRisk.State> simulated = facility().risk().states();
        risk.money.value.enter("$4.5m");
        risk.money.outageCost.enter("dear");
        assertThat(facility().costs().keyFigures().get(0).value()).startsWith("$");
        assertThat(facility().risk().states()).isSameAs(simulated);
        assertThat(risk.money.model.faults.get()).contains("dear", "not a sum of money");
    }

    @Test
    void aTypedHazardIsKeptAndNeedsNoWiderSweep() throws Exception {
        open(Plant.waterworks(), "{}");
        assertThat(risk.facility.model.obstacle.get()).startsWith("Give the hazard");
        risk.hazard.returnPeriods.model.text.set("100 0.1\n10000 2");
        settle();
        assertThat(setting(Setting.RISK_RETURN_PERIODS)).containsExactly("100:0.1; 10000:2");
        assertThat(annualLoss()).isPositive();

        assertThat(risk.facility.model.states.get().chosen())
                .contains(facility().states().names().get(1));
        risk.facility.chooseState(facility().states().names().get(2));
        assertThat(risk.facility.model.sources.get())
                .contains(facility().states().sources().get(2));
        risk.facility.selectType("Pump");
        assertThat(document.selectionProperty().get().components()).containsExactly("pump_1", "pump_2");

        risk.model().visible.set(false);
        assertThat(risk.facility.model.result.get()).isEmpty();
    }

    @Test
    void aPastedTableAsksWhichColumnAndAFaultyOneLeavesTheLastValid() throws Exception {
        risk.model().visible.set(false);
        open(Plant.waterworks(), "{}");
        PointsController periods = risk.hazard.returnPeriods;
        type(periods, "Event\tReturn period\tPGA rock (%g)\tPGA soil (%g)\n1\t100\t10\t20\n2\t1000\t30\t50\n");
        periods.model.columns.choose(
                "intensity", periods.model.columns.offered().get("intensity").get(1));
        periods.readAgain();
        assertThat(periods.model.remarks.get()).contains("Converted from %g");
        assertThat(setting(Setting.RISK_RETURN_PERIODS)).containsExactly("100:0.2; 1000:0.5");

        type(periods, "100 0.1\n1000 much");
        assertThat(periods.model.fault.get()).contains("much", "the last valid table counts");
        assertThat(periods.model.columns.offered()).isEmpty();
        assertThat(setting(Setting.RISK_RETURN_PERIODS)).containsExactly("100:0.2; 1000:0.5");
        document.undo();
        assertThat(periods.model.text.get()).isEmpty();
        assertThat(periods.model.fault.get()).isEmpty();
    }

    @Test
    void aLoadBecomesTheSettingOnceAllItsParametersAreGiven() throws Exception {
        risk.model().visible.set(false);
        open(Plant.waterworks(), "{}");
        risk.hazard.chooseSource(HazardModel.Source.LOAD);
        assertThat(risk.hazard.model.sources.get().chosen()).contains(HazardModel.Source.LOAD);
        LoadController load = risk.hazard.load;
        load.model.parameters.get(0).set("2");
        load.commit();
        assertThat(setting(Setting.RISK_LOAD)).isEmpty();
        load.model.parameters.get(1).set("0.50");
        document.commitTyping();
        assertThat(setting(Setting.RISK_LOAD)).containsExactly("gumbel:2,0.5");
        load.chooseFamily(LoadDistribution.Family.NORMAL);
        assertThat(setting(Setting.RISK_LOAD)).containsExactly("normal:2,0.5");
        document.undo();
        assertThat(load.model.family()).isEqualTo(LoadDistribution.Family.GUMBEL);
        assertThat(setting(Setting.RISK_LOAD)).containsExactly("gumbel:2,0.5");

        risk.hazard.serviceLife.enter("80");
        assertThat(setting(Setting.RISK_SERVICE_LIFE)).containsExactly("80");
    }

    @Test
    void everySiteOfALongHazardFileCanBeChosen() throws Exception {
        risk.model().visible.set(false);
        Path input = open(Plant.waterworks(), "{}").resolve("input");
        chosen = Files.writeString(
                input.resolve("sites-PGA.csv"),
                IntStream.rangeClosed(1, 800)
                        .mapToObj(site -> "Town " + site + ",1," + site / 100.0 + ",0.1,0.001\n")
                        .collect(Collectors.joining("", "name,lon,lat,0.1,1\n", "")));
        risk.hazard.chooseFile();
        settle();
        assertThat(setting(Setting.RISK_HAZARD_CURVE_FILE)).containsExactly("sites-PGA.csv");
        assertThat(risk.hazard.model.sources.get().chosen()).contains(HazardModel.Source.CURVE_FILE);
        List<HazardSites.Site> sites = risk.hazard.model.sites.get().all();
        assertThat(sites).hasSize(800);
        assertThat(risk.hazard.model.sites.get().chosen()).contains(sites.get(0));
        risk.hazard.chooseSite(sites.get(776));
        assertThat(setting(Setting.RISK_HAZARD_SITE)).containsExactly("Town 777");
        assertThat(risk.hazard.model.sites.get().chosen()).contains(sites.get(776));

        chosen = Files.writeString(input.resolve("two.csv"), "PGA rock,PGA soil,annual_rate\n0.1,0.2,0.1\n1,2,0.001\n");
        risk.hazard.chooseFile();
        settle();
        assertThat(setting(Setting.RISK_HAZARD_SITE)).isEmpty();
        risk.hazard.model.columns.choose(
                "intensity",
                risk.hazard.model.columns.offered().get("intensity").get(1));
        risk.hazard.keepColumns();
        assertThat(setting(Setting.RISK_HAZARD_COLUMNS)).containsExactly("intensity=PGA soil");
    }

    /** With β = 8 − h and a normal load of mean 1 and deviation 1, the margin is normal, and β is 7/√2. */
    @Test
    void loadedPointsAreDrawnThenIntegratedAndThenAppliedToTheChosenState() throws Exception {
        open(Plant.waterworks(), "{}");
        risk.show(RiskModel.Tab.LEVEE);
        LeveeController levee = risk.levee;
        assertThat(levee.model.remark.get()).startsWith("Type, paste or load");
        chosen = Files.writeString(home.resolve("dike.csv"), "load,beta\r\n0,8\r\n8,0\r\n");
        levee.load();
        settle();
        assertThat(levee.model.result.get().orElseThrow().table()).isEmpty();
        assertThat(levee.model.remark.get()).startsWith("Give the hazard");

        document.apply(Edit.ofSetting(Setting.RISK_LOAD, List.of("normal:1,1")));
        settle();
        assertThat(levee.model.result.get().orElseThrow().table().orElseThrow().rows())
                .filteredOn(row -> row.get(0).text().equals("Reliability index"))
                .singleElement()
                .satisfies(row -> assertThat(row.get(1).number()).isCloseTo(7 / Math.sqrt(2), within(1e-5)));

        levee.apply();
        assertThat(messages.last()).startsWith("Nothing was applied");
        levee.chooseTarget(new LeveeModel.Target("Switchboard", "Failure"));
        levee.apply();
        assertThat(curves(Column.POINTS)).endsWith("0:8; 8:0");
        assertThat(curves(Column.DATA_SOURCE))
                .endsWith("Reliability indices from dike.csv | Adjusted from median 0.7, beta 0.3");
    }

    @Test
    void dStabilitysPointsBecomeTheLeveesIfTheyAreOneCurve() throws Exception {
        risk.model().tab.set(RiskModel.Tab.D_STABILITY);
        open(Plant.waterworks(), "{}");
        Path folder = Files.createDirectory(home.resolve("computed"));
        chosen = stix(folder.resolve("a.stix"), 1, 4);
        stix(folder.resolve("b.stix"), 2, 3);
        stix(folder.resolve("c.stix"), 2, 2.5);
        DStabilityController stability = risk.stability;
        stability.readFile();
        settle();
        assertThat(stability.model.points.get().rows()).hasSize(1);
        chosen = folder;
        stability.readFolder();
        settle();
        assertThat(stability.model.remark.get()).contains("the same water level");
        stability.use(List.of());
        assertThat(messages.last()).startsWith("These points are not one curve");
        stability.use(stability.model.points.get().rows().subList(0, 2));
        assertThat(setting(Setting.LEVEE_POINTS)).containsExactly("1:4; 2:3");
        assertThat(risk.model().tab.get()).isEqualTo(RiskModel.Tab.LEVEE);
    }

    @Test
    void aFileIsWrittenForEachLevelUnlessTheConsoleIsNoProgram() throws IOException {
        DStabilityController stability = risk.stability;
        stability.writeAndRun();
        assertThat(messages.last()).startsWith("Nothing was written");
        chosen = stix(home.resolve("dike.stix"), 1, 4);
        stability.chooseBase();
        chosen = home.resolve("levels");
        stability.chooseFolder();
        chosen = home.resolve("missing.exe");
        stability.chooseConsole();
        stability.model.levels.set("1:2:1");
        stability.writeAndRun();
        settle();
        assertThat(stability.model.remark.get()).contains("missing.exe", "not a program");
        assertThat(home.resolve("levels")).doesNotExist();

        stability.model.console.set("");
        stability.writeAndRun();
        settle();
        assertThat(stability.model.remark.get()).startsWith("Wrote 2 files");
        assertThat(home.resolve("levels").toFile().list()).containsExactlyInAnyOrder("dike_1.stix", "dike_2.stix");
        stability.writeAndRun();
        stability.cancel();
        settle();
        assertThat(stability.model.remark.get()).isEmpty();
    }

    private static Path stix(Path file, double level, double beta) throws IOException {
        Map<String, String> entries = Map.of(
                "scenarios/scenario.json",
                "{'Stages': [{'WaternetId': '1'}], 'Calculations': [{'ResultId': '3'}]}",
                "waternets/waternets.json",
                "{'Id': '1', 'PhreaticLineId': '2', 'HeadLines': [{'Id': '2', 'Points': [{'X': 0, 'Z': " + level
                        + "}, {'X': 5, 'Z': 0}]}]}",
                "results/bishopreliability/result.json",
                "{'Id': '3', 'ReliabilityIndex': " + beta + "}");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
