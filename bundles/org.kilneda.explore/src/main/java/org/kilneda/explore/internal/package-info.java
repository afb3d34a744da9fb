/** Numerical parts that the models share. */
package org.kilneda.explore.internal;
