package org.kvant.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Streams the elements of an XML file whose data is in attributes. No DTD or entity is ever resolved. */
public final class XmlRecords {
    private static final int DEEPEST = 64;
    private static final int PARSER_BUFFER = 16 << 10;

    private final TextFile file;
    private final Headings wanted;
    private final Deque<String[]> inherited = new ArrayDeque<>();
    private final List<String> path = new ArrayList<>();
    private long charactersOfEvent;
    private long line;

    public interface Visitor {
        /**
         * Called at the start of each element.
         *
         * @param path the names of its ancestors and its own, in upper case
         * @param cells its attributes, and those of its ancestors that it does not repeat
         */
        void element(List<String> path, Cells cells);
    }

    private XmlRecords(TextFile file, Headings wanted) {
        this.file = file;
        this.wanted = wanted;
    }

    public static void read(TextFile file, Headings wanted, Visitor visitor) throws IOException {
        XmlRecords records = new XmlRecords(file, wanted);
        try {
            records.read(visitor);
        } catch (XMLStreamException e) {
            long line = e.getLocation() == null ? records.line : e.getLocation().getLineNumber();
            throw new Refusal(Place.of(file.name(), Math.max(line, 0)), Message.of("report.malformed-xml"));
        }
    }

    private void read(Visitor visitor) throws XMLStreamException, IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (file.start().contains("<!DOCTYPE")) {
            throw doctype();
        }
        Reader characters = file.characters();
        long blank = characters.skip(file.start().indexOf('<'));
        long linesBefore =
                file.start().chars().limit(blank).filter(c -> c == '\n').count();
        XMLStreamReader xml = factory.createXMLStreamReader(bounded(characters));
        String[] nothing = new String[wanted.names().size()];
        Arrays.fill(nothing, "");
        inherited.push(nothing);
        while (xml.hasNext()) {
            charactersOfEvent = 0;
            int event = xml.next();
            line = linesBefore + xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.element(path, enter(xml));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inherited.pop();
                path.remove(path.size() - 1);
            } else if (event == XMLStreamConstants.DTD) {
                throw doctype();
            }
        }
    }

    private Cells enter(XMLStreamReader xml) throws XMLStreamException {
        if (path.size() == DEEPEST) {
            throw new XMLStreamException("too deep");
        }
        String[] values = inherited.element().clone();
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            Column column = wanted.find(xml.getAttributeLocalName(at));
            if (column.isPresent()) {
                values[column.index()] = Cells.trimmed(xml.getAttributeValue(at));
            }
        }
        inherited.push(values);
        path.add(xml.getLocalName().toUpperCase(Locale.ROOT));
        return new Cells(Place.of(file.name(), line), values, Notation.STANDARD);
    }

    private Refusal doctype() {
        return new Refusal(Place.of(file.name()), Message.of("report.doctype"));
    }

    /** The parser holds a whole tag in memory, so a tag has the limit of a line. */
    private Reader bounded(Reader characters) {
        return new FilterReader(characters) {
            @Override
            public int read(char[] into, int at, int length) throws IOException {
                if (charactersOfEvent > (long) file.lineBytes() + PARSER_BUFFER) {
                    throw new Refusal(Place.of(file.name(), line), Message.of("report.long-line", file.lineBytes()));
                }
                int count = super.read(into, at, length);
                charactersOfEvent += count;
                return count;
            }
        };
    }
}
