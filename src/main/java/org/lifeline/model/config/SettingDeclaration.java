package org.lifeline.model.config;

import java.util.List;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.ValueType;

/** Builds what {@link Setting} says of one setting's values. */
final class SettingDeclaration {
    final ValueType type;
    final boolean list;
    List<String> aliases = List.of();
    List<String> defaults = List.of();
    AnalysisKind need = AnalysisKind.SIMULATION;
    boolean belongsToModel;

    private SettingDeclaration(ValueType type, boolean list) {
        this.type = type;
        this.list = list;
    }

    static SettingDeclaration single(ValueType type) {
        return new SettingDeclaration(type, false);
    }

    static SettingDeclaration listOf(ValueType type) {
        return new SettingDeclaration(type, true);
    }

    SettingDeclaration alias(String... names) {
        aliases = List.of(names);
        return this;
    }

    SettingDeclaration orElse(String... values) {
        defaults = List.of(values);
        return this;
    }

    SettingDeclaration need(AnalysisKind part) {
        need = part;
        return this;
    }

    SettingDeclaration inModel() {
        belongsToModel = true;
        return this;
    }
}
