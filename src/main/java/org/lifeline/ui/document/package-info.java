/**
 * The open study and its life: opening, saving, autosave, watching the disk and running. It has no nodes. Read {@link
 * org.lifeline.ui.document.Document} first; every page observes it.
 */
package org.lifeline.ui.document;
