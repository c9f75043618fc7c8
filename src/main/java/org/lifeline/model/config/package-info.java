/**
 * The config as typed, and the schema of its settings.
 *
 * <p>Start with {@link org.lifeline.model.config.Setting}.
 */
package org.lifeline.model.config;
