/** Placers as chains of steps, each of which turns one legal placement into another. */
package org.kilneda.place.compose;
