package crossdock.internal.gateway.api;

import crossdock.internal.files.out.PlanPages;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.WorkloadPages;
import crossdock.internal.json.Field;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Plan;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The published plan for a spreadsheet. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class ExportResource {
    private final Sites sites;

    ExportResource(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Path("/{id}/plan.csv")
    public Response stays(@PathParam("id") String siteId) {
        return Bodies.download(siteId, "plan.csv", Spreadsheets.csv(PlanPages.stays(plan(siteId))));
    }

    @GET
    @Path("/{id}/moves.csv")
    public Response moves(@PathParam("id") String siteId) {
        return Bodies.download(siteId, "moves.csv", Spreadsheets.csv(PlanPages.moves(plan(siteId))));
    }

    @GET
    @Path("/{id}/workload.csv")
    public Response workload(@PathParam("id") String siteId) {
        return Bodies.download(siteId, "workload.csv", Spreadsheets.csv(WorkloadPages.hours(plan(siteId))));
    }

    @GET
    @Path("/{id}/plan.xlsx")
    public Response workbook(@PathParam("id") String siteId) {
        return Bodies.download(siteId, "plan.xlsx", Spreadsheets.xlsx(PlanPages.workbook(List.of(plan(siteId)))));
    }

    private Plan plan(String siteId) {
        return PlanJson.read(Field.ofRecord(sites.plan(siteId)));
    }
}
