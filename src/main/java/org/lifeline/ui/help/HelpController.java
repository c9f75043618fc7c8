package org.lifeline.ui.help;

import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.lifeline.ui.service.Services;

/** Reads the manual's pages in the background, and follows their links. */
public final class HelpController {
    private final HelpModel model = new HelpModel();
    private final Services services;

    public HelpController(Services services) {
        this.services = services;
    }

    HelpModel model() {
        return model;
    }

    /** The page that is open already stays where it is scrolled to. */
    void open(ManualPage page) {
        if (!model.page.get().equals(Optional.of(page))) {
            load(page, "");
        }
    }

    /** @param link such as {@code curves.md#fitting}, or {@code #fitting} within the page */
    void follow(String link) {
        String[] parts = link.split("#", -1);
        ManualPage.ofFile(parts[0]).or(model.page::get).ifPresent(page -> load(page, parts.length > 1 ? parts[1] : ""));
    }

    private void load(ManualPage page, String anchor) {
        model.page.set(Optional.of(page));
        services.background()
                .compute(
                        () -> Parser.builder()
                                .extensions(List.of(TablesExtension.create()))
                                .build()
                                .parse(page.markdown()),
                        markdown -> {
                            if (model.page.get().equals(Optional.of(page))) {
                                model.place.set(Optional.of(new HelpModel.Place(markdown, anchor)));
                            }
                        },
                        services.messages().failure("The manual could not be opened"));
    }
}
