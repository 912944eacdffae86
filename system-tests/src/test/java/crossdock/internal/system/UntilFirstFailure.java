package crossdock.internal.system;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** Skips the rest of a class whose installation a failed test has left broken. Each would wait minutes to fail too. */
final class UntilFirstFailure implements TestWatcher, ExecutionCondition {
    private boolean failed;

    @Override
    public void testFailed(ExtensionContext context, Throwable cause) {
        failed = true;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return failed
                ? ConditionEvaluationResult.disabled("an earlier test failed")
                : ConditionEvaluationResult.enabled("");
    }
}
