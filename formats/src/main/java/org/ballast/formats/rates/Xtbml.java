package org.ballast.formats.rates;

import java.io.StringReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ballast.formats.Fault;

/** Parses XTbML. No entity or document type is ever resolved. */
final class Xtbml {
    private static final int MAX_DEPTH = 30;

    private final RateFile rates;
    private final XMLStreamReader xml;
    /** The age of the row being read, in a table with two axes. */
    private int row = -1;

    private Xtbml(RateFile rates, XMLStreamReader xml) {
        this.rates = rates;
        this.xml = xml;
    }

    static void parse(RateFile rates) {
        String text = rates.file.text();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        int blankLines = (int) text.substring(0, text.indexOf('<'))
                .chars()
                .filter(c -> c == '\n')
                .count();
        rates.layout = "XTbML in " + rates.file.charset().name();
        try {
            // A declaration must come first, so any blank lines move to after it, where they keep the count.
            new Xtbml(
                            rates,
                            factory.createXMLStreamReader(new StringReader(
                                    text.stripLeading().replaceFirst(">", ">" + "\n".repeat(blankLines)))))
                    .parse();
        } catch (XMLStreamException e) {
            throw rates.file.fault(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "the XML is damaged or cut short, uses an entity, or is over " + MAX_DEPTH
                            + " levels deep; download the table again");
        }
    }

    private void parse() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "ContentType" -> {
                    rates.contentTypeLine = line();
                    rates.contentType = xml.getElementText().strip();
                }
                case "TableName" -> rates.name = xml.getElementText().strip();
                case "Table" -> {
                    rates.newPart();
                    row = -1;
                }
                case "TableDescription" -> {
                    if (!rates.parts.isEmpty()) {
                        part().description = xml.getElementText().strip();
                    }
                }
                case "ScalingFactor" -> part().scaling = whole(xml.getElementText(), 12);
                case "AxisDef" ->
                    part().axes
                            .add(String.valueOf(xml.getAttributeValue(null, "id"))
                                    .toLowerCase(Locale.ROOT));
                case "Axis" -> row = xml.getAttributeValue(null, "t") == null ? row : index();
                case "Y" -> value(index(), xml.getElementText().strip());
                default -> {}
            }
        }
    }

    private RatePart part() {
        if (rates.parts.isEmpty()) {
            throw rates.file.fault(
                    line(),
                    "this is not an XTbML table, as it has values outside any Table element; download the table as XTbML");
        }
        return rates.parts.get(rates.parts.size() - 1);
    }

    private int index() {
        part();
        return whole(String.valueOf(xml.getAttributeValue(null, "t")), 9999);
    }

    private int whole(String text, int most) {
        if (!text.strip().matches("\\d{1,4}") || Integer.parseInt(text.strip()) > most) {
            throw rates.file.fault(
                    line(), Fault.quote(text) + " should be a whole number from 0 to " + most + "; correct it");
        }
        return Integer.parseInt(text.strip());
    }

    private void value(int index, String text) {
        if (text.matches("-?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?")) {
            rates.put(part(), line(), row < 0 ? 0 : index, row < 0 ? index : row, Double.parseDouble(text));
        } else if (!text.isEmpty()) {
            throw rates.file.fault(line(), Fault.quote(text) + " is not a rate; give a number with a decimal point");
        }
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
