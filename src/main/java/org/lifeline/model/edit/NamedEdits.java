package org.lifeline.model.edit;

import java.util.List;

/** A named list of edits to a project, which leaves the project's own files as they are. */
public interface NamedEdits {
    String name();

    List<Edit> edits();

    default DocumentContents applyTo(DocumentContents base) {
        DocumentContents contents = base;
        for (Edit edit : edits()) {
            contents = edit.change().apply(contents);
        }
        return contents;
    }
}
