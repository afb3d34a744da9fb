/** Progress reports and cancellation for long-running work. */
package org.kilneda.core.progress;
