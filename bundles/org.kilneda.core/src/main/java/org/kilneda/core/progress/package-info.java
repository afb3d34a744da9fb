/** How long-running work reports to, and is stopped by, whoever started it. */
package org.kilneda.core.progress;
