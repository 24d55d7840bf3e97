package org.ballast.formats.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import org.ballast.formats.Fault;
import org.ballast.formats.settings.Node;

/** An edited file as JSON, one value to a line, so that a fault in it can be traced to where the value was written. */
final class EditedSettings {
    private final String name;
    private final StringBuilder text = new StringBuilder();
    private final List<Node.Place> origins = new ArrayList<>();

    EditedSettings(String name, Node.Mapping root) {
        this.name = name;
        write("", "", root, "");
    }

    byte[] bytes() {
        return text.toString().getBytes(UTF_8);
    }

    /** The fault at its origin, if it is in this file. */
    Fault trace(Fault fault) {
        if (!fault.file().equals(name) || fault.line() < 1 || fault.line() > origins.size()) {
            return fault;
        }
        Node.Place origin = origins.get(fault.line() - 1);
        return new Fault(origin.file(), origin.line(), fault.message());
    }

    private void write(String indent, String key, Node node, String comma) {
        if (node instanceof Node.Mapping mapping) {
            line(indent + key + "{", node);
            int left = mapping.entries().size();
            for (var entry : mapping.entries().entrySet()) {
                write(indent + " ", quoted(entry.getKey()) + ": ", entry.getValue(), --left > 0 ? "," : "");
            }
            line(indent + "}" + comma, node);
        } else if (node instanceof Node.Items list) {
            line(indent + key + "[", node);
            int left = list.items().size();
            for (Node item : list.items()) {
                write(indent + " ", "", item, --left > 0 ? "," : "");
            }
            line(indent + "]" + comma, node);
        } else {
            line(indent + key + quoted(((Node.Scalar) node).text()) + comma, node);
        }
    }

    private void line(String line, Node from) {
        text.append(line).append('\n');
        origins.add(from.place());
    }

    private static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }
}
