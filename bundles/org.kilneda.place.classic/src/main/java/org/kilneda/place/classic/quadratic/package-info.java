/** The starts that balance springs: QPF, the placer after GORDIAN, and UFRGSPlace. */
package org.kilneda.place.classic.quadratic;
