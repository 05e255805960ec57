package org.cytoscape.fake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cytoscape.view.presentation.property.values.Bend;
import org.cytoscape.view.presentation.property.values.Handle;

/** A Bend whose list of handles can be edited in place. */
final class FakeBend implements Bend {
    private final List<Handle> handles = new ArrayList<>();

    /** Leaves out, without a word, what is not three numbers. */
    static Bend parse(String text) {
        FakeBend bend = new FakeBend();
        for (String handle : text.split("\\|")) {
            if (handle.matches("([-.\\dE]+,){2}[-.\\dE]+")) {
                double[] numbers = Arrays.stream(handle.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                bend.handles.add(new FakeHandle(numbers[0], numbers[1], numbers[2]));
            }
        }
        return bend;
    }

    @Override
    public List<Handle> getAllHandles() {
        return handles;
    }

    @Override
    public String getSerializableString() {
        return handles.stream().map(Handle::getSerializableString).collect(Collectors.joining("|"));
    }
}
