package org.lifeline.testing;

import com.jerolba.carpet.CarpetWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.lifeline.format.file.InputFile;

/** Made-up catalogues of any size. Each intensity follows from its event and site alone, so it can be worked out again. */
public final class GeneratedEvents {
    /** A prime, so that stepping by it visits every row once. */
    private static final long SCATTER = 1_000_003;

    private GeneratedEvents() {}

    /** Mostly weak, now and then above 1 g, to five decimals. */
    public static double intensity(long event, int site) {
        double strength = 0.02 / Math.pow(new SplittableRandom(event).nextDouble() + 0.002, 0.7);
        return Math.round(1e5 * strength * (0.6 + 0.8 * new SplittableRandom(event * 1_000_033 + site).nextDouble()))
                / 1e5;
    }

    /** Sites and events are numbered from 1. The file is gzipped if its name says so. */
    public static Path write(Path file, long events, int sites, boolean shuffled) throws IOException {
        OutputStream bytes = Files.newOutputStream(file);
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes, StandardCharsets.UTF_8))) {
            out.write("event_id,site_id,PGA\n");
            for (long place = 0; place < events * sites; place++) {
                long row = shuffled ? place * SCATTER % (events * sites) : place;
                long event = row / sites + 1;
                int site = (int) (row % sites) + 1;
                out.write(event + "," + site + "," + intensity(event, site) + "\n");
            }
        }
        return file;
    }

    /** A row of a Parquet file. */
    public record Row(long event_id, int site_id, float gmv_PGA) {}

    public static Path writeParquet(Path file, long events, int sites) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                CarpetWriter<Row> writer = new CarpetWriter.Builder<>(out, Row.class)
                        .withRowGroupSize(1L << 14)
                        .withCompressionCodec(CompressionCodecName.SNAPPY)
                        .build()) {
            for (int site = sites; site > 0; site--) {
                for (long event = 1; event <= events; event++) {
                    writer.write(new Row(event, site, (float) intensity(event, site)));
                }
            }
        }
        return file;
    }

    /** The waterworks, whose components stand at sites 1 and 2, under a file that is yet to be written. */
    public static Path project(Path root, String file, String moreSettings) throws IOException {
        return Workbooks.project(root, Plant.waterworks(), config(file, moreSettings));
    }

    public static String config(String file, String moreSettings) {
        return "{\"HAZARD_INPUT_METHOD\": \"hazard_file\", \"HAZARD_INPUT_FILE\": \"" + file
                + "\", \"HAZARD_CATALOGUE_YEARS\": 10000" + moreSettings + "}";
    }

    /** The hash of each result file, but for those that tell when and from what they were made. */
    public static Map<String, String> hashes(Path folder) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(folder.relativize(file).toString(), InputFile.sha256(Files.newInputStream(file)));
            }
        }
        hashes.keySet().removeAll(Set.of("run.json", "report.html"));
        return hashes;
    }
}
