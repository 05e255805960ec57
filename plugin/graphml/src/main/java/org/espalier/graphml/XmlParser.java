package org.espalier.graphml;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;

/**
 * Builds an {@link XmlTree}. The JDK's own parser judges the text and resolves namespaces. It reports no exact
 * offsets, so a cursor follows it from tag to tag, over text that it has already found well-formed.
 */
final class XmlParser extends DefaultHandler2 {
    static final int MAX_DEPTH = 10_000;
    static final int MAX_ENTITIES = 500;
    /** The JDK's parser goes through all of these for each element, so they are few. */
    static final int MAX_DECLARED_ATTRIBUTES = 200;

    static final int MAX_PREFIXES = 1000;

    private final Source source;
    private final String text;
    private final XmlTree tree;
    private final int[] open = new int[MAX_DEPTH];
    private @Nullable Locator locator;
    private boolean betweenDoctypeAndRoot;
    private int depth;
    private int entityDepth;
    private int declaredAttributes;
    private int prefixesInScope;
    private int cursor;
    private boolean justClosed;

    private XmlParser(Source source) {
        this.source = source;
        text = source.text();
        tree = new XmlTree(source);
    }

    static XmlTree parse(Source source) {
        XmlParser handler = new XmlParser(source);
        handler.run();
        return handler.tree;
    }

    private void run() {
        int first = !text.isEmpty() && text.charAt(0) == Source.BYTE_ORDER_MARK ? 1 : 0;
        int firstMark = XmlText.skipSpace(text, first);
        if (firstMark == text.length()) {
            throw new Refusal(source.place(0), "the file is empty");
        }
        if (text.charAt(firstMark) != '<') {
            throw new Refusal(source.place(firstMark), "this is not GraphML: it does not start with an XML tag");
        }
        if (firstMark > first && text.startsWith("<?xml ", firstMark)) {
            throw new Refusal(source.place(first), "nothing may stand before <?xml; remove the spaces or blank lines");
        }
        XMLReader reader = newReader();
        try (StringReader in = new Feed()) {
            in.skip(first);
            reader.parse(new InputSource(in));
        } catch (SAXParseException e) {
            String place = e.getLineNumber() < 1 || entityDepth > 0
                    ? source.place(cursor)
                    : source.name() + ":" + e.getLineNumber() + ":" + Math.max(1, e.getColumnNumber());
            throw new Refusal(place, explain(String.valueOf(e.getMessage())));
        } catch (SAXException | IOException e) {
            throw new Refusal(source.place(cursor), explain(String.valueOf(e.getMessage())));
        }
    }

    private static String explain(String message) {
        if (message.contains("must start and end within the same entity") || message.contains("Premature end")) {
            return "the file is cut short";
        }
        if (message.startsWith("JAXP00010001") || message.startsWith("JAXP00010004")) {
            return "its entities expand past the limit of 100,000 uses or 50 million characters";
        }
        return "the XML is not well-formed: " + message;
    }

    private XMLReader newReader() {
        try {
            // Not newInstance(): a host may have registered a parser that ignores these settings.
            XMLReader reader =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
            reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // The defaults of these limits differ from one JDK to the next.
            String limits = "http://www.oracle.com/xml/jaxp/properties/";
            reader.setProperty(limits + "entityExpansionLimit", "100000");
            reader.setProperty(limits + "totalEntitySizeLimit", "50000000");
            reader.setProperty(limits + "maxGeneralEntitySizeLimit", "0");
            reader.setProperty(limits + "maxElementDepth", "0");
            reader.setProperty(limits + "elementAttributeLimit", "10000");
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            reader.setContentHandler(this);
            reader.setErrorHandler(this);
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
        }
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        betweenDoctypeAndRoot = true;
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        if (tree.declareEntity(name, value) > MAX_ENTITIES) {
            throw new Refusal(source.place(0), "the DOCTYPE declares more than " + MAX_ENTITIES + " entities");
        }
    }

    @Override
    public void attributeDecl(String element, String name, String type, @Nullable String mode, @Nullable String value) {
        if (++declaredAttributes > MAX_DECLARED_ATTRIBUTES) {
            throw new Refusal(
                    source.place(0), "the DOCTYPE declares more than " + MAX_DECLARED_ATTRIBUTES + " attributes");
        }
        if (value != null && !name.startsWith("xmlns")) {
            tree.noteAttributeDefault();
        }
    }

    @Override
    public void startEntity(String name) {
        entityDepth++;
    }

    @Override
    public void endEntity(String name) {
        entityDepth--;
    }

    @Override
    public void skippedEntity(String name) {
        if (!name.startsWith("%")) {
            throw new Refusal(
                    source.place(Math.max(cursor, text.indexOf("&" + name + ";", cursor))),
                    "the entity " + Refusal.quote(name) + " is defined outside the file, and nothing outside is read");
        }
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        if (++prefixesInScope > MAX_PREFIXES) {
            throw new Refusal(
                    source.place(cursor), "more than " + MAX_PREFIXES + " namespace declarations are in force at once");
        }
        tree.declarePrefix(prefix, uri, depth == 0);
    }

    @Override
    public void endPrefixMapping(String prefix) {
        prefixesInScope--;
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
        if (entityDepth > 0) {
            throw new Refusal(source.place(cursor), "an entity holds elements, which cannot be edited in place");
        }
        int start = nextTag();
        if (depth == 0) {
            betweenDoctypeAndRoot = false;
            requireOrdinaryLineBreaks();
        }
        if (depth == MAX_DEPTH) {
            throw new Refusal(source.place(start), "elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        cursor = XmlText.tagEnd(text, start);
        justClosed = text.charAt(cursor - 2) == '/';
        open[depth++] = tree.open(uri, local, qualified, start, cursor);
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
        int contentEnd = cursor;
        if (!justClosed) {
            contentEnd = nextTag();
            cursor = XmlText.tagEnd(text, contentEnd);
        }
        justClosed = false;
        tree.close(open[--depth], contentEnd);
    }

    /** XML 1.1 takes two more characters for line breaks, even inside tags, where the cursor would not. */
    private void requireOrdinaryLineBreaks() {
        if (locator instanceof Locator2 found && "1.1".equals(found.getXMLVersion())) {
            int at = Math.max(text.indexOf(0x85), text.indexOf(0x2028));
            if (at >= 0) {
                throw new Refusal(source.place(at), "this line break of XML 1.1 is not read; use an ordinary one");
            }
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    private int nextTag() {
        int at = text.indexOf('<', cursor);
        while (text.charAt(at + 1) == '!' || text.charAt(at + 1) == '?') {
            at = text.indexOf('<', XmlText.asideEnd(text, at));
        }
        return at;
    }

    /** Keeps the JDK's parser from meeting the end of the text inside a DOCTYPE, where it prints a stack trace. */
    private final class Feed extends StringReader {
        Feed() {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && betweenDoctypeAndRoot) {
                throw new Refusal(source.place(text.length()), "the file is cut short");
            }
            return count;
        }
    }
}
