/** Timing-driven placement by recursive bisection. */
package org.kilneda.place.partition;
