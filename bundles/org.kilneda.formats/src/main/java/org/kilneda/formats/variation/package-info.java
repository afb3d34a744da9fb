/** Variation files, their speed maps, and the models that come with Kiln. */
package org.kilneda.formats.variation;
