package org.ballast.formats.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;

/** Changes one value in a tree, named by a path such as {@code liabilities.products[0].term}. */
public final class NodeEdit {
    private static final Pattern PATH = Pattern.compile("[^.\\[\\]]+(\\.[^.\\[\\]]+|\\[\\d{1,6}]){0,20}");
    private static final Pattern STEP = Pattern.compile("\\[\\d+]|[^.\\[\\]]+");

    private NodeEdit() {}

    /** A blank value removes the key. Keys that are missing on the way are made. */
    public static Node.Mapping set(Node.Mapping root, String path, Node value) {
        if (!PATH.matcher(path).matches()) {
            throw fault(
                    value,
                    Fault.quote(path)
                            + " is not the path of a setting; write one such as economy.parameters.QA or liabilities.products[0].term");
        }
        return (Node.Mapping)
                set(root, STEP.matcher(path).results().map(step -> step.group()).toList(), value);
    }

    private static Node set(Node node, List<String> steps, Node value) {
        if (steps.isEmpty()) {
            return value;
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (step.startsWith("[")) {
            int index = Integer.parseInt(step.substring(1, step.length() - 1));
            if (!(node instanceof Node.Items list) || index >= list.items().size()) {
                throw fault(value, "the study has no item " + step + " there; items count from [0]");
            }
            List<Node> items = new ArrayList<>(list.items());
            items.set(index, set(items.get(index), rest, value));
            return new Node.Items(node.place(), items);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw fault(
                    value,
                    "the study has no settings there for " + Fault.quote(step)
                            + " to be one of; change the whole value, or give an item's place such as [0]");
        }
        if (rest.isEmpty()
                && value instanceof Node.Scalar scalar
                && scalar.text().isEmpty()) {
            return mapping.without(step);
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.put(step, set(entries.getOrDefault(step, new Node.Mapping(value.place(), Map.of())), rest, value));
        return new Node.Mapping(node.place(), entries);
    }

    private static InvalidInputException fault(Node at, String message) {
        return new InvalidInputException(List.of(at.place().fault(message)));
    }
}
