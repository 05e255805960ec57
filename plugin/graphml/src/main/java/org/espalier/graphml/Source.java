package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The text of a file, and what it takes to turn it into the same bytes again. A byte-order mark stays in the text. */
final class Source {
    static final int MAX_BYTES = 1 << 30;
    static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Far more than GraphML packs by, and far less than a file of one repeated byte. */
    private static final long MAX_PACKING = 200;

    private static final int ALWAYS_UNPACKED = 1 << 26;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");

    private final String name;
    private final String text;
    private final Charset charset;
    private final boolean compressed;
    private final byte @Nullable [] original;

    Source(byte[] bytes, String name) {
        this.name = name;
        compressed = startsWith(bytes, 0x1F, 0x8B);
        byte[] plain = compressed ? unpack(bytes) : bytes;
        if (plain.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        charset = charsetOf(plain);
        text = decode(plain);
        // Only UTF-8 is sure to encode back to the bytes that it came from.
        original = compressed || !charset.equals(UTF_8) ? bytes.clone() : null;
    }

    /** An edited text, given unpacked, that is to be written as the earlier one was. */
    Source(byte[] plain, Source earlier) {
        name = earlier.name;
        compressed = earlier.compressed;
        charset = earlier.charset;
        text = decode(plain);
        original = null;
    }

    static Refusal tooLarge(String name) {
        return new Refusal(name, "the file is larger than the limit of 1 GiB");
    }

    String name() {
        return name;
    }

    String text() {
        return text;
    }

    Charset charset() {
        return charset;
    }

    boolean isCompressed() {
        return compressed;
    }

    /** Returns the unchanged text as bytes. */
    byte[] bytes(boolean compress) {
        if (original != null && compress == compressed) {
            return original.clone();
        }
        byte[] plain = text.getBytes(charset);
        return compress ? pack(plain) : plain;
    }

    /** Returns {@code file:line:column}. */
    String place(int offset) {
        return place(text, offset);
    }

    private String place(String within, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            char c = within.charAt(i);
            if (c == '\n' || (c == '\r' && !within.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return name + ":" + line + ":" + (offset - lineStart + 1);
    }

    static byte[] pack(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private byte[] unpack(byte[] packed) {
        int limit = (int) Math.min(MAX_BYTES, Math.max(ALWAYS_UNPACKED, MAX_PACKING * packed.length));
        try {
            // Measure first, so that a file past the limit is refused without being held in memory.
            long size;
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
                size = in.skip(limit + 1L);
            }
            if (size > limit) {
                throw new Refusal(name, "the file unpacks to more than its limit of " + (limit >> 20) + " MiB");
            }
            byte[] plain = new byte[(int) size];
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
                in.readNBytes(plain, 0, plain.length);
            }
            return plain;
        } catch (IOException e) {
            throw new Refusal(name, "the compressed file is damaged or cut short");
        }
    }

    private Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 'P', 'K')) {
            throw new Refusal(name + ":1:1", "this is not GraphML but a zip archive; unpack it first");
        }
        if (isUtf32(bytes)) {
            throw new Refusal(name + ":1:1", "the encoding UTF-32 is not read; save the file as UTF-8");
        }
        if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0, '<')) {
            return UTF_16BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, '<', 0)) {
            return UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        if (!declared.lookingAt()) {
            return UTF_8;
        }
        try {
            Charset named = Charset.forName(declared.group(1));
            if (named.canEncode()) {
                // The declaration was legible byte by byte, so one that says UTF-16 was left behind by a conversion.
                return named.name().startsWith("UTF-") ? UTF_8 : named;
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(name + ":1:1", "the encoding " + Refusal.quote(declared.group(1)) + " is unknown");
        }
        throw new Refusal(name + ":1:1", "the encoding " + Refusal.quote(declared.group(1)) + " cannot be written");
    }

    private static boolean isUtf32(byte[] bytes) {
        int first = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        return first == 0xFEFF || first == 0xFFFE0000 || first == '<' || first == '<' << 24;
    }

    private String decode(byte[] bytes) {
        String decoded = new String(bytes, charset);
        if (decoded.indexOf('\uFFFD') < 0) {
            return decoded;
        }
        CharsetDecoder strict = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 12);
        CoderResult result;
        do {
            result = strict.decode(in, out.clear(), true);
        } while (result.isOverflow());
        // What does not even start as XML is left to the parser, which has the better reason.
        if (result.isError()
                && decoded.replace(BYTE_ORDER_MARK, ' ').stripLeading().startsWith("<")) {
            String before = new String(bytes, 0, in.position(), charset);
            throw new Refusal(
                    place(before, before.length()),
                    result.length() == in.remaining()
                            ? "the file is cut short"
                            : "these bytes are not " + charset.name() + " text; save the file as UTF-8, or name its"
                                    + " encoding in line 1, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
        }
        return decoded;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && (bytes[0] & 0xFF) == first && (bytes[1] & 0xFF) == second;
    }
}
