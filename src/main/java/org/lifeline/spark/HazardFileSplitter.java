package org.lifeline.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.LineRecordReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.hazard.HazardFileReader;
import org.lifeline.format.hazard.ParquetRows;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.RowInput;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** Cuts a hazard file into pieces that executors read side by side, each knowing its lines' numbers. */
final class HazardFileSplitter {
    private static final long PIECE_BYTES = 64 << 20;

    private HazardFileSplitter() {}

    /** Some of a file's rows. */
    @FunctionalInterface
    interface Piece extends Serializable {
        RowInput open() throws IOException, InputException;
    }

    /**
     * What one pass over the bytes tells.
     *
     * @param layout null for Parquet
     * @param splittable false for text that is gzipped, or whose line ends are not single bytes
     */
    record Outline(
            String sha256, TableHead head, CsvInput.@Nullable Layout layout, boolean splittable, List<Problem> warnings)
            implements Serializable {}

    static Outline outline(SharedFile file) throws IOException, InputException {
        String sha256 = InputFile.sha256(file.open());
        byte[] head;
        try (InputStream in = file.open()) {
            head = in.readNBytes(4);
        }
        List<Problem> warnings = new ArrayList<>();
        if (ParquetRows.begins(head)) {
            try (RowInput rows = ParquetRows.open(file.name(), parquet(file))) {
                return new Outline(sha256, rows.head(), null, true, warnings);
            }
        }
        try (CsvInput csv = csv(file, warnings);
                InputStream plain = HazardFileReader.unzipped(file.open())) {
            boolean singleBytes = "\n".getBytes(Charset.forName(csv.layout().charset())).length == 1;
            return new Outline(
                    sha256,
                    csv.head(),
                    csv.layout(),
                    singleBytes && Arrays.equals(head, plain.readNBytes(head.length)),
                    warnings);
        }
    }

    /** What opening the file has to say is in the outline already. */
    static Piece whole(SharedFile file, Outline outline) {
        return outline.layout() == null
                ? () -> ParquetRows.open(file.name(), parquet(file))
                : () -> csv(file, new ArrayList<>());
    }

    static List<Piece> of(JavaSparkContext spark, SharedFile file, Outline outline) throws IOException, InputException {
        CsvInput.Layout layout = outline.layout();
        if (!outline.splittable()) {
            return List.of(whole(file, outline));
        }
        if (layout == null) {
            return ParquetRows.parts(file.name(), parquet(file)).stream()
                    .<Piece>map(part -> () -> ParquetRows.open(file.name(), parquet(file), part))
                    .toList();
        }
        long size = file.size();
        int count = (int) Math.min(size, Math.max(spark.defaultParallelism(), size / PIECE_BYTES));
        List<Range> ranges = IntStream.range(0, count)
                .mapToObj(index -> new Range(file, size * index / count, size * (index + 1) / count))
                .toList();
        List<Long> lines =
                spark.parallelize(ranges, count).map(Range::countLines).collect();
        List<Piece> pieces = new ArrayList<>();
        long passed = 0;
        for (Range range : ranges) {
            long before = passed;
            passed += lines.get(pieces.size());
            pieces.add(() -> range.rows(layout, before));
        }
        return pieces;
    }

    private static CsvInput csv(SharedFile file, List<Problem> warnings) throws IOException, InputException {
        return HazardFileReader.csv(file.name(), () -> HazardFileReader.unzipped(file.open()), warnings);
    }

    private static HadoopInputFile parquet(SharedFile file) throws IOException {
        return HadoopInputFile.fromPath(file.path(), file.hadoop().value());
    }

    /** The lines that begin in some of a file's bytes. */
    private record Range(SharedFile file, long from, long to) implements Serializable {
        long countLines() throws IOException {
            try (Lines lines = new Lines(this, StandardCharsets.ISO_8859_1)) {
                long count = 0;
                while (lines.advance()) {
                    count++;
                }
                return count;
            }
        }

        RowInput rows(CsvInput.Layout layout, long linesBefore) throws IOException {
            Lines lines = new Lines(this, Charset.forName(layout.charset()));
            for (long line = linesBefore; line < layout.head().line(); line++) {
                lines.advance();
            }
            return CsvInput.continuing(
                    layout, lines, Math.max(linesBefore, layout.head().line()));
        }
    }

    private static final class Lines extends Reader {
        private final LineRecordReader reader;
        private final Charset charset;
        private final LongWritable place = new LongWritable();
        private final Text line = new Text();
        private CharBuffer unread = CharBuffer.allocate(0);

        Lines(Range range, Charset charset) throws IOException {
            this.charset = charset;
            reader = new LineRecordReader(
                    range.file().hadoop().value(),
                    new FileSplit(range.file().path(), range.from(), range.to() - range.from(), new String[0]));
        }

        boolean advance() throws IOException {
            return reader.next(place, line);
        }

        @Override
        public int read(char[] into, int from, int length) throws IOException {
            if (!unread.hasRemaining()) {
                if (!advance()) {
                    return -1;
                }
                unread = CharBuffer.wrap(new String(line.getBytes(), 0, line.getLength(), charset) + "\n");
            }
            int count = Math.min(length, unread.remaining());
            unread.get(into, from, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
