/**
 * The temperature of a die over time, by the moment matching of Sivaswamy (2009) and by small
 * steps.
 */
package org.kilneda.explore.heat;
