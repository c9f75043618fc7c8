/**
 * The panel beside the worksheets and the diagram that shows and edits the selected component or link. Start with
 * {@link org.lifeline.ui.inspector.InspectorController}.
 */
package org.lifeline.ui.inspector;
