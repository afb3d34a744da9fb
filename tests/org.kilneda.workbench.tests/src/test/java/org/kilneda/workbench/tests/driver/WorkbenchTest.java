package org.kilneda.workbench.tests.driver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class whose tests start in an empty workspace, fail if the error log gets an entry, and
 * are skipped where there is no display.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith({DisplayCondition.class, CleanWorkbench.class})
public @interface WorkbenchTest {}
