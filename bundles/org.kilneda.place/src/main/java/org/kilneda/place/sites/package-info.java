/** What a placer must know of a device's wiring: the sites that it reaches, and its delays. */
package org.kilneda.place.sites;
