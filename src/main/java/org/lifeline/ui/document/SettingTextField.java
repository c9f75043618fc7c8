package org.lifeline.ui.document;

import org.lifeline.model.config.Setting;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** Makes the text field of a {@link SettingController}, with the setting's default and help. */
public final class SettingTextField {
    private SettingTextField() {}

    public static CommitField of(String id, SettingController controller) {
        Setting setting = controller.setting;
        CommitField field = Nodes.named(new CommitField(controller::enter), id);
        field.setPromptText(String.join("; ", setting.defaults()));
        field.setTooltip(Nodes.tooltip(setting.help() + "\n" + setting.name()));
        controller.addEditor(field::commit);
        Observables.follow(() -> field.show(controller.text.get()), controller.text);
        return field;
    }
}
