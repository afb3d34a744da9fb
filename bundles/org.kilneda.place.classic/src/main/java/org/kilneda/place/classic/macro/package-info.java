/**
 * Frontier: floorplanning of macros in bins, a predictor of routability, and an anneal for when
 * that is in doubt.
 */
package org.kilneda.place.classic.macro;
