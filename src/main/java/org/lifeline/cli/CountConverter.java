package org.lifeline.cli;

import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueTypes;
import picocli.CommandLine;

/** Reads an option that counts something. */
final class CountConverter implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        if (ValueTypes.COUNT.objection(text).isPresent()) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not " + ValueTypes.COUNT.expected() + ".");
        }
        return (int) Numbers.parse(text).orElseThrow();
    }
}
