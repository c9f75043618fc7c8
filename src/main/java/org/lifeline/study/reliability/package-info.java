/**
 * Use cases about a top event, which is a loss of output: its cut sets, the retrofits that would help, and its
 * probability when that is rare. Read {@link org.lifeline.study.reliability.WeakPointAnalysis} first.
 */
package org.lifeline.study.reliability;
