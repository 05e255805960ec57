package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.espalier.model.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorsTest {
    private final Snapshot towns = new Graphs()
            .node("Paris, Texas", "kind=town", "people=25000", "zip=75460")
            .node("Z\u00fcrich", "kind=city, old", "people=4.2e5", "zip=08001", "fill=#FFCC00")
            .node("New\nYork", "Hub=True", "people=8000000")
            .node("n0")
            .node("a=b")
            .node("a=b")
            .edge(Edge.free(0, 1), "ferry", "kind=town")
            .edge(1, 2, "fill=#FFCC00")
            .build();
    private final Selectors selectors = new Selectors(towns, Optional.empty());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n1, New York,                                            | [1, 2]    | []
            Paris, Texas                                             | [0]       | []
            Paris\\, Texas,e1                                        | [0]       | [1]
            n0                                                       | [0]       | []
            label=n0                                                 | [3]       | []
            a=b                                                      | [4, 5]    | []
            ferry                                                    | []        | [0]
            kind=town                                                | [0]       | [0]
            kind=city, old                                           | [1]       | []
            hub=true,people=420000                                   | [1, 2]    | []
            color=#ffcc00                                            | [1]       | [1]
            gremlin:g.V().has('people', gt(100000))                  | [1, 2]    | []
            gremlin:g.V().has('zip', '08001').bothE()                | []        | [0, 1]
            gremlin:g.V().has('Hub', true).both().toList()           | [1]       | []
            gremlin:g.V('n0').repeat(outE().inV()).times(2).path()   | [0, 1, 2] | [0, 1]
            gremlin:g.V('n0').repeat(both()).times(80)               | [0, 2]    | []
            gremlin:g.E().has('label', TextP.startingWith('fer'))    | []        | [0]
            gremlin:g.V().has('label', within('drop(', 'New York'))  | [2]       | []
            """)
    void finds(String selector, String nodes, String edges) throws BadInputException {
        Selection found = selectors.select(selector);

        assertThat(found.nodes()).hasToString(nodes);
        assertThat(found.edges()).hasToString(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n1,Rome                                   | the id or label 'Rome'
            ,                                         | matches no node or edge
            kind=village                              | no node or edge has 'kind=village'
            sort=town                                 | a property named 'sort'
            color=yellow                              | #RRGGBB
            @no-such-list.txt                         | no such file
            gremlin:                                  | starts with g
            gremlin:g.V().has('kind', 'village')      | matches no node or edge
            gremlin:g.V().count()                     | must give vertices or edges
            gremlin:g.V().has('kind'                  | Gremlin: unexpected
            gremlin:g.V();g.E()                       | one traversal
            gremlin:g.V().drop()                      | 'drop' is not one of the read-only steps
            gremlin:g.V().where(addE('x'))            | 'addE' is not
            gremlin:g.io('towns.xml').read()          | 'io' is not
            gremlin:g.call('list')                    | 'call' is not
            gremlin:g.withoutStrategies(ReadOnlyStrategy).V() | 'withoutStrategies' is not
            gremlin:g.V().filter{ true }              | Gremlin: unexpected
            """)
    void refuses(String selector, String cause) {
        assertThatThrownBy(() -> selectors.select(selector))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void anEndlessTraversalStopsAtTheTimeLimit() {
        Selectors hurried = new Selectors(towns, Optional.of(Duration.ZERO));

        assertThatThrownBy(() -> hurried.select("gremlin:g.V('n0').repeat(out().in()).until(id().is(0))"))
                .hasMessageContaining("time limit");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsAListAsEditorsSaveIt(String charset, boolean marked, @TempDir Path folder) throws Exception {
        String text = (marked ? "\uFEFF" : "") + "Z\u00fcrich\r\n\r\nParis, Texas\r\ne0,e1";
        Path list = Files.writeString(folder.resolve("list"), text, Charset.forName(charset));

        assertThat(selectors.select("@" + list)).isEqualTo(new Selection(List.of(0, 1), List.of(0, 1)));
    }

    @Test
    void readsQuotedCellsAndSeparateAccents(@TempDir Path folder) throws Exception {
        Path list = Files.writeString(folder.resolve("list"), "\"Paris, Texas\"\r\n\uFEFFZu\u0308rich\r\n");

        assertThat(selectors.select("@" + list).nodes()).containsExactly(0, 1);
    }

    @Test
    void anyTextEndsInASelectionOrOneLine() {
        List<String> seeds = List.of(
                "n1, New York,e0",
                "Paris\\, Texas,kind=city, old",
                "people=4.2e5,hub=true,color=#ffcc00",
                "gremlin:g.V().has('people', gt(100000)).bothE().limit(2)",
                "gremlin:g.V('n0').union(outE().inV(), identity()).path().unfold()",
                "gremlin:g.E().where(outV().has('label', within(['a', 'b'])).count().is(0)).order().by(id)");
        List<String> words = List.of(
                "",
                ",",
                "\\",
                "=",
                "(",
                ")",
                "'",
                "\"",
                ".",
                "\n",
                "\0",
                "\uD800",
                "-1",
                "1e999",
                "null",
                "[]",
                "[a:1]",
                "__",
                "g",
                "V()",
                "drop()",
                "count()",
                "fold()",
                "path()",
                "values()",
                "NaN",
                "1..3",
                "label",
                ";");
        Random random = new Random(8);
        int rounds = Integer.getInteger("fuzz.rounds", 600);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            List<String> tokens = new ArrayList<>(
                    List.of(seeds.get(round % seeds.size()).split("(?=[.,=])|(?<=[.,=])|(?<=\\()(?!\\))", -1)));
            for (int i = random.nextInt(2); i >= 0; i--) {
                List<String> from = random.nextBoolean() ? words : tokens;
                tokens.set(random.nextInt(tokens.size()), from.get(random.nextInt(from.size())));
            }
            String selector = String.join("", tokens);
            try {
                assertThat(selectors.select(selector).isEmpty()).as(selector).isFalse();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(selector).isNotBlank().hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 19 / 20);
    }

    @Test
    void namesTheLineOfAListThatMatchesNothing(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("list"), "n1\nRome\n");

        assertThatThrownBy(() -> selectors.select("@" + list)).hasMessageContainingAll("list:2:", "'Rome'");
    }
}
