/**
 * Logic as gates of two inputs, which the models count and from which LUTs of any size are mapped.
 */
package org.kilneda.explore.logic;
