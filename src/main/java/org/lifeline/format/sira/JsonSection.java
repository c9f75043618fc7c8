package org.lifeline.format.sira;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;

/** The top-level entries of SIRA's JSON. The other two sheets are folded into each component. */
enum JsonSection {
    META("system_meta", SheetName.SYSTEM_META),
    OUTPUTS("sysout_setup", SheetName.OUTPUT_SETUP),
    SUPPLIES("sysinp_setup", SheetName.SUPPLY_SETUP),
    CONNECTIONS("node_conn_df", SheetName.COMPONENT_CONNECTIONS),
    COMPONENTS("component_list", SheetName.COMPONENT_LIST);

    private final String key;
    private final SheetName sheet;

    JsonSection(String key, SheetName sheet) {
        this.key = key;
        this.sheet = sheet;
    }

    String key() {
        return key;
    }

    SheetName sheet() {
        return sheet;
    }

    /** True if each row stands under the value of its first column; otherwise rows are numbered. */
    boolean isKeyed() {
        return this != CONNECTIONS;
    }

    Optional<ConfigValue> in(ConfigValue.Members document) {
        return document.get(key).or(() -> document.get(sheet.tabName()));
    }

    /** Finds a section by SIRA's key or by its sheet's name. */
    static Optional<JsonSection> named(String name) {
        return Arrays.stream(values())
                .filter(section -> Stream.of(section.key, section.sheet.tabName())
                        .map(Names::key)
                        .anyMatch(Names.key(name)::equals))
                .findFirst();
    }
}
