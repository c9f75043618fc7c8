/** Damage that the user states. See {@link org.lifeline.model.damage.KnownDamage}. */
package org.lifeline.model.damage;
