/** Designs in a workspace: what is known about each, kept up to date as its files change. */
package org.kilneda.launch;
