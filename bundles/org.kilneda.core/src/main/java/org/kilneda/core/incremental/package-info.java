/** What an incremental run takes over from an earlier one. */
package org.kilneda.core.incremental;
