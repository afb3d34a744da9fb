/** What a run reports: its summary, its worst paths, and a page that shows both. */
package org.kilneda.flow.report;
