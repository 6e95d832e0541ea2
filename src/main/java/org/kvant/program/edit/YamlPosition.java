package org.kvant.program.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.program.yaml.YamlFault;
import org.kvant.text.Message;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A place in a YAML text, with or without a node. Any path can be walked, so a faulty draft still has a form. */
final class YamlPosition {
    private final String yaml;
    private final @Nullable YamlPosition parent;
    private final String step;
    private final @Nullable Node key;
    private final @Nullable Node node;

    private YamlPosition(
            String yaml, @Nullable YamlPosition parent, String step, @Nullable Node key, @Nullable Node node) {
        this.yaml = yaml;
        this.parent = parent;
        this.step = step;
        this.key = key;
        this.node = node;
    }

    static YamlPosition root(String yaml) {
        return new YamlPosition(yaml, null, "", null, ProgramYaml.compose(ProgramText.FILE, yaml));
    }

    String yaml() {
        return yaml;
    }

    YamlPosition parent() {
        return Objects.requireNonNull(parent);
    }

    /** The key, or the index in a list. */
    String step() {
        return step;
    }

    /** The same path in a changed text. */
    YamlPosition in(String changed) {
        return parent == null ? root(changed) : parent.in(changed).at(step);
    }

    YamlPosition at(String name) {
        return children().stream()
                .filter(child -> child.step.equals(name))
                .findFirst()
                .orElseGet(() -> new YamlPosition(yaml, this, name, null, null));
    }

    List<YamlPosition> children() {
        List<YamlPosition> children = new ArrayList<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple pair : mapping.getValue()) {
                String name = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
                children.add(new YamlPosition(yaml, this, name, pair.getKeyNode(), pair.getValueNode()));
            }
        } else if (node instanceof SequenceNode sequence) {
            for (Node item : sequence.getValue()) {
                children.add(new YamlPosition(yaml, this, Integer.toString(children.size()), null, item));
            }
        }
        return children;
    }

    /** A single value stands for a list of one. */
    List<YamlPosition> items() {
        if (isList()) {
            return children();
        }
        return exists() && !(node instanceof ScalarNode && text().equals("none")) ? List.of(this) : List.of();
    }

    /** The items that are mappings. */
    List<YamlPosition> records() {
        return items().stream().filter(YamlPosition::isMapping).toList();
    }

    /** A scalar, or a list of them with commas; empty for anything else. */
    String text() {
        if (isList()) {
            return children().stream().map(YamlPosition::text).collect(Collectors.joining(", "));
        }
        return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    }

    boolean exists() {
        return node != null;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    boolean isFlow() {
        return node instanceof CollectionNode<?> collection
                && collection.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    /** An alias has its anchor's position, so a splice would land in the wrong place. */
    boolean hasAnchor() {
        return (node != null && node.getAnchor() != null)
                || (key != null && key.getAnchor() != null)
                || children().stream().anyMatch(YamlPosition::hasAnchor);
    }

    boolean has(YamlFault fault) {
        return node != null && fault.isAt(node);
    }

    YamlFault fault(Message reason) {
        return new YamlFault(ProgramText.FILE, Objects.requireNonNull(node), reason);
    }

    int start() {
        return offset(Objects.requireNonNull(node).getStartMark());
    }

    /** Where its key begins, if it has one. */
    int entryStart() {
        return key == null ? start() : offset(key.getStartMark());
    }

    int keyEnd() {
        return offset(Objects.requireNonNull(key).getEndMark());
    }

    /** After its last character: the parser's own mark of a block lies at whatever comes next. */
    int end() {
        List<YamlPosition> children = children();
        if (!isFlow() && !children.isEmpty()) {
            return children.get(children.size() - 1).end();
        }
        int end = offset(Objects.requireNonNull(node).getEndMark());
        int start = start();
        while (end > start && Character.isWhitespace(yaml.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int offset(Mark mark) {
        return yaml.offsetByCodePoints(0, mark.getIndex());
    }
}
