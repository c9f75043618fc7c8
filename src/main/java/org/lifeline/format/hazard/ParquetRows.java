package org.lifeline.format.hazard;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.jerolba.carpet.CarpetParquetReader;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.text.DecimalMark;
import org.lifeline.format.text.RowInput;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;

/** A Parquet file's rows, as the texts that a CSV file of them would hold. A row's line is its number, from 1. */
public final class ParquetRows extends RowInput {
    private final ParquetReader<?> reader;
    private final Map<String, Integer> unsignedBits;
    private final long rows;
    private long row;

    /** Row groups that follow each other, by their bytes. */
    public record Part(long start, long end, long rowsBefore, long rows) implements Serializable {}

    private ParquetRows(String name, List<Type> columns, ParquetReader<?> reader, Part part) {
        super(new TableHead(name, columns.stream().map(Type::getName).toList(), 0, "", List.of()), DecimalMark.POINT);
        unsignedBits = new HashMap<>();
        for (Type column : columns) {
            if (column.getLogicalTypeAnnotation() instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation integer
                    && !integer.isSigned()) {
                unsignedBits.put(column.getName(), integer.getBitWidth());
            }
        }
        this.reader = reader;
        row = part.rowsBefore();
        rows = row + part.rows();
    }

    /** True for the first bytes of a Parquet file. */
    public static boolean begins(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("PAR1");
    }

    /** One part for each row group. */
    public static List<Part> parts(String name, InputFile file) throws InputException {
        List<Part> parts = new ArrayList<>();
        long before = 0;
        for (BlockMetaData group : footer(name, file).getBlocks()) {
            parts.add(new Part(
                    group.getStartingPos(),
                    group.getStartingPos() + group.getCompressedSize(),
                    before,
                    group.getRowCount()));
            before += group.getRowCount();
        }
        return parts;
    }

    public static ParquetRows open(String name, InputFile file) throws InputException {
        return open(
                name,
                file,
                new Part(
                        0,
                        Long.MAX_VALUE,
                        0,
                        parts(name, file).stream().mapToLong(Part::rows).sum()));
    }

    public static ParquetRows open(String name, InputFile file, Part part) throws InputException {
        // pandas saves its row numbers as a column, which is no event.
        List<Type> columns = footer(name, file).getFileMetaData().getSchema().getFields().stream()
                .filter(column -> !column.getName().startsWith("__index_level_"))
                .toList();
        try {
            return new ParquetRows(
                    name,
                    columns,
                    CarpetParquetReader.builder(file, Map.class)
                            .withFileRange(part.start(), part.end())
                            .build(),
                    part);
        } catch (IOException | RuntimeException failure) {
            throw unreadable(name, failure);
        }
    }

    private static ParquetMetadata footer(String name, InputFile file) throws InputException {
        try (ParquetFileReader whole = ParquetFileReader.open(
                file,
                ParquetReadOptions.builder(new PlainParquetConfiguration()).build())) {
            return whole.getFooter();
        } catch (IOException | RuntimeException failure) {
            throw unreadable(name, failure);
        }
    }

    double shareRead() {
        return (double) row / Math.max(1, rows);
    }

    @Override
    public boolean next() throws InputException {
        try {
            if (!(reader.read() instanceof Map<?, ?> values)) {
                return false;
            }
            List<String> fields = new ArrayList<>(header().size());
            header().forEach(column -> fields.add(textOf(values.get(column), unsignedBits.getOrDefault(column, 0))));
            moveTo(++row, fields);
            return true;
        } catch (IOException | RuntimeException | LinkageError failure) {
            throw unreadable(name(), failure);
        }
    }

    /** A 32-bit 0.3 counts as 0.3, and an id that was stored as 7.0 as 7. */
    private static String textOf(@Nullable Object value, int unsignedBits) {
        if (unsignedBits > 0 && value instanceof Number whole) {
            // Parquet keeps an unsigned value in the bits of a signed one.
            return Long.toUnsignedString(whole.longValue() & (-1L >>> (Long.SIZE - unsignedBits)));
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            if (number == Math.rint(number) && Math.abs(number) < 1e15) {
                return Long.toString((long) number);
            }
            return value instanceof Float single
                    ? NumberOutput.toString(single, true)
                    : NumberOutput.toString(number, true);
        }
        if (value instanceof org.apache.parquet.io.api.Binary bytes) {
            return Names.tidy(bytes.toStringUsingUTF8());
        }
        return value == null ? "" : Names.tidy(value.toString());
    }

    private static InputException unreadable(String name, Throwable failure) {
        return new InputException(
                name,
                "The Parquet file is cut short or damaged, or has a compression or a column that cannot be read.",
                "Save plain columns of text and numbers with snappy, gzip or zstd, or save it as CSV.",
                failure);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
