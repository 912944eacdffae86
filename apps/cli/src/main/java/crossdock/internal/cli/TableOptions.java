package crossdock.internal.cli;

import crossdock.internal.files.Import;
import crossdock.internal.files.LiveSites;
import crossdock.internal.files.Offline;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Problem;
import java.io.File;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a table. Help lists them under a heading of their own. */
final class TableOptions {
    static final String HEADING = "%nFor CSV, xlsx and EDI:%n";

    @Option(
            names = "--site",
            paramLabel = "SITE",
            description =
                    "The doors and prices: a site or problem in JSON, or a workbook. send also takes a live site's id.")
    private @Nullable String site;

    @Option(names = "--loads", paramLabel = "FILE", description = "The loads, as a from/to/units list or as a matrix.")
    private @Nullable String loads;

    @Option(
            names = "--map",
            paramLabel = "NAME=HEADING",
            description =
                    "Names a column, as in truck=Wagen, or a direction, as in inbound=Delivery. It can be repeated.")
    private List<String> map = new ArrayList<>();

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day of times that have no date.")
    private @Nullable String date;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "For a file that does not show it.")
    private @Nullable String dateOrder;

    @Option(
            names = "--clock-change",
            paramLabel = "earlier|later",
            description = "Which instant is meant by a time that daylight saving skips or repeats.")
    private @Nullable String clockChange;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, for a file that does not show it.")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Default: Unicode, or else Windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Take the trucks from this sheet alone.")
    private @Nullable String sheet;

    @Option(
            names = "--stop",
            paramLabel = "CITY|NUMBER",
            description = "For send with EDI: which stop of a truck's route is this dock.")
    private @Nullable String stop;

    /** Tells what the reader noted, whether or not it succeeds: a note often explains a fault. */
    private <T> T read(Function<Reading, T> reader, boolean trucksOnly, PrintWriter err) {
        Reading reading = new Reading(Hints.read(Hint.Venue.COMMAND, hint -> given(hint, trucksOnly)));
        try {
            return reader.apply(reading);
        } finally {
            reading.notes().forEach(err::println);
        }
    }

    private List<String> given(Hint hint, boolean trucksOnly) {
        Stream<String> values =
                switch (hint) {
                    case SITE -> Stream.ofNullable(site);
                    case DATE -> Stream.ofNullable(date);
                    case DATE_ORDER -> Stream.ofNullable(dateOrder);
                    case CLOCK_CHANGE -> Stream.ofNullable(clockChange);
                    case DECIMAL -> Stream.ofNullable(decimal);
                    case ENCODING -> Stream.ofNullable(encoding);
                    case SHEET -> Stream.ofNullable(sheet);
                    case STOP -> Stream.ofNullable(stop);
                    case MAP -> map.stream();
                    case TRUCKS_ONLY -> Stream.of(String.valueOf(trucksOnly));
                };
        return values.toList();
    }

    Problem problem(String file, PrintWriter err) {
        return read(reading -> Offline.problem(sources(UserFiles.open(file), site), reading), false, err);
    }

    Offline.Stated plan(String file, Problem problem, PrintWriter err) {
        return read(reading -> Offline.plan(UserFiles.open(file), problem, reading), false, err);
    }

    /** For a live site, {@code --site} is an id unless it looks like a file or is one. */
    Import toSend(Upload file, LiveSites sites, boolean trucksOnly, PrintWriter err) {
        boolean isId = site != null && !site.matches("(?i).*\\.(json|xlsx)|-|/dev/.*") && !new File(site).isFile();
        return read(
                reading ->
                        Import.of(sources(file, isId ? null : site), isId ? site : null, sites, Instant.now(), reading),
                trucksOnly,
                err);
    }

    boolean nameOtherFiles() {
        return site != null || loads != null;
    }

    private Sources sources(Upload file, @Nullable String siteFile) {
        return new Sources(
                file, loads == null ? null : UserFiles.open(loads), siteFile == null ? null : UserFiles.open(siteFile));
    }

    /** With the files that these options name. */
    String[] inputs(String... files) {
        return Stream.of(Stream.of(files), Stream.ofNullable(site), Stream.ofNullable(loads))
                .flatMap(names -> names)
                .toArray(String[]::new);
    }
}
