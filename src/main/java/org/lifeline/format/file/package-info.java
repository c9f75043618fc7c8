/**
 * Reading files within limits, writing them so that a crash loses nothing, and wording the system's refusals.
 *
 * <p>Start with {@link org.lifeline.format.file.AtomicFileWriter}.
 */
package org.lifeline.format.file;
