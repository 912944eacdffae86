package crossdock.internal.files.input;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.Spelling;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One reading of a user's files: the options for it, and all that it has to tell. It goes on past a fault. */
public final class Reading {
    static final int MOST_FAULTS = 1_000;
    private static final int MOST_NOTES = 100;
    private static final int MOST_EXAMPLES = 5;
    private static final int MOST_SUGGESTIONS = 100;

    private final Hints hints;
    private final List<String> faults = new ArrayList<>();
    private final Set<String> raised = new HashSet<>();
    private final Map<String, Examples> notes = new LinkedHashMap<>();
    private final Map<String, String> suggestions = new HashMap<>();
    private final Map<String, Layout> layouts = new LinkedHashMap<>();
    private final Set<Hint> asked = EnumSet.noneOf(Hint.class);
    private @Nullable List<ColumnChoices> learned;
    private int faultCount;
    private boolean ofLog;

    private static final class Examples {
        private final List<String> first = new ArrayList<>();
        private int more;
    }

    /** A fault, such as a limit, past which no more is read. */
    public static final class Halt extends RuntimeException {
        private final BadInput fault;

        public Halt(BadInput fault) {
            super(null, null, false, false);
            this.fault = fault;
        }
    }

    public Reading(Hints hints) {
        this.hints = hints;
    }

    /** From now on, actual times are kept as they stand, with any gaps and in any order. */
    public void expectLog() {
        ofLog = true;
    }

    public boolean isOfLog() {
        return ofLog;
    }

    public Hints hints() {
        return hints;
    }

    /** Names the option that settles a doubt, with the values that would. */
    public String advice(Hint hint, String... values) {
        offer(hint);
        return hint.advice(hints.venue(), List.of(values));
    }

    /** The option makes a difference to this file. */
    public void offer(Hint hint) {
        asked.add(hint);
    }

    public void add(BadInput bad) {
        for (String fault : bad.faults()) {
            if (faultCount++ < MOST_FAULTS) {
                faults.add(fault);
            }
        }
    }

    /** For a cause that many cells share, and that one option mends: only the first of them is reported. */
    public BadInput once(String cause, Supplier<BadInput> fault) {
        return raised.add(cause) ? fault.get() : new BadInput(List.of());
    }

    /** Null if it fails, and its faults are then kept. */
    public <T> @Nullable T attempt(Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (BadInput bad) {
            add(bad);
            return null;
        }
    }

    /** Null if it fails, which is then no fault. A doubt that it meets is still raised by the next step that does. */
    public <T> @Nullable T quietly(Supplier<@Nullable T> step) {
        Set<String> before = Set.copyOf(raised);
        try {
            return step.get();
        } catch (BadInput bad) {
            raised.retainAll(before);
            return null;
        }
    }

    public void tryTo(Runnable step) {
        try {
            step.run();
        } catch (BadInput bad) {
            add(bad);
        }
    }

    public int faultCount() {
        return faultCount;
    }

    /** Ends the reading if it has any fault so far. */
    public void check() {
        if (faultCount > 0) {
            throw new Halt(new BadInput(List.of()));
        }
    }

    /**
     * Runs all of the reading.
     *
     * @throws BadInput with every fault that was kept, and the one that ended it
     */
    public <T> T complete(Supplier<T> whole) {
        List<String> last;
        try {
            T result = whole.get();
            check();
            return result;
        } catch (BadInput bad) {
            last = bad.faults();
        } catch (Halt halt) {
            last = halt.fault.faults();
        }
        List<String> all = new ArrayList<>(faults);
        if (faultCount > all.size()) {
            all.add("and " + Words.count(faultCount - all.size(), "more fault"));
        }
        all.addAll(last);
        throw new BadInput(all);
    }

    /** A sentence to append to a fault. Each takes a pass over all the names, so a file full of faults gets only so many. */
    public String suggestion(String typed, Supplier<Collection<String>> known) {
        return suggestions.size() < MOST_SUGGESTIONS
                ? suggestions.computeIfAbsent(typed, unknown -> Spelling.hint(unknown, known.get()))
                : suggestions.getOrDefault(typed, "");
    }

    /** The sentence comes without its full stop. */
    public void note(String sentence) {
        examplesOf(sentence);
    }

    /** One note, however many cases it has. It lists the first few. */
    public void note(String sentence, String example) {
        Examples examples = examplesOf(sentence);
        if (examples.first.contains(example)) {
            return;
        }
        if (examples.first.size() < MOST_EXAMPLES) {
            examples.first.add(example);
        } else {
            examples.more++;
        }
    }

    private Examples examplesOf(String sentence) {
        boolean room = notes.size() < MOST_NOTES || notes.containsKey(sentence);
        return notes.computeIfAbsent(
                room ? sentence : "There are more notes than can be listed", any -> new Examples());
    }

    public List<String> notes() {
        List<String> lines = new ArrayList<>();
        notes.forEach((sentence, examples) -> lines.add(sentence
                + (examples.first.isEmpty() ? "" : ": " + String.join(", ", examples.first))
                + (examples.more == 0 ? "." : " and " + examples.more + " more.")));
        return lines;
    }

    /** In the place of an earlier one of the same table. */
    public void describe(Layout layout) {
        layouts.put(layout.place(), layout);
    }

    public List<Layout> layouts() {
        return List.copyOf(layouts.values());
    }

    public void learn(List<ColumnChoices> choices) {
        learned = choices;
    }

    /** What a live site is to remember from now on, where that is news and no event says it. */
    public Optional<List<ColumnChoices>> learned() {
        return Optional.ofNullable(learned);
    }

    /** The options that a fault or a note has named, or that are on offer. */
    public Set<Hint> asked() {
        return Collections.unmodifiableSet(asked);
    }
}
