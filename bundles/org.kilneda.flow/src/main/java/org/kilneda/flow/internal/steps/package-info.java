/** The steps of a run, one class each, their order, and the keys of what they give. */
package org.kilneda.flow.internal.steps;
