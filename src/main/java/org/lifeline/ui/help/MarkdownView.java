package org.lifeline.ui.help;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.lifeline.ui.control.Nodes;

/** A page of the manual as text that follows the theme and the zoom. */
final class MarkdownView extends VBox {
    private final Consumer<String> follow;
    private final Map<String, Node> headings = new HashMap<>();

    /** @param follow takes the target of a link within the manual */
    MarkdownView(org.commonmark.node.Node page, Consumer<String> follow) {
        this.follow = follow;
        getStyleClass().add("manual");
        children(page).map(this::block).forEach(getChildren()::add);
    }

    /** By the name that a link gives it. */
    Optional<Node> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private Node block(org.commonmark.node.Node source) {
        if (source instanceof Heading heading) {
            TextFlow title = Nodes.styled(flow(heading), "heading-" + heading.getLevel());
            headings.put(
                    plain(heading)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'),
                    title);
            return title;
        }
        if (source instanceof FencedCodeBlock code) {
            return Nodes.styled(
                    new TextFlow(Nodes.styled(new Text(code.getLiteral().stripTrailing()), "text", "code")), "listing");
        }
        if (source instanceof ListBlock list) {
            VBox items = new VBox(4);
            children(list)
                    .forEach(item -> items.getChildren()
                            .add(new HBox(
                                    Nodes.label(
                                            list instanceof OrderedList
                                                    ? (items.getChildren().size() + 1) + "."
                                                    : "\u2022",
                                            "bullet"),
                                    Nodes.growing(new VBox(
                                            6, children(item).map(this::block).toArray(Node[]::new))))));
            return items;
        }
        if (source instanceof Paragraph && source.getFirstChild() instanceof org.commonmark.node.Image picture) {
            ImageView view = new ImageView(
                    new Image(ManualPage.resource(picture.getDestination()).toExternalForm(), true));
            view.setPreserveRatio(true);
            view.fitWidthProperty().bind(widthProperty().multiply(0.9));
            return view;
        }
        return source instanceof TableBlock ? table(source) : flow(source);
    }

    /** Columns are as wide as the root of their text is long, so that short ones still hold their words. */
    private Node table(org.commonmark.node.Node source) {
        List<List<org.commonmark.node.Node>> rows = children(source)
                .flatMap(MarkdownView::children)
                .map(row -> children(row).toList())
                .toList();
        double[] widths = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> Math.sqrt(rows.stream()
                        .mapToInt(row -> plain(row.get(column)).length())
                        .max()
                        .orElse(1)))
                .toArray();
        GridPane grid = new GridPane();
        for (int column = 0; column < widths.length; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * widths[column] / Arrays.stream(widths).sum());
            grid.getColumnConstraints().add(share);
            for (int row = 0; row < rows.size(); row++) {
                grid.add(Nodes.styled(flow(rows.get(row).get(column)), row == 0 ? "header" : "entry"), column, row);
            }
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node source) {
        return new TextFlow(children(source).flatMap(this::texts).toArray(Text[]::new));
    }

    private Stream<Text> texts(org.commonmark.node.Node source) {
        if (source.getFirstChild() == null) {
            return Stream.of(Nodes.styled(new Text(plain(source)), "text", source instanceof Code ? "code" : "words"));
        }
        List<Text> texts = children(source).flatMap(this::texts).toList();
        for (Text text : texts) {
            if (source instanceof Link link && !link.getDestination().contains(":")) {
                Nodes.styled(text, "link").setOnMouseClicked(click -> follow.accept(link.getDestination()));
            } else if (source instanceof StrongEmphasis || source instanceof Emphasis) {
                Nodes.styled(text, source instanceof Emphasis ? "stressed" : "strong");
            }
        }
        return texts.stream();
    }

    private static String plain(org.commonmark.node.Node source) {
        if (source instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        }
        return source instanceof Code code
                ? code.getLiteral()
                : source instanceof SoftLineBreak
                        ? " "
                        : children(source).map(MarkdownView::plain).collect(Collectors.joining());
    }

    private static Stream<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext);
    }
}
