package org.lifeline.ui.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.value.LoadParser;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;

/** A load distribution's family and parameters. They become the setting once all are given. */
final class LoadForm extends VBox {
    private final Document document;
    private final ComboBox<LoadDistribution.Family> family =
            Nodes.choice("load-family", LoadDistribution.Family::label);
    private final List<TextField> fields = new ArrayList<>();
    private final List<Label> names = new ArrayList<>();
    private List<String> shown = List.of();
    private boolean typed;

    LoadForm(Document document) {
        this.document = document;
        setSpacing(4);
        family.getItems().setAll(LoadDistribution.Family.values());
        family.setValue(LoadDistribution.Family.GUMBEL);
        getChildren().add(Nodes.wide("Family", family));
        for (int index = 0; index < 3; index++) {
            TextField field = Nodes.named(new TextField(), "load-parameter-" + index);
            field.textProperty().addListener((changed, before, text) -> typed = true);
            field.setOnAction(event -> commit());
            field.focusedProperty().addListener((changed, before, focused) -> commit());
            HBox row = Nodes.wide("", field);
            fields.add(field);
            names.add((Label) row.getChildren().get(0));
            getChildren().add(row);
        }
        Observables.follow(this::relabel, family.valueProperty());
        family.setOnAction(event -> {
            typed = true;
            commit();
        });
        document.addEditor(this::commit);
        document.onLeavingStudy(() -> fill(List.of()));
        document.studyProperty().addListener((changed, before, after) -> {
            if (after.isPresent()
                    && !document.contents().texts(Setting.RISK_LOAD).equals(shown)) {
                fill(document.contents().texts(Setting.RISK_LOAD));
            }
        });
    }

    private void relabel() {
        List<String> parameters = family.getValue().parameterNames();
        for (int index = 0; index < fields.size(); index++) {
            fields.get(index).getParent().setVisible(index < parameters.size());
            names.get(index).setText(index < parameters.size() ? Names.capitalised(parameters.get(index)) : "");
        }
    }

    private void fill(List<String> texts) {
        shown = texts;
        Optional<LoadDistribution> load = texts.stream().findFirst().flatMap(LoadParser::written);
        fields.forEach(TextField::clear);
        load.ifPresent(own -> {
            family.setValue(own.family());
            IntStream.range(0, own.parameters().size())
                    .forEach(index -> fields.get(index)
                            .setText(Numbers.exact(own.parameters().get(index))));
        });
        typed = false;
    }

    private void commit() {
        List<String> texts = fields.stream()
                .limit(family.getValue().parameterNames().size())
                .map(field -> Nodes.number(field.getText()).stream()
                        .mapToObj(Numbers::exact)
                        .findFirst()
                        .orElse(field.getText().strip()))
                .toList();
        if (typed && !document.closedProperty().get()) {
            typed = false;
            shown = texts.contains("") ? List.of() : List.of(family.getValue().key() + ":" + String.join(",", texts));
            document.apply(Edit.ofSetting(Setting.RISK_LOAD, shown));
        }
    }
}
