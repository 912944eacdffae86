package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.BackupJson;
import crossdock.internal.json.BackupJson.Part;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Words;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A backup on disk: its lines, compressed with gzip or not. */
record BackupFile(Path path) {
    /** Takes one line at a time. */
    interface Sink {
        void add(String line) throws InterruptedException;
    }

    /** What a whole backup holds. */
    record Contents(String siteId, Map<Part, Long> counts) {
        String summary() {
            return "site %s, with %s, %s and %s"
                    .formatted(
                            siteId,
                            count(Part.VISIT, "visit record"),
                            count(Part.AUDIT, "change"),
                            count(Part.ROUND, "round"));
        }

        private String count(Part part, String noun) {
            return Words.count(counts.getOrDefault(part, 0L), noun);
        }
    }

    /** Reads it all, and throws {@link BadInput} unless it is whole. */
    Contents check() throws IOException, InterruptedException {
        Map<Part, Long> counts = new EnumMap<>(Part.class);
        List<String> ends = new ArrayList<>();
        AtomicLong number = new AtomicLong();
        read(text -> {
            try {
                BackupJson.Line line = BackupJson.read(Field.ofRecord(text.getBytes(UTF_8)));
                if ((line.part() == Part.HEAD) != (number.get() == 0) || counts.containsKey(Part.END)) {
                    throw new BadInput("it has one head, which comes first, and nothing after its end");
                }
                if (line.part() == Part.HEAD || line.part() == Part.END) {
                    ends.add(line.value());
                }
                counts.merge(line.part(), 1L, Long::sum);
                number.incrementAndGet();
            } catch (BadInput bad) {
                throw bad.within(path + " is not a backup, or is damaged: line " + (number.get() + 1));
            }
        });
        if (ends.size() < 2 || !ends.get(1).equals(Long.toString(number.get() - 1))) {
            throw cutShort();
        }
        return new Contents(ends.get(0), counts);
    }

    void read(Sink sink) throws IOException, InterruptedException {
        if (Files.isDirectory(path)) {
            throw new BadInput(path + " is a folder, and not a backup");
        }
        try (InputStream file = new BufferedInputStream(Files.newInputStream(path));
                BufferedReader lines = new BufferedReader(
                        new InputStreamReader(isZipped(file) ? new GZIPInputStream(file) : file, UTF_8.newDecoder()))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank()) {
                    sink.add(line);
                }
            }
        } catch (NoSuchFileException absent) {
            throw new BadInput(UserFiles.describe(absent));
        } catch (EOFException broken) {
            throw cutShort();
        } catch (ZipException | CharacterCodingException damaged) {
            throw new BadInput(path + " is not a backup, or is damaged: its bytes are not gzip or UTF-8");
        }
    }

    private BadInput cutShort() {
        return new BadInput(path + " is not a whole backup: it is cut short, or lines are missing");
    }

    private static boolean isZipped(InputStream file) throws IOException {
        file.mark(2);
        boolean zipped = (file.read() | (file.read() << Byte.SIZE)) == GZIPInputStream.GZIP_MAGIC;
        file.reset();
        return zipped;
    }
}
