package org.kvant.program.yaml;

import java.util.Objects;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;
import org.yaml.snakeyaml.nodes.Node;

/** A refusal of one node of a program file, so that a form can show it beside that node's field. */
public final class YamlFault extends Refusal {
    private final int start;
    private final int end;

    public YamlFault(String file, Node node, Message reason) {
        super(Place.of(file, node.getStartMark().getLine() + 1L), reason);
        start = node.getStartMark().getIndex();
        end = node.getEndMark().getIndex();
    }

    int start() {
        return start;
    }

    long line() {
        return Objects.requireNonNull(place()).line();
    }

    public boolean isAt(Node node) {
        return node.getStartMark().getIndex() == start && node.getEndMark().getIndex() == end;
    }
}
