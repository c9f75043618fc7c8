package org.lifeline.ui.risk;

import java.util.List;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.value.LoadParser;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.TypedNumbers;

/** Edits RISK_LOAD as a family and its parameters. They become the setting once all are given. */
final class LoadController {
    final LoadModel model = new LoadModel();
    private final Document document;
    private List<String> shown = List.of();
    private boolean typed;

    LoadController(Document document) {
        this.document = document;
        model.parameters.forEach(text -> text.addListener((changed, before, after) -> typed = true));
        document.addEditor(this::commit);
        document.onLeavingStudy(() -> fill(List.of()));
        document.studyProperty().addListener((changed, before, after) -> {
            if (after.isPresent()
                    && !document.contents().texts(Setting.RISK_LOAD).equals(shown)) {
                fill(document.contents().texts(Setting.RISK_LOAD));
            }
        });
    }

    void chooseFamily(LoadDistribution.Family family) {
        model.families.set(model.families.get().choosing(family));
        typed = true;
        commit();
    }

    void commit() {
        if (!typed || document.closedProperty().get()) {
            return;
        }
        typed = false;
        List<String> texts = model.parameters.stream()
                .limit(model.family().parameterNames().size())
                .map(text -> TypedNumbers.parse(text.get()).stream()
                        .mapToObj(Numbers::exact)
                        .findFirst()
                        .orElse(text.get().strip()))
                .toList();
        shown = texts.contains("") ? List.of() : List.of(model.family().key() + ":" + String.join(",", texts));
        document.apply(Edit.ofSetting(Setting.RISK_LOAD, shown));
    }

    private void fill(List<String> texts) {
        shown = texts;
        model.parameters.forEach(text -> text.set(""));
        texts.stream().findFirst().flatMap(LoadParser::written).ifPresent(load -> {
            model.families.set(model.families.get().choosing(load.family()));
            for (int index = 0; index < load.parameters().size(); index++) {
                model.parameters.get(index).set(Numbers.exact(load.parameters().get(index)));
            }
        });
        typed = false;
    }
}
