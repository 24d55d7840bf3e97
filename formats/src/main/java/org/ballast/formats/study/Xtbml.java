package org.ballast.formats.study;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;

/** A mortality table in the XTbML layout of the Society of Actuaries. No entity or document type is ever resolved. */
final class Xtbml {
    private static final Pattern MORTALITY = Pattern.compile("(?i)mortality|cso|life table|adb|^$");

    /** One Table element: its axes, and its values by column and then by age. One with a single axis has column 0. */
    private static final class Part {
        final List<String> axes = new ArrayList<>();
        final NavigableMap<Integer, Map<Integer, Double>> columns = new TreeMap<>();
        int scaling;
        int row = -1;
    }

    private final InputFile file;
    private final XMLStreamReader xml;
    private final List<Part> parts = new ArrayList<>();
    private final List<Map<Integer, Double>> select = new ArrayList<>();
    private Map<Integer, Double> ultimate = Map.of();
    private String name = "";

    private Xtbml(InputFile file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    static Xtbml read(InputFile file) {
        String text = file.text();
        if (!text.stripLeading().startsWith("<")) {
            throw file.fault(0, "this is not an XTbML mortality table; download the table as XML");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int blankLines = (int) text.substring(0, text.indexOf('<'))
                .chars()
                .filter(c -> c == '\n')
                .count();
        try {
            // A declaration must come first, so any blank lines move to after it, where they keep the count.
            Xtbml table = new Xtbml(
                    file,
                    factory.createXMLStreamReader(
                            new StringReader(text.stripLeading().replaceFirst(">", ">" + "\n".repeat(blankLines)))));
            table.parse();
            table.arrange();
            return table;
        } catch (XMLStreamException e) {
            throw file.fault(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "the XML is damaged or cut short, or uses an entity; download the table again");
        }
    }

    private void parse() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "ContentType" -> refuseUnlessMortality(xml.getElementText().strip());
                case "TableName" -> name = xml.getElementText().strip();
                case "Table" -> parts.add(new Part());
                case "ScalingFactor" -> part().scaling = whole(xml.getElementText(), 12);
                case "AxisDef" ->
                    part().axes
                            .add(String.valueOf(xml.getAttributeValue(null, "id"))
                                    .toLowerCase(Locale.ROOT));
                case "Axis" -> part().row = xml.getAttributeValue(null, "t") == null ? part().row : index();
                case "Y" -> value(index(), xml.getElementText().strip());
                default -> {}
            }
        }
    }

    private void refuseUnlessMortality(String contentType) {
        if (!MORTALITY.matcher(contentType).find()) {
            throw fault(
                    "this is a table of " + Fault.quote(contentType) + ", not of mortality; name a mortality table");
        }
    }

    private Part part() {
        if (parts.isEmpty()) {
            throw fault(
                    "this is not an XTbML table, as it has values outside any Table element; download the table as XTbML");
        }
        return parts.get(parts.size() - 1);
    }

    private int index() {
        return whole(String.valueOf(xml.getAttributeValue(null, "t")), 9999);
    }

    private int whole(String text, int most) {
        if (!text.strip().matches("\\d{1,4}") || Integer.parseInt(text.strip()) > most) {
            throw fault(Fault.quote(text) + " should be a whole number from 0 to " + most + "; correct it");
        }
        return Integer.parseInt(text.strip());
    }

    private void value(int index, String text) {
        Part part = part();
        Map<Integer, Double> column = part.columns.computeIfAbsent(part.row < 0 ? 0 : index, key -> new HashMap<>());
        if (text.isEmpty()) {
            return;
        }
        double rate = text.matches("(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?")
                ? new BigDecimal(text).scaleByPowerOfTen(-part.scaling).doubleValue()
                : Double.NaN;
        if (!(rate <= 1)) {
            throw fault(
                    Fault.quote(text) + " is not a rate of mortality; give a number from 0 to 1, with a decimal point");
        }
        if (column.put(part.row < 0 ? index : part.row, rate) != null) {
            throw fault("this rate is given twice; remove one");
        }
    }

    /** Select rates come first, in one table by age and duration or in one table a year. Ultimate rates come last. */
    private void arrange() {
        if (parts.isEmpty()
                || parts.stream()
                        .anyMatch(part -> part.columns.values().stream().allMatch(Map::isEmpty))) {
            throw file.fault(0, "there are no rates in it; name an XTbML mortality table");
        }
        for (Part part : parts) {
            if (!List.of(List.of("age"), List.of("age", "duration")).contains(part.axes)) {
                throw file.fault(
                        0,
                        "its rates run by " + Fault.quote(String.join(" and ", part.axes))
                                + "; name a table by age, or by age and duration");
            }
            if (part.columns.lastKey() - part.columns.firstKey() >= part.columns.size()
                    || (part.row >= 0 && !select.isEmpty() && part.columns.size() > 1)) {
                throw file.fault(
                        0,
                        "its durations have a gap, or it holds several select tables; keep one select table, with every year, and one ultimate");
            }
            select.addAll(part.columns.values());
        }
        if (parts.get(parts.size() - 1).columns.size() == 1) {
            ultimate = select.remove(select.size() - 1);
        }
    }

    private InvalidInputException fault(String message) {
        return file.fault(xml.getLocation().getLineNumber(), message);
    }

    List<Map<Integer, Double>> select() {
        return select;
    }

    Map<Integer, Double> ultimate() {
        return ultimate;
    }

    int scaling() {
        return parts.stream().mapToInt(part -> part.scaling).max().orElse(0);
    }

    String description() {
        return "XTbML table " + Fault.quote(name) + " with " + select.size() + " select years and "
                + (ultimate.isEmpty()
                        ? "no ultimate rates"
                        : "ultimate ages " + Collections.min(ultimate.keySet()) + " to "
                                + Collections.max(ultimate.keySet()));
    }
}
