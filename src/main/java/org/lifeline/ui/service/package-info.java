/**
 * What controllers need around them: background tasks, messages, file dialogs and preferences. It has no nodes, so
 * controllers are tested with no window. Read {@link org.lifeline.ui.service.Services} first.
 */
package org.lifeline.ui.service;
