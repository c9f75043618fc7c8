package org.lifeline.format.hazard;

import java.io.Closeable;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.lifeline.format.file.Spool;
import org.lifeline.model.value.Names;

/** Brings each event's parts together, in the natural order of the ids, in bounded memory: sorted runs are spooled, and then merged. */
final class FootprintSorter implements Closeable {
    private static final int MOST_DIGITS = 18;
    private static final int MERGE_BUFFERS = 16 << 20;

    private final int memory;
    private final Spool spool = new Spool();
    private final List<Keyed> waiting = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();
    private final List<SortedRun> runs = new ArrayList<>();
    private final PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::keyed));
    private String lastPrefix = "";
    private long weight;
    private long parts;
    private long taken;

    private record SortedRun(long start, int parts) {}

    private record Head(Keyed keyed, DataInput rest, int left) {}

    /**
     * Most ids are one prefix and a number, and comparing the numbers is several times as fast.
     *
     * @param number -1 for any other id
     */
    private record Keyed(String prefix, long number, Footprint part) implements Comparable<Keyed> {
        @Override
        public int compareTo(Keyed other) {
            if (number == other.number && part.event().equals(other.part.event())) {
                return 0;
            }
            return number != other.number && number >= 0 && other.number >= 0 && prefix.equals(other.prefix)
                    ? Long.compare(number, other.number)
                    : Names.NATURAL_ORDER.compare(part.event(), other.part.event());
        }
    }

    /** @param memory in bytes */
    FootprintSorter(int memory) {
        this.memory = memory;
    }

    void add(Footprint part) throws IOException {
        // A part with no site only says that its event exists, and once is enough.
        if (part.sites().length > 0 || noted.add(part.event())) {
            waiting.add(keyed(part));
            weight += part.weight();
        }
        if (weight > memory) {
            spill();
        }
    }

    /** Ends the adding. */
    void finish() throws IOException {
        spill();
        for (SortedRun run : runs) {
            advance(
                    spool.from(run.start(), Math.max(1 << 10, Math.min(1 << 16, MERGE_BUFFERS / runs.size()))),
                    run.parts());
        }
    }

    /** The next event's parts; none after the last. */
    List<Footprint> nextEvent() throws IOException {
        List<Footprint> own = new ArrayList<>();
        while (!heads.isEmpty()
                && (own.isEmpty()
                        || heads.element()
                                .keyed()
                                .part()
                                .event()
                                .equals(own.get(0).event()))) {
            Head head = heads.remove();
            own.add(head.keyed().part());
            advance(head.rest(), head.left());
        }
        taken += own.size();
        return own;
    }

    double shareTaken() {
        return (double) taken / parts;
    }

    private Keyed keyed(Footprint part) {
        String id = part.event();
        int start = id.length();
        while (start > 0 && id.charAt(start - 1) >= '0' && id.charAt(start - 1) <= '9') {
            start--;
        }
        if (start != lastPrefix.length() || !id.startsWith(lastPrefix)) {
            lastPrefix = id.substring(0, start);
        }
        return new Keyed(
                lastPrefix,
                start == id.length() || id.length() - start > MOST_DIGITS
                        ? -1
                        : Long.parseLong(id, start, id.length(), 10),
                part);
    }

    private void advance(DataInput run, int left) throws IOException {
        if (left > 0) {
            heads.add(new Head(keyed(Footprint.read(run)), run, left - 1));
        }
    }

    private void spill() throws IOException {
        Collections.sort(waiting);
        runs.add(new SortedRun(spool.size(), waiting.size()));
        for (Keyed keyed : waiting) {
            keyed.part().write(spool);
        }
        parts += waiting.size();
        waiting.clear();
        noted.clear();
        weight = 0;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
