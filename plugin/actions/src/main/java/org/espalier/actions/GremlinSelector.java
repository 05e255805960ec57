package org.espalier.actions;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinLexer;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Selects by a Gremlin traversal. The text goes through TinkerPop's grammar, which has no way to run code, and may
 * call only the steps listed here, none of which writes, reads a file or changes the traversal source.
 */
final class GremlinSelector {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(60);
    /** A cold JVM needs about this long for the simplest traversal. */
    private static final Duration SHORTEST_LIMIT = Duration.ofSeconds(1);

    private static final Set<String> READING_STEPS = Set.of("""
            V E out in both outE inE bothE outV inV bothV otherV to toE toV from
            has hasId hasKey hasLabel hasNot hasValue is where filter and or not all any none dedup
            limit range skip tail simplePath cyclicPath
            repeat until emit times loops union choose option branch coalesce optional local match map flatMap
            identity constant inject as select by project path fold unfold order barrier aggregate cap sideEffect
            id label key value values properties valueMap elementMap propertyMap element index
            count sum min max mean group groupCount math
            asString asNumber asBool concat length toLower toUpper trim lTrim rTrim replace split substring reverse
            combine difference disjunct intersect merge
            eq neq lt lte gt gte inside outside between within without negate typeOf
            containing notContaining startingWith notStartingWith endingWith notEndingWith regex notRegex
            toList toSet
            """.strip().split("\\s+"));

    private GremlinSelector() {}

    static Selection select(Snapshot snapshot, String text, Optional<Duration> timeLimit) throws BadInputException {
        // Loading the grammar and copying the graph are not the traversal's time.
        GremlinParser parser = new GremlinParser(tokens(text));
        PropertyGraph graph = new PropertyGraph(snapshot);
        GremlinAntlrToJava builder =
                new GremlinAntlrToJava(graph.traversal().withStrategies(ReadOnlyStrategy.instance()));
        Duration limit = timeLimit.orElse(DEFAULT_LIMIT);
        long nanos = Math.max(TimeUnit.NANOSECONDS.convert(limit), SHORTEST_LIMIT.toNanos());
        FutureTask<Selection> task = new FutureTask<>(() -> collect(builder.visit(parse(parser)), graph));
        // A step such as regex ignores interrupts, so the caller waits on another thread and can walk away.
        Thread worker = new Thread(task, "gremlin selector");
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new BadInputException("the Gremlin traversal did not end within the time limit", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the selection was cancelled");
        } catch (ExecutionException e) {
            throw refusal(e.getCause() == null ? e : e.getCause());
        } finally {
            task.cancel(true);
        }
    }

    private static CommonTokenStream tokens(String text) throws BadInputException {
        GremlinLexer lexer = new GremlinLexer(CharStreams.fromString(text));
        lexer.removeErrorListeners();
        lexer.addErrorListener(new FailFast());
        CommonTokenStream tokens = new CommonTokenStream(lexer);
        try {
            tokens.fill();
        } catch (IllegalArgumentException e) {
            throw refusal(e);
        }
        requireReadingSteps(tokens.getTokens());
        return tokens;
    }

    private static GremlinParser.QueryContext parse(GremlinParser parser) throws BadInputException {
        parser.removeErrorListeners();
        parser.addErrorListener(new FailFast());
        List<GremlinParser.QueryContext> queries = parser.queryList().query();
        if (queries.size() != 1) {
            throw new BadInputException("a Gremlin selector is one traversal, not " + queries.size());
        }
        return queries.get(0);
    }

    private static void requireReadingSteps(List<Token> tokens) throws BadInputException {
        if (!tokens.get(0).getText().equals("g")) {
            throw new BadInputException("a Gremlin selector starts with g, as in gremlin:g.V().has('label', 'Hub')");
        }
        for (int i = 1; i < tokens.size(); i++) {
            String word = tokens.get(i - 1).getText();
            if (tokens.get(i).getText().equals("(") && !READING_STEPS.contains(word)) {
                throw new BadInputException(
                        "Gremlin, column " + (tokens.get(i - 1).getCharPositionInLine() + 1) + ": " + Words.quote(word)
                                + " is not one of the read-only steps that a selector may use");
            }
        }
    }

    private static Selection collect(Object answer, PropertyGraph graph) throws BadInputException {
        BitSet nodes = new BitSet();
        BitSet edges = new BitSet();
        if (answer instanceof Traversal<?, ?> traversal) {
            while (traversal.hasNext()) {
                // A traverser stands for all its equal copies, of which there can be exponentially many.
                gather(traversal.asAdmin().nextTraverser().get(), graph, nodes, edges);
            }
        } else {
            gather(answer, graph, nodes, edges);
        }
        return new Selection(
                nodes.stream().boxed().toList(), edges.stream().boxed().toList());
    }

    private static void gather(@Nullable Object item, PropertyGraph graph, BitSet nodes, BitSet edges)
            throws BadInputException {
        if (item instanceof Vertex vertex) {
            nodes.set(graph.indexOf(vertex));
        } else if (item instanceof Edge edge) {
            edges.set(graph.indexOf(edge));
        } else if (item instanceof Iterable<?> listOrPath) {
            for (Object part : listOrPath) {
                gather(part, graph, nodes, edges);
            }
        } else {
            throw new BadInputException(
                    "the Gremlin traversal must give vertices or edges, but gave " + Words.quote(String.valueOf(item)));
        }
    }

    private static BadInputException refusal(Throwable cause) {
        if (cause instanceof BadInputException known) {
            return known;
        }
        if (cause instanceof StackOverflowError) {
            return new BadInputException("Gremlin: the traversal is nested too deeply", cause);
        }
        if (cause instanceof OutOfMemoryError) {
            return new BadInputException(
                    "Gremlin: the traversal ran out of memory; narrow it, or raise the heap, as in JAVA_OPTS=-Xmx4g",
                    cause);
        }
        if (cause instanceof Error error) {
            throw error;
        }
        String why = cause.getMessage() == null ? "the traversal failed" : Words.oneLine(cause.getMessage());
        return new BadInputException("Gremlin: " + why, cause);
    }

    /** Stops at the first slip, where ANTLR would print it and guess on. */
    private static final class FailFast extends BaseErrorListener {
        @Override
        public void syntaxError(
                Recognizer<?, ?> recognizer,
                @Nullable Object symbol,
                int line,
                int column,
                String message,
                @Nullable RecognitionException cause) {
            String what = "unreadable text";
            if (symbol instanceof Token token) {
                what = token.getType() == Token.EOF ? "unexpected end" : "unexpected " + Words.quote(token.getText());
            }
            throw new IllegalArgumentException(what + " at column " + (column + 1), cause);
        }
    }
}
