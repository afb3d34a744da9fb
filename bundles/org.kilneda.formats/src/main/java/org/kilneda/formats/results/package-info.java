/** JSON and CSV in the one style that Kiln's results have. */
package org.kilneda.formats.results;
