package org.lifeline.model.edit;

import java.util.List;
import java.util.Map;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;

/** Settings that replace a project's own, each with its value as typed. */
public record SettingOverrides(String name, Map<Setting, String> values) implements NamedEdits {
    @Override
    public List<Edit> edits() {
        return values.entrySet().stream()
                .map(value -> Edit.ofSetting(
                        value.getKey(), value.getKey().textsIn(new ConfigValue.Scalar(value.getValue(), true))))
                .toList();
    }
}
