/** Tests of the engines that need several stages, against oracles of their own. */
package org.kilneda.flow.engine;
