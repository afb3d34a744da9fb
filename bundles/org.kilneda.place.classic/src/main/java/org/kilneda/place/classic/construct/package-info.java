/** The constructive starts of Bao's thesis. */
package org.kilneda.place.classic.construct;
