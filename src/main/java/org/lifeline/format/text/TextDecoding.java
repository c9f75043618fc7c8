package org.lifeline.format.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** Finds a text file's encoding: by its byte-order mark, by the zero bytes of UTF-16, or by trying UTF-8. */
public final class TextDecoding {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\ufeff';

    /** Opens a file's bytes from their start, as often as it is asked to. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    private TextDecoding() {}

    public static String text(InputFile file, List<Problem> warnings) throws InputException {
        try {
            String text = new String(
                    file.bytes(), charset(() -> new ByteArrayInputStream(file.bytes()), file.name(), warnings));
            return text.replaceFirst("^" + BYTE_ORDER_MARK + "++", "");
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    /** A reader that starts after the byte-order mark, if there is one. */
    public static BufferedReader reader(InputStream in, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
        // A program that does not know the mark keeps it as text, and may put its own before it.
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    public static Charset charset(Source source, String name, List<Problem> warnings)
            throws IOException, InputException {
        byte[] head;
        try (InputStream in = source.open()) {
            head = in.readNBytes(1024);
        }
        Optional<Charset> marked = markedIn(head);
        if (marked.isPresent()) {
            if (!decodes(source, marked.get())) {
                throw new InputException(
                        name,
                        "The file begins as " + marked.get()
                                + ", but part of it is in another encoding, or is cut short.",
                        "Open it in an editor, mend any letters that look wrong, and save it as UTF-8.");
            }
            return marked.get();
        }
        if (new String(head, StandardCharsets.ISO_8859_1).indexOf(0) >= 0) {
            throw new InputException(
                    name, "This is not a text file.", "Save it again in the format that its name says.");
        }
        if (decodes(source, StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        // Windows-1252 has no letter for five bytes, and would make one name of names that differ only in those.
        boolean western = decodes(source, LEGACY);
        warnings.add(Problem.inFile(
                        name,
                        "The file is not UTF-8, so it is read as " + (western ? "Windows-1252." : "Latin-1."),
                        "If accented letters look wrong, save it as UTF-8.")
                .asWarning());
        return western ? LEGACY : StandardCharsets.ISO_8859_1;
    }

    private static Optional<Charset> markedIn(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.matches("(?!00)..00(?!00)..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff") || start.matches("00(?!00)..00(?!00)..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return start.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static boolean decodes(Source source, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(source.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException undecodable) {
            return false;
        }
    }
}
