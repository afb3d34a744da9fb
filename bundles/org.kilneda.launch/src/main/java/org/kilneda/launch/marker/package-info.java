/** Diagnostics and timing violations as problem markers. */
package org.kilneda.launch.marker;
