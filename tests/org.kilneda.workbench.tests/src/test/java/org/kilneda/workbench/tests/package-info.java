/** Tests that use the workbench as a user does, through its widgets. */
package org.kilneda.workbench.tests;
