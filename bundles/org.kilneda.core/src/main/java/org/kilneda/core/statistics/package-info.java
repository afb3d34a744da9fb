/** Statistics of small samples. */
package org.kilneda.core.statistics;
