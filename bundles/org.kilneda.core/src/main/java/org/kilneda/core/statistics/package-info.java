/** What can be said of a few samples. */
package org.kilneda.core.statistics;
