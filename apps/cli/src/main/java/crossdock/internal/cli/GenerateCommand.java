package crossdock.internal.cli;

import crossdock.internal.generators.CrewGenerator;
import crossdock.internal.generators.DriversGenerator;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.generators.LanesGenerator;
import crossdock.internal.generators.Layout;
import crossdock.internal.generators.PaperGenerator;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Writes a random problem file. The same options give the same file.",
        subcommands = {
            GenerateCommand.Paper.class,
            GenerateCommand.Hub.class,
            GenerateCommand.Drivers.class,
            GenerateCommand.Crew.class,
            GenerateCommand.Lanes.class
        })
final class GenerateCommand {
    private static final ZonedDateTime FIRST_MORNING =
            ZonedDateTime.of(2026, 3, 2, 6, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));

    private GenerateCommand() {}

    /** The options and steps that the generators share. */
    abstract static class Generator extends BaseCommand {
        @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
        long seed = 1;

        @Option(
                names = "--date",
                paramLabel = "YYYY-MM-DD",
                description = "The day, which starts at 06:00 in Amsterdam. Default: 2026-03-02.")
        private LocalDate date = FIRST_MORNING.toLocalDate();

        @Option(names = "--travel", paramLabel = "PRICE", description = "Per unit and metre.")
        private @Nullable BigDecimal travel;

        @Option(names = "--storage", paramLabel = "PRICE", description = "Per unit.")
        private @Nullable BigDecimal storage;

        @Option(names = "--delay", paramLabel = "PRICE", description = "Per period.")
        private @Nullable BigDecimal delay;

        @Mixin
        private final Destination destination = new Destination();

        abstract Problem generate(ZonedDateTime start);

        Prices prices(Prices usual) {
            return new Prices(
                    price("--travel", travel, usual.travelPerUnitMeter()),
                    price("--storage", storage, usual.storagePerUnit()),
                    delay == null ? usual.delay() : Rate.perPeriod(price("--delay", delay, BigDecimal.ZERO)),
                    usual.missedPerUnit(),
                    usual.changePerTruck(),
                    usual.detention(),
                    usual.work(),
                    usual.shuntPerMove());
        }

        private static BigDecimal price(String option, @Nullable BigDecimal given, BigDecimal usual) {
            if (given != null && (given.signum() < 0 || given.doubleValue() > Limits.PRICE)) {
                throw new BadInput(option + " must be from 0 to " + Limits.PRICE + ", but is " + given);
            }
            return given == null ? usual : given;
        }

        @Override
        public Integer call() throws IOException {
            inRange("the year of --date", date.getYear(), 1971, 2197);
            destination.check();
            destination.format(Format.JSON);
            destination.write(Json.pretty(ProblemJson.write(generate(FIRST_MORNING.with(date)))), out());
            return Crossdock.DONE;
        }
    }

    @Command(
            name = "paper",
            description =
                    "A problem by the recipe of Rijal, Bijvank and de Koster, section 6.1. Default prices: 1, 50 and 100.")
    static final class Paper extends Generator {
        @Option(
                names = "--layout",
                paramLabel = "L1..L6",
                description = "L1 to L3 have 15 doors, L4 to L6 have 5. Default: L1.")
        private Layout layout = Layout.L1;

        @Option(names = "--trucks", paramLabel = "N", description = "In all, half of them inbound. Default: 20.")
        private int trucks = 20;

        @Option(
                names = "--window",
                paramLabel = "PERIODS",
                description = "From arrival to due time. The paper has 2 and 3. Default: 2.")
        private int window = 2;

        @Option(
                names = "--destinations",
                paramLabel = "N",
                description = "Per inbound truck, on average. The paper has 4 and 6. Default: 4.")
        private int destinations = 4;

        @Override
        Problem generate(ZonedDateTime start) {
            if (inRange("--trucks", trucks, 2, 2_000) % 2 != 0) {
                throw new BadInput("--trucks must be even: the paper has as many inbound as outbound trucks");
            }
            PaperGenerator generator = new PaperGenerator(
                    layout,
                    trucks / 2,
                    inRange("--window", window, 1, PaperGenerator.PERIODS),
                    inRange("--destinations", destinations, 3, 12),
                    prices(Prices.of(1, 50, 100)));
            return generator.generate(Words.of(layout) + "-seed" + seed, start, seed);
        }
    }

    /** The options that size a hub. */
    abstract static class SizedHub extends Generator {
        @Option(names = "--trucks", paramLabel = "N", description = "In all, half of them inbound. Default: 200.")
        private int trucks = 200;

        @Option(names = "--doors", paramLabel = "N", description = "Default: enough to be busy at the peaks.")
        private @Nullable Integer doors;

        @Option(names = "--days", paramLabel = "N", description = "Spreads the trucks over this many days. Default: 1.")
        private int days = 1;

        @Option(names = "--flexible", paramLabel = "PERCENT", description = "The share of flexible doors. Default: 30.")
        private int flexible = HubGenerator.USUAL_FLEXIBLE_PERCENT;

        HubGenerator hub() {
            int usualDoors = HubGenerator.usualDoors(
                    inRange("--trucks", trucks, 1, Limits.TRUCKS), inRange("--days", days, 1, 366));
            return new HubGenerator(
                    trucks,
                    doors == null ? usualDoors : inRange("--doors", doors, 1, Limits.DOORS),
                    days,
                    inRange("--flexible", flexible, 0, 100));
        }
    }

    @Command(
            name = "hub",
            description =
                    "A hub with two facing walls, quarter-hour periods and two daily peaks. Default prices suit its size.")
    static final class Hub extends SizedHub {
        @Override
        Problem generate(ZonedDateTime start) {
            HubGenerator hub = hub();
            return hub.generate("hub-" + hub.trucks() + "-seed" + seed, start, prices(hub.usualPrices()), seed);
        }
    }

    @Command(
            name = "drivers",
            description =
                    "A hub with detention, drop trailers, soft and missing deadlines, store routes and a transfer time. Default prices are those of a new site.")
    static final class Drivers extends SizedHub {
        @Override
        Problem generate(ZonedDateTime start) {
            HubGenerator hub = hub();
            return new DriversGenerator(hub)
                    .generate("drivers-" + hub.trucks() + "-seed" + seed, start, prices(Prices.STARTER), seed);
        }
    }

    @Command(
            name = "crew",
            description =
                    "A hub with drivers, three shifts and a floor that its peaks are too much for, and storage priced by the hour.")
    static final class Crew extends SizedHub {
        @Override
        Problem generate(ZonedDateTime start) {
            HubGenerator hub = hub();
            return new CrewGenerator(hub)
                    .generate("crew-" + hub.trucks() + "-seed" + seed, start, prices(CrewGenerator.PRICES), seed);
        }
    }

    @Command(
            name = "lanes",
            description =
                    "A hub with crew and floor whose pallets are labelled for destinations, with stock and reloaded trailers.")
    static final class Lanes extends SizedHub {

        @Option(
                names = "--destinations",
                paramLabel = "N",
                description = "Default: one for every five outbound trucks of a day.")
        private @Nullable Integer destinations;

        @Override
        Problem generate(ZonedDateTime start) {
            HubGenerator hub = hub();
            LanesGenerator lanes = new LanesGenerator(hub);
            String id = "lanes-" + hub.trucks() + "-seed" + seed;
            return destinations == null
                    ? lanes.generate(id, start, prices(LanesGenerator.PRICES), seed)
                    : lanes.generate(
                            id,
                            start,
                            prices(LanesGenerator.PRICES),
                            seed,
                            inRange("--destinations", destinations, 1, Limits.TRUCKS));
        }
    }
}
