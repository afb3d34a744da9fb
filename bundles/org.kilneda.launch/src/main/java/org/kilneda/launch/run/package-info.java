/** Launch configurations, and running them in a job or in the batch application. */
package org.kilneda.launch.run;
