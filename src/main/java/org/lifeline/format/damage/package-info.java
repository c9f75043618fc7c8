/** The list of known damage that repairs are planned for. See {@link org.lifeline.format.damage.DamageListFile}. */
package org.lifeline.format.damage;
