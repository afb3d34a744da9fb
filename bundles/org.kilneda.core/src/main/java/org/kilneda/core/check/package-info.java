/**
 * Legality checks of packings, placements and routings. They share no code with the engines, take
 * time in proportion to the result, and report what is wrong instead of throwing.
 */
package org.kilneda.core.check;
