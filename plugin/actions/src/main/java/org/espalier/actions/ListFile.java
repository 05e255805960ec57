package org.espalier.actions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads the list behind a selector {@code @file}, as editors, shells and spreadsheets save it. */
final class ListFile {
    static final int MAX_BYTES = 64 << 20;

    private ListFile() {}

    static List<String> lines(String file) throws BadInputException {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException(file + ": the list is larger than the limit of 64 MiB");
            }
            // Lists that were joined have a byte-order mark at each seam.
            return decode(bytes).replace("\uFEFF", "").lines().toList();
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot read the list: " + FileFaults.cause(e), e);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(file) + " is no file name: " + e.getReason(), e);
        }
    }

    /** Returns what a line holds if it is in quotes, as a spreadsheet writes a cell with a comma. */
    static Optional<String> unquoted(String line) {
        String cell = line.strip();
        return cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"")
                ? Optional.of(cell.substring(1, cell.length() - 1).replace("\"\"", "\""))
                : Optional.empty();
    }

    /** UTF-16 shows in its byte-order mark or in the zero byte of its first letter. Else UTF-8, or Windows-1252. */
    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
            if (mark == 0xFFFE || mark == 0xFEFF || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16);
            }
            if (bytes[1] == 0) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
