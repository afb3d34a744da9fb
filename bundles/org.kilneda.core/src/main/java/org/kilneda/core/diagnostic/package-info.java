/** Problems as data, which the shell prints and the IDE turns into markers. */
package org.kilneda.core.diagnostic;
