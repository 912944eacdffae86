package crossdock.internal.worker;

import crossdock.internal.solver.exact.NativeSolver;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready once the native solver has solved a small model and the consumer has joined its group. */
@Readiness
@Singleton
final class SolverReadiness implements HealthCheck {
    private final GroupMembership membership;

    SolverReadiness(@Identifier(GroupMembership.NAME) GroupMembership membership) {
        this.membership = membership;
    }

    @Override
    public HealthCheckResponse call() {
        Optional<String> fault = NativeSolver.fault();
        return HealthCheckResponse.named("solver")
                .status(fault.isEmpty() && membership.hasJoined())
                .withData("cp-sat", fault.orElse("working"))
                .withData("joined", membership.hasJoined())
                .build();
    }
}
