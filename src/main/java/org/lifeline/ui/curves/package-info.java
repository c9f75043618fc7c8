/**
 * The Curves page, where a component type's damage and recovery curves are calibrated. The charts, the facility panel
 * and the tabs each have a controller and a view of their own, and share the {@code CurvesModel}.
 * Read {@link org.lifeline.ui.curves.CurvesController} first, and then {@code TypeController}.
 */
package org.lifeline.ui.curves;
