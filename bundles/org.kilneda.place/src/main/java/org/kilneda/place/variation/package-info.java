/** The costs of Perez (MIT, 2007), by which placement answers to process variation. */
package org.kilneda.place.variation;
