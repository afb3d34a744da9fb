package org.kilneda.workbench.tests.driver;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips tests when the build has found no display. */
final class DisplayCondition implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return Boolean.getBoolean("kiln.noDisplay") && context.getTestMethod().isPresent()
        ? ConditionEvaluationResult.disabled("There is no display.")
        : ConditionEvaluationResult.enabled("There is a display.");
  }
}
