/**
 * Reads a config from JSON or INI, and writes it as the JSON that SIRA reads.
 *
 * <p>Start with {@link org.lifeline.format.config.ConfigReader}.
 */
package org.lifeline.format.config;
