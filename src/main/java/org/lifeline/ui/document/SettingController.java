package org.lifeline.ui.document;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.ui.service.Observables;

/** Edits one setting as a line of text, for a page that has a {@link SettingTextField} for it. */
public final class SettingController {
    private final Document document;
    final Setting setting;
    final StringProperty text = new SimpleStringProperty("");

    public SettingController(Document document, Setting setting) {
        this.document = document;
        this.setting = setting;
        Observables.follow(
                () -> text.set(String.join("; ", document.contents().texts(setting))), document.studyProperty());
    }

    public void enter(String typed) {
        document.apply(Edit.ofSetting(setting, setting.textsIn(new ConfigValue.Scalar(typed, true))));
    }

    void addEditor(Runnable commit) {
        document.addEditor(commit);
    }
}
