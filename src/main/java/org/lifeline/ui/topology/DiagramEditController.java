package org.lifeline.ui.topology;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Diagram.Site;
import org.lifeline.figure.diagram.DragSnapper;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.figure.diagram.Viewport;
import org.lifeline.model.Position;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.TopologyEdits;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Messages;

/** Turns what is done on the diagram into edits of the document. */
final class DiagramEditController {
    private final Document document;
    private final TopologyModel model;
    private final Messages messages;
    private final Consumer<Runnable> whenLaidOut;

    /** @param whenLaidOut runs an action once the diagram shows every edit made so far, since actions read places from it */
    DiagramEditController(Document document, TopologyModel model, Messages messages, Consumer<Runnable> whenLaidOut) {
        this.document = document;
        this.model = model;
        this.messages = messages;
        this.whenLaidOut = whenLaidOut;
    }

    void move(double across, double down) {
        Set<String> ids = selected();
        whenLaidOut.accept(() -> place("Move", ids, at -> new Point2D.Double(at.getX() + across, at.getY() + down)));
    }

    /** Lines the selection up with the component that was picked first. */
    void align(boolean inRow) {
        Set<String> ids = selected();
        whenLaidOut.accept(() -> model.diagram
                .get()
                .sitesOf(ids.stream().limit(1).collect(Collectors.toSet()))
                .forEach(first -> place(
                        "Align",
                        ids,
                        at -> inRow
                                ? new Point2D.Double(at.getX(), first.anchor().getY())
                                : new Point2D.Double(first.anchor().getX(), at.getY()))));
    }

    /** Spaces the selection evenly between its ends, along whichever way it spreads more. */
    void distribute() {
        Set<String> ids = selected();
        whenLaidOut.accept(() -> {
            List<Site> sites = model.diagram.get().sitesOf(ids);
            Rectangle2D box = Diagram.boxAround(sites.stream().map(Site::anchor).toList());
            boolean across = box.getWidth() >= box.getHeight();
            List<Site> ordered = sites.stream()
                    .sorted(Comparator.comparingDouble(site ->
                            across ? site.anchor().getX() : site.anchor().getY()))
                    .toList();
            Map<String, Point2D> places = new HashMap<>();
            for (int i = 0; i < ordered.size() && ordered.size() > 2; i++) {
                double share = i / (ordered.size() - 1.0);
                Point2D at = ordered.get(i).anchor();
                places.put(
                        ordered.get(i).id(),
                        new Point2D.Double(
                                across ? box.getX() + share * box.getWidth() : at.getX(),
                                across ? at.getY() : box.getY() + share * box.getHeight()));
            }
            if (!places.isEmpty()) {
                apply(new Edit("Distribute", contents -> contents), places);
            }
        });
    }

    void adoptLayout() {
        whenLaidOut.accept(() -> apply(new Edit("Adopt the layout", contents -> contents), Map.of()));
    }

    void layOutAutomatically() {
        if (Diagram.Plan.isNetwork(document.contents())) {
            messages.status("A network is always drawn at its longitudes and latitudes");
        } else {
            document.apply(Edit.ofSetting(Setting.SYSTEM_COMPONENT_LOCATION_CONF, List.of("undefined")));
        }
    }

    /** @param view its zoom sets how near another component must be for the new one to line up with it */
    void add(Symbol symbol, Point2D at, Viewport view) {
        whenLaidOut.accept(() -> {
            String stem = (symbol == Symbol.TRANSSHIPMENT
                            ? "component"
                            : symbol.name().toLowerCase(Locale.ROOT)) + "_0";
            String id = TopologyEdits.freshNames(List.of(stem), ids()).getOrDefault(stem, stem);
            apply(
                    TopologyEdits.add(id, symbol.nodeType(), symbol.label()),
                    Map.of(id, DragSnapper.snap(at, model.diagram.get(), view, Set.of())));
            document.selectionProperty().set(Selection.of(List.of(id)));
        });
    }

    /** Links each of the components to the next. */
    void connect(List<String> ids, boolean bothWays) {
        document.commitTyping();
        model.framing.send(TopologyModel.Framing.HOLD);
        document.apply(TopologyEdits.connect(IntStream.range(1, ids.size())
                .mapToObj(i -> new Link(ids.get(i - 1), ids.get(i)))
                .flatMap(link -> bothWays ? Stream.of(link, link.reversed()) : Stream.of(link))
                .toList()));
    }

    /** The copy goes to the right of the original, as far as it must to land on nothing. */
    void duplicate() {
        Set<String> ids = selected();
        whenLaidOut.accept(() -> {
            Diagram diagram = model.diagram.get();
            List<Site> sites = diagram.sitesOf(ids);
            if (sites.isEmpty()) {
                return;
            }
            Map<String, String> copies =
                    TopologyEdits.freshNames(sites.stream().map(Site::id).toList(), ids());
            double shift = diagram.roomToTheRight(sites);
            apply(
                    TopologyEdits.duplicate(copies),
                    sites.stream()
                            .collect(Collectors.toMap(
                                    site -> Objects.requireNonNull(copies.get(site.id())),
                                    site -> new Point2D.Double(
                                            site.anchor().getX() + shift,
                                            site.anchor().getY()))));
            document.selectionProperty().set(Selection.of(copies.values()));
            Rectangle2D box = Diagram.boxAround(sites.stream().map(Site::anchor).toList());
            model.panTo.send(new Point2D.Double(box.getCenterX() + shift, box.getCenterY()));
        });
    }

    void delete() {
        document.commitTyping();
        Selection selection = document.selectionProperty().get();
        model.framing.send(TopologyModel.Framing.HOLD);
        document.apply(TopologyEdits.delete(selection.components(), selection.links()));
        document.selectionProperty().set(Selection.NONE);
    }

    private void place(String verb, Set<String> ids, UnaryOperator<Point2D> target) {
        Map<String, Point2D> places = model.diagram.get().sitesOf(ids).stream()
                .collect(Collectors.toMap(Site::id, site -> target.apply(site.anchor())));
        if (!places.isEmpty()) {
            apply(new Edit(verb + " " + Names.count(places.size(), "component"), contents -> contents), places);
        }
    }

    /** Placing anything on an automatic layout adopts the layout, in the same step, or it would all be laid out again. */
    private void apply(Edit edit, Map<String, Point2D> places) {
        Diagram diagram = model.diagram.get();
        if (diagram.automatic() && Diagram.Plan.isNetwork(document.contents())) {
            document.apply(edit);
            messages.status(
                    "A network's positions are longitude and latitude. Type the first ones in; then components can be dragged.");
            return;
        }
        Map<String, Point2D> all = new HashMap<>();
        if (diagram.automatic() && !diagram.sites().isEmpty()) {
            diagram.sites().forEach(site -> all.put(site.id(), site.at()));
            messages.status("The layout is now the model's pos_x and pos_y");
        }
        all.putAll(places);
        Map<String, Position> positions = new HashMap<>();
        all.forEach((id, at) -> positions.put(id, diagram.projection().toPosition(at.getX(), at.getY())));
        model.framing.send(TopologyModel.Framing.HOLD);
        document.apply(edit.then(TopologyEdits.place(positions)));
    }

    private Set<String> selected() {
        document.commitTyping();
        return document.selectionProperty().get().components();
    }

    private Set<String> ids() {
        return model.diagram.get().sites().stream().map(Site::id).collect(Collectors.toSet());
    }
}
