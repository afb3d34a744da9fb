/** The Kiln perspective, and what its views and editors share. */
package org.kilneda.ui;
