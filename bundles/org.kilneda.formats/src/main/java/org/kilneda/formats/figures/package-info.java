/**
 * Files of names and numbers: switching activity, probabilities, and HotSpot's floorplans and
 * traces.
 */
package org.kilneda.formats.figures;
