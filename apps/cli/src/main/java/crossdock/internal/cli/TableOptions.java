package crossdock.internal.cli;

import crossdock.internal.files.Import;
import crossdock.internal.files.LiveSites;
import crossdock.internal.files.Offline;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Problem;
import java.io.File;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
                    "Names a column, as in truck=Wagen or out.csv:due=Time, or a word, as in inbound=Delivery. It can be repeated.")
    private List<String> map = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "[NAME=]KIND",
            description =
                    "What a file or sheet holds: trucks, inbound, outbound, loads, or ignore. It can be repeated.")
    private List<String> table = new ArrayList<>();

    @Option(
            names = "--forget",
            description = "Read without the choices that the site remembers for these tables. send replaces them.")
    private boolean forget;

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
            description = "For EDI: which stop of a truck's route, terminal or ship-to is this dock.")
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
                    case TABLE -> table.stream();
                    case FORGET -> Stream.of(String.valueOf(forget));
                    case TRUCKS_ONLY -> Stream.of(String.valueOf(trucksOnly));
                };
        return values.toList();
    }

    Problem problem(List<String> files, PrintWriter err) {
        return read(reading -> Offline.problem(sources(UserFiles.open(files), site), reading), false, err);
    }

    Problem days(List<String> files, PrintWriter err) {
        return read(reading -> Offline.days(sources(UserFiles.open(files), site), reading), false, err);
    }

    Offline.Stated plan(String file, Problem problem, PrintWriter err) {
        return read(reading -> Offline.plan(UserFiles.open(file), problem, reading), false, err);
    }

    /** @param choices for the site to remember */
    record Sending(Import ready, Optional<List<ColumnChoices>> choices) {}

    /** For a live site, {@code --site} is an id unless it looks like a file or is one. */
    Sending toSend(List<Upload> files, LiveSites sites, boolean trucksOnly, PrintWriter err) {
        boolean isId = site != null && !site.matches("(?i).*\\.(json|xlsx)|-|/dev/.*") && !new File(site).isFile();
        return read(
                reading -> new Sending(
                        Import.of(
                                sources(files, isId ? null : site), isId ? site : null, sites, Instant.now(), reading),
                        reading.learned()),
                trucksOnly,
                err);
    }

    boolean nameOtherFiles() {
        return site != null || loads != null;
    }

    private Sources sources(List<Upload> files, @Nullable String siteFile) {
        return new Sources(
                files,
                loads == null ? null : UserFiles.open(loads),
                siteFile == null ? null : UserFiles.open(siteFile));
    }

    /** With the files that these options name. */
    String[] inputs(List<String> files) {
        return Stream.of(files.stream(), Stream.ofNullable(site), Stream.ofNullable(loads))
                .flatMap(names -> names)
                .toArray(String[]::new);
    }
}
