/** The results of an earlier run that an incremental run reuses. */
package org.kilneda.core.incremental;
