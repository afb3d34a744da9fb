/**
 * Chooses the delays of a programmable clock network, after Sivaswamy (University of Minnesota,
 * 2009).
 */
package org.kilneda.timing.skew;
