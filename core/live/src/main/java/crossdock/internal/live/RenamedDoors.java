package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets pins, dockings and stays follow a door to its new id. Events keep the id that they came with. */
final class RenamedDoors {
    private final Site site;

    private RenamedDoors(Site site) {
        this.site = site;
    }

    static Problem apply(Problem running) {
        Site site = running.site();
        if (site.live().renamedDoors().isEmpty()) {
            return running;
        }
        RenamedDoors doors = new RenamedDoors(site);
        Present present = requireNonNull(running.present());
        return Problem.running(
                site,
                running.trucks().stream().map(doors::follow).toList(),
                present.withStays(doors.follow(present.previous()), doors.follow(present.planned())));
    }

    private Truck follow(Truck truck) {
        Actuals did = truck.actuals();
        return truck.withNews(
                truck.arrival(),
                new Pin(follow(truck.pin().door()), truck.pin().start()),
                new Actuals(did.arrivedAt(), did.dockedAt(), follow(did.door()), did.departedAt()));
    }

    private List<Assignment> follow(List<Assignment> stays) {
        return stays.stream().map(stay -> follow(site, stay)).toList();
    }

    static Assignment follow(Site site, Assignment stay) {
        return new Assignment(stay.truck(), site.doorNow(stay.door()), stay.start(), stay.end(), stay.takes());
    }

    private @Nullable String follow(@Nullable String door) {
        return door == null ? null : site.doorNow(door);
    }
}
