package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.graphml.Fixtures.DESKTOP;
import static org.espalier.graphml.Fixtures.assertShows;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.redraw;
import static org.espalier.graphml.Fixtures.table;
import static org.espalier.graphml.Fixtures.withEdge;
import static org.espalier.graphml.Fixtures.write;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.junit.jupiter.api.Test;

/** What holds for every kind of file. */
class RoundTripTest {
    @Test
    void whatIsWrittenIsReadBackExactlyAndIsThenStable() throws BadInputException {
        Random random = new Random(1);
        for (String text : Fixtures.ALL) {
            GraphmlDocument document = read(text);
            for (int round = 0; round < 60; round++) {
                Diagram drawn = redraw(document.snapshot().diagram(), random);
                byte[] bytes = document.write(drawn);
                GraphmlDocument again = GraphmlDocument.read(bytes, "out");
                assertShows(again.snapshot().diagram(), drawn);
                assertThat(again.write(again.snapshot().diagram())).isEqualTo(bytes);
                assertThat(document.write(drawn)).isEqualTo(bytes);
                assertKeepsData(document.snapshot().nodes(), again.snapshot().nodes());
                assertKeepsData(document.snapshot().edges(), again.snapshot().edges());
                document = round % 3 == 2 ? read(text) : again;
            }
        }
    }

    private static void assertKeepsData(List<Details> before, List<Details> after) {
        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i).properties().entrySet())
                    .containsAll(before.get(i).properties().entrySet());
            if (!before.get(i).label().isEmpty()) {
                assertThat(after.get(i).label()).isEqualTo(before.get(i).label());
            }
        }
    }

    private static List<byte[]> spellings() {
        String doctype = "<!DOCTYPE graphml SYSTEM \"absent.dtd\" [<!-- it's <here> --><?pi <x>?>"
                + "<!ENTITY word \"Caf&#233;\"><!ENTITY unused \"<a>]>\"><!ENTITY zero '0.0'>]>\n<graphml ";
        return List.of(
                DESKTOP.getBytes(UTF_8),
                ("\uFEFF" + DESKTOP).getBytes(UTF_8),
                DESKTOP.replace("UTF-8", "utf-16").getBytes(UTF_8),
                encoded("\uFEFF" + DESKTOP.replace("UTF-8", "UTF-16"), "UTF-16LE"),
                encoded(DESKTOP.replace("UTF-8", "UTF-16"), "UTF-16"),
                encoded(DESKTOP.replace("UTF-8", "windows-1252"), "windows-1252"),
                DESKTOP.replace("\n", "\r\n").getBytes(UTF_8),
                DESKTOP.replace("\n", " ").getBytes(UTF_8),
                DESKTOP.replace('"', '\'').replace(" x=", "\n x = ").getBytes(UTF_8),
                DESKTOP.replace("y:", "yed:").replace("xmlns:y=", "xmlns:yed=").getBytes(UTF_8),
                DESKTOP.replaceAll("<(/?)(graphml|graph|key|default|node|edge|data)\\b", "<$1g:$2")
                        .replace("xmlns=", "xmlns:g=")
                        .getBytes(UTF_8),
                DESKTOP.replaceFirst("xmlns=\"[^\"]*\"", "").getBytes(UTF_8),
                DESKTOP.replace("<graphml ", doctype)
                        .replace("Café", "&word;")
                        .replace("x=\"0.0\"", "x=\"&zero;\"")
                        .getBytes(UTF_8),
                Source.pack(DESKTOP.getBytes(UTF_8)));
    }

    private static byte[] encoded(String text, String charset) {
        return text.getBytes(Charset.forName(charset));
    }

    @Test
    void everySpellingOfAFileGivesTheSameDrawingAndComesBackUntouched() throws BadInputException {
        Diagram clean = diagram(DESKTOP);
        for (byte[] bytes : spellings()) {
            GraphmlDocument document = GraphmlDocument.read(bytes, "in");
            assertThat(document.snapshot().diagram()).isEqualTo(clean);
            assertThat(document.write(clean)).isEqualTo(bytes);
            Diagram drawn = redraw(clean, new Random(2));
            byte[] written = document.write(drawn);
            assertThat(written).startsWith(bytes[0], bytes[1]);
            assertShows(GraphmlDocument.read(written, "out").snapshot().diagram(), drawn);
        }
    }

    @Test
    void theTargetsNameDecidesOnCompression() throws BadInputException {
        byte[] bytes = DESKTOP.getBytes(UTF_8);
        Diagram same = diagram(DESKTOP);
        assertThat(GraphmlDocument.read(Source.pack(bytes), "in").write(same, "out.graphml"))
                .isEqualTo(bytes);
        assertThat(read(DESKTOP).write(same, "OUT.GraphMLz")).isEqualTo(Source.pack(bytes));
    }

    @Test
    void aLabelOutsideTheCodePageIsWrittenAsReferences() throws BadInputException {
        String text = "<?xml version='1.0' encoding='US-ASCII'?>" + table("label", "&#x1F333;&#233;");
        String written = write(text, redraw(diagram(text), new Random(3)));
        assertThat(read(written).snapshot().nodes().get(0).label()).isEqualTo("\uD83C\uDF33é");
    }

    @Test
    void aDrawingOfAnotherGraphIsRejected() throws BadInputException {
        Diagram other = withEdge(diagram(DESKTOP), 0, Edge.free(2, 0));
        assertThatThrownBy(() -> write(DESKTOP, other)).isInstanceOf(IllegalArgumentException.class);
    }
}
