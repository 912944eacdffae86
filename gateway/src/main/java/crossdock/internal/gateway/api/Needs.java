package crossdock.internal.gateway.api;

import crossdock.internal.json.tokens.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The role that a route takes, at the site of its parameter {@code id}. A route that says nothing takes an admin. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@interface Needs {
    Role value();

    /** A carrier may call it too. The route must then keep to that carrier's own trucks. */
    boolean orCarrier() default false;
}
