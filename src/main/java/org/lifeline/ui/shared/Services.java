package org.lifeline.ui.shared;

/** What every controller of one window needs from its surroundings. */
public record Services(Preferences preferences, FileChoosers choosers, Background background, Messages messages) {}
