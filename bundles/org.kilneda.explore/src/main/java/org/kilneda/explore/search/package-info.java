/** Three ways to find a good architecture with few runs, after Das (2012). */
package org.kilneda.explore.search;
