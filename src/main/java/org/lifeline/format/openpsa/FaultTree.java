package org.lifeline.format.openpsa;

import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.XmlOutput;
import org.lifeline.model.Component;

/** Cut sets as a fault tree of the Open-PSA Model Exchange Format, with the basic events' probabilities. */
public final class FaultTree {
    private FaultTree() {}

    public static FileContent of(WeakPoints found, String modelName) {
        CutSets cuts = found.cuts();
        List<Component> components = cuts.event().facility().components();
        OpenPsaNames names = new OpenPsaNames(cuts.event().facility());
        String tree = names.fresh(modelName);
        String top = names.fresh("top-event");
        List<String> gates = IntStream.range(0, cuts.sets().size())
                .mapToObj(index -> names.fresh("cut-set-" + (index + 1)))
                .toList();
        return XmlOutput.document(xml -> xml.parent("opsa-mef", () -> {
            xml.parent(
                    "define-fault-tree",
                    () -> {
                        xml.text(
                                "label",
                                found.statement()
                                        + found.faultTreeCaveat()
                                                .map(caveat -> " " + caveat)
                                                .orElse(""));
                        gate(xml, top, "or", "gate", gates);
                        for (int index = 0; index < gates.size(); index++) {
                            gate(
                                    xml,
                                    gates.get(index),
                                    "and",
                                    "basic-event",
                                    cuts.idsOf(cuts.sets().get(index)).stream()
                                            .map(names::of)
                                            .toList());
                        }
                    },
                    "name",
                    tree);
            xml.parent("model-data", () -> {
                for (int index : cuts.sets().stream()
                        .flatMap(set -> set.components().stream())
                        .distinct()
                        .sorted()
                        .toList()) {
                    xml.parent(
                            "define-basic-event",
                            () -> {
                                xml.text("label", components.get(index).id());
                                xml.leaf("float", "value", cuts.probabilities()[index]);
                            },
                            "name",
                            names.of(components.get(index).id()));
                }
            });
        }));
    }

    /** The format wants two or more arguments for an operator, so a lone one stands bare. */
    private static void gate(XmlOutput xml, String name, String operator, String kind, List<String> arguments)
            throws XMLStreamException {
        XmlOutput.Body all = () -> {
            for (String argument : arguments) {
                xml.leaf(kind, "name", argument);
            }
        };
        xml.parent(
                "define-gate",
                arguments.isEmpty()
                        ? () -> xml.leaf("constant", "value", false)
                        : arguments.size() == 1 ? all : () -> xml.parent(operator, all),
                "name",
                name);
    }
}
