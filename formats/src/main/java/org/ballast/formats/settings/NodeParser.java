package org.ballast.formats.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML, and JSON as a form of it. SnakeYAML is used directly, since Jackson does not follow aliases. */
public final class NodeParser {
    public static final int MAX_BYTES = 4 << 20;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_VALUES = 500_000;

    private final InputFile file;
    private int values;

    private NodeParser(InputFile file) {
        this.file = file;
    }

    public static Node.Mapping parse(InputFile file) {
        if (file.size() > MAX_BYTES) {
            throw file.fault(
                    0,
                    "the file is larger than the limit of " + (MAX_BYTES >> 20)
                            + " MB for settings; put long tables in files of their own");
        }
        org.yaml.snakeyaml.nodes.Node root = compose(file);
        if (root instanceof MappingNode
                && new NodeParser(file).convert(root, line(root.getStartMark()), 0) instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw file.fault(
                0,
                "expected YAML or JSON with lines such as 'economy: ...'; 'ballast init' writes a study to start from");
    }

    private static org.yaml.snakeyaml.nodes.@Nullable Node compose(InputFile file) {
        // Text pasted from a page often has no-break spaces, which YAML takes for letters.
        String text = file.text().replace('\u00A0', ' ');
        if (text.stripLeading().startsWith("{")) {
            // JSON may be indented with tabs and may escape a slash, which YAML 1.1 forbids.
            text = text.replace('\t', ' ').replaceAll("(?<!\\\\)((?:\\\\\\\\)*+)\\\\/", "$1/");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_BYTES);
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(1000);
        try {
            return new Composer(new ParserImpl(new WholeTextReader(text), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            String problem = String.valueOf(e.getProblem());
            String remedy = problem.contains("TAB")
                    ? "indent with spaces"
                    : problem.contains("another document")
                            ? "keep one study in a file"
                            : "check the indentation, brackets and quotes"
                                    + (e.getContextMark() == null ? "" : " from line " + line(e.getContextMark()));
            throw file.fault(line(e.getProblemMark()), "this is not valid YAML (" + problem + "); " + remedy);
        } catch (YAMLException e) {
            throw file.fault(
                    0, "this cannot be read as YAML (" + e.getMessage() + "); check that it is a plain text study");
        }
    }

    private static int line(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int line, int depth) {
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            throw file.fault(
                    line,
                    "with its aliases expanded, the file passes the limit of " + Words.number(MAX_VALUES)
                            + " values or " + MAX_DEPTH + " levels; simplify it");
        }
        Node.Place place = new Node.Place(file.name(), line);
        if (node instanceof SequenceNode list) {
            return new Node.Items(
                    place,
                    list.getValue().stream()
                            .map(item -> convert(item, line(item.getStartMark()), depth + 1))
                            .toList());
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, place, depth);
        }
        return new Node.Scalar(
                place,
                node.getTag().equals(Tag.NULL)
                        ? ""
                        : ((ScalarNode) node).getValue().strip());
    }

    private Node mapping(MappingNode mapping, Node.Place place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            int line = line(entry.getKeyNode().getStartMark());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw file.fault(line, "a key must be a plain word; look for doubled brackets");
            }
            Node value = convert(entry.getValueNode(), line, depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                merged.addAll(value instanceof Node.Items list ? list.items() : List.of(value));
            } else if (entries.putIfAbsent(key.getValue().strip(), value) != null) {
                throw file.fault(line, "the key " + Fault.quote(key.getValue()) + " is given twice; remove one");
            }
        }
        for (Node other : merged) {
            if (!(other instanceof Node.Mapping defaults)) {
                throw file.fault(other.place().line(), "'<<' must name keys and values to merge in");
            }
            defaults.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(place, entries);
    }
}
