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

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
