/**
 * The window's frame: menus, tool bar, status bar and the list of pages. Read {@link org.lifeline.ui.Workbench} first.
 * Each page is a package below this one, with a model, a view and a controller, and has a line in {@link
 * org.lifeline.ui.Workspace}.
 */
package org.lifeline.ui;
