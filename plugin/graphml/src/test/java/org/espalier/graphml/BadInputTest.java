package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.graphml.Fixtures.DESKTOP;
import static org.espalier.graphml.Fixtures.LIVE;
import static org.espalier.graphml.Fixtures.STREETS;
import static org.espalier.graphml.Fixtures.assertShows;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.plain;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.redraw;
import static org.espalier.graphml.Fixtures.table;
import static org.espalier.graphml.Fixtures.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.actions.BadInputException;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every input ends in a document or in one line that names the place and the cause. */
class BadInputTest {
    private static void assertRefused(byte[] bytes, String... parts) {
        assertThatThrownBy(() -> GraphmlDocument.read(bytes, "in.graphml"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in.graphml:")
                .hasMessageContainingAll(parts)
                .hasMessageNotContaining("\n");
    }

    private static void assertRefused(String text, String... parts) {
        assertRefused(text.getBytes(UTF_8), parts);
    }

    @Test
    void whatIsNotAWholeGraphmlFile() {
        assertRefused("", ":1:1: the file is empty");
        assertRefused("digraph { a -> b }", ":1:1: this is not GraphML");
        assertRefused("\n <svg/>", ":2:2: this is not GraphML", "'svg'");
        assertRefused("<graphml/>", "holds no graph");
        assertRefused(DESKTOP.substring(0, 900), "cut short");
        assertRefused("<graphml>\n<graph></graphml>", ":2:", "not well-formed");
        assertRefused(Arrays.copyOf(Source.pack(DESKTOP.getBytes(UTF_8)), 99), "cut short");
        assertRefused("<?xml version='1.0' encoding='runes'?><graphml/>", "'runes' is unknown");
        assertRefused("<graphml>\n<!--é-->".getBytes(Charset.forName("ISO-8859-1")), ":2:5: these bytes are not UTF-8");
        assertRefused(Arrays.copyOf("<graphml><!--é".getBytes(UTF_8), 14), ":1:14: the file is cut short");
        assertRefused(new byte[] {(byte) 0x89, 'P', 'N', 'G'}, ":1:1: this is not GraphML");
        assertRefused("PK\3\4", "zip archive");
        assertRefused(DESKTOP.getBytes(Charset.forName("UTF-32LE")), "UTF-32");
        assertRefused("\n" + DESKTOP, ":1:1: nothing may stand before <?xml");
        assertRefused(DESKTOP.replace("version=\"1.0", "version=\"1.1").replace(" x=", "\u0085x="), "XML 1.1");
    }

    @Test
    void aFileThatIsCutAnywhereIsRefusedAndNothingIsPrinted() {
        String text = "<!DOCTYPE graphml [<!--c--><?p i?><!ENTITY e 'a'><!ATTLIST a b CDATA 'c'>]>" + plain("", "");
        PrintStream console = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            for (int length = 1; length < text.length(); length++) {
                assertRefused(text.substring(0, length), "in.graphml:");
            }
        } finally {
            System.setErr(console);
        }
        assertThat(printed.toString(UTF_8)).isEmpty();
    }

    @Test
    void whatIsPassedOverIsNamedInAWarning() throws BadInputException {
        assertWarns(table("x y", "12px 4px"), "x and y are not both numbers");
        assertWarns(table("width height", "1,5 20"), "width is ignored");
        assertWarns(table("size", "NaN"), "size is ignored");
        assertWarns(table("label label", "a b"), "a second value");
        assertWarns(table("a b", "1 2").replace("id=\"b\"", "id=\"a\""), "the id of an earlier one");
        assertWarns(plain("", "<Node id='a'/>"), "GraphML does not have");
        assertWarns(plain("", "<node xmlns='urn:other' id='a'/>"), "another namespace");
        assertWarns("<graphml><graph/><node id='a'/></graphml>", "outside the graph");
        assertWarns(plain("", "<node id='a'/><edge source='a' target='a' directed='maybe'/>"), "'directed'");
        assertWarns(DESKTOP.replace("<key id=\"ng\"", "<key id=\"other\""), "not declared");
        assertWarns("<!DOCTYPE graphml [<!ATTLIST edge directed CDATA 'true'>]>" + plain("", ""), "not applied");
    }

    private static void assertWarns(String text, String part) throws BadInputException {
        assertThat(read(text).warnings())
                .singleElement()
                .asString()
                .startsWith("in.graphml:")
                .contains(part);
    }

    @Test
    void whatWouldCostFarMoreThanItsSizeIsRefused() {
        assertRefused(
                "<!DOCTYPE graphml [<!ATTLIST node " + numbered("a# CDATA 'v' ", 201) + ">]>" + plain("", ""),
                "more than 200 attributes");
        assertRefused(plain("", "<node id='a' " + numbered("xmlns:p#='u' ", 1000) + "/>"), "1000 namespace");
        String keys = numbered("<key id='k#'><default>v</default></key>", 3200);
        assertRefused(
                "<graphml>" + keys + "<graph>" + numbered("<node id='#'/>", 3200) + "</graph></graphml>",
                "defaults",
                "limit of 10000000");
    }

    private static String numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    @Test
    void damagedBytesEndInADocumentOrARefusal() {
        Random random = new Random(8);
        List<String> encodings = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "Shift_JIS");
        String doctype = "<!DOCTYPE graphml [<!--c--><?p i?><!ENTITY e 'a&#38;amp;'><!ATTLIST a b CDATA 'c'>]><graphml";
        int rounds = Integer.getInteger("fuzz.rounds", 3000) / 2;
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String encoding = encodings.get(random.nextInt(encodings.size()));
            String text = Fixtures.ALL.get(round % Fixtures.ALL.size()).replace("UTF-8", encoding);
            text = random.nextBoolean()
                    ? text
                    : text.replace("<graphml", doctype).replace("Café", "&e;<![CDATA[<]]>");
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            bytes = damage(round % 16 == 0 ? Source.pack(bytes) : bytes, random);
            try {
                GraphmlDocument document = GraphmlDocument.read(bytes, "in.graphml");
                Diagram drawn = redraw(document.snapshot().diagram(), random);
                assertThat(document.withDrawing(drawn).snapshot().nodes()).hasSameSizeAs(drawn.nodes());
            } catch (BadInputException e) {
                assertThat(e.getMessage()).matches("in\\.graphml(:\\d+:\\d+)?: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 19 / 20);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 160));
        byte[] damaged = bytes.clone();
        switch (random.nextInt(5)) {
            case 0 -> damaged = Arrays.copyOf(bytes, at);
            case 1 -> damaged[at] = (byte) random.nextInt(256);
            case 2 -> System.arraycopy(bytes, random.nextInt(at + 1), damaged, at, Math.min(9, bytes.length - at));
            default -> damaged[at] = bytes[random.nextInt(bytes.length)];
        }
        return damaged;
    }

    @Test
    void aGraphThatMakesNoSense() {
        assertRefused(
                plain("", "<node id='a'/>\n  <node id='a'/>"), ":4:3: two nodes have the id 'a'", "in.graphml:3:1");
        assertRefused(plain("", "<node/>"), ":3:1: a node has no id");
        assertRefused(plain("", "<node id='a'/><edge source='a' target='z&#10;'/>"), ":3:15:", "target 'z '");
        assertRefused(plain("", "<node id='a'/><edge target='a'/>"), "has no source");
    }

    @Test
    void geometryThatIsNoNumber() {
        for (String bad : List.of("NaN", "Infinity", "1e999", "1,5", "12d", "0x1p3")) {
            assertRefused(DESKTOP.replace("x=\"240\"", "x=\"" + bad + "\""), "x is '" + bad + "'");
            assertRefused(table("x y", "0 0", bad + " 1"), ":4:1: x of node 'n1' is '" + bad + "'");
        }
        assertRefused(DESKTOP.replace("x=\"240\"", "x=\"\""), "x is ''");
        assertRefused(DESKTOP.replace("x=\"240\"", "x=\"1e200\""), "limit");
        assertRefused(DESKTOP.replace("width=\"40\"", "width=\"-4\""), "negative size");
        assertRefused(LIVE.replace("1,0.25", "1"), "Ratio");
        assertRefused(STREETS.replace("60.000)", ""), "LINESTRING");
    }

    @Test
    void aFileThatCannotBeRead(@TempDir Path folder) {
        assertThatThrownBy(() -> GraphmlDocument.read(folder)).hasMessage(folder + ": this is a folder, not a file");
        assertThatThrownBy(() -> GraphmlDocument.read(folder.resolve("x"))).hasMessageEndingWith("no such file");
    }

    @Test
    void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException, BadInputException {
        String broken = Files.writeString(folder.resolve("broken.dtd"), "<<< not a DTD")
                .toUri()
                .toString();
        String graph = table("label", "a");
        assertThat(diagram("<!DOCTYPE graphml SYSTEM '" + broken + "'>" + graph).nodes())
                .hasSize(1);
        assertThat(diagram("<!DOCTYPE graphml [<!ENTITY % p SYSTEM '" + broken + "'> %p;]>" + graph)
                        .nodes())
                .hasSize(1);
        assertRefused(
                "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + broken + "'>]>" + table("label", "&e;"), "outside the file");
    }

    @Test
    void limitsAreStated() throws BadInputException {
        StringBuilder laughs = new StringBuilder("<!DOCTYPE graphml [<!ENTITY e0 'ha'>");
        for (int i = 1; i < 12; i++) {
            laughs.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        assertRefused(laughs + "]>" + table("label", "&e11;"), "entities expand past the limit");
        assertRefused("<!DOCTYPE graphml [<!ENTITY e '<node/>'>]>" + plain("", "&e;"), "an entity holds elements");
        assertRefused(Source.pack(new byte[65 << 20]), "unpacks to more than");
        assertRefused(nested(XmlParser.MAX_DEPTH / 2), "nested deeper than");
        String deep = nested(XmlParser.MAX_DEPTH / 2 - 10);
        Diagram drawn = redraw(diagram(deep), new Random(1));
        assertShows(diagram(write(deep, drawn)), drawn);
    }

    private static String nested(int depth) {
        StringBuilder body = new StringBuilder();
        for (int v = 0; v < depth; v++) {
            body.append("<node id='" + v + "'><graph>");
        }
        return plain("", body + "</graph></node>".repeat(depth));
    }

    @Test
    void aDamagedFileIsRefusedOrElseWrittenFaithfully() throws BadInputException {
        Random random = new Random(6);
        int refused = 0;
        int rounds = Integer.getInteger("fuzz.rounds", 3000);
        for (int round = 0; round < rounds; round++) {
            String text = Fixtures.ALL.get(round % Fixtures.ALL.size());
            for (int i = random.nextInt(3); i >= 0; i--) {
                text = damage(text, random);
            }
            GraphmlDocument document;
            try {
                document = read(text);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).matches("in\\.graphml:\\d+:\\d+: .+");
                refused++;
                continue;
            }
            Diagram drawn = redraw(document.snapshot().diagram(), random);
            Diagram again =
                    GraphmlDocument.read(document.write(drawn), text).snapshot().diagram();
            assertThat(again.nodes().stream().map(Node::box).toList())
                    .as(text)
                    .isEqualTo(drawn.nodes().stream().map(Node::box).toList());
            assertThat(again.edges().stream().map(Edge::shown).toList())
                    .as(text)
                    .isEqualTo(drawn.edges().stream().map(Edge::shown).toList());
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private static String damage(String text, Random random) {
        List<String> targets =
                List.of("(?<==\")[^\"]*", "<[^<>]*/>", " [\\w.:]+=\"[^\"]*\"", "(?<=>)[^<>]+", "<data.*?</data>", ".");
        List<String> words =
                List.of("", "0", "-1", "1e99", "1e-320", "NaN", "a", "g", "folder", "&", "]]>", "<x/>", "1,2");
        Matcher matcher =
                Pattern.compile(targets.get(random.nextInt(targets.size()))).matcher(text);
        if (!matcher.find(random.nextInt(text.length()))) {
            return text;
        }
        String word =
                switch (random.nextInt(4)) {
                    case 0 -> "";
                    case 1 -> matcher.group().repeat(2);
                    default -> words.get(random.nextInt(words.size()));
                };
        return text.substring(0, matcher.start()) + word + text.substring(matcher.end());
    }
}
