package org.espalier.simultaneous;

import java.util.List;
import org.espalier.simultaneous.RandomPairs.Sample;
import org.junit.jupiter.api.Test;

class RandomPairsTest {
    static List<Sample> everyKind(int nodes, long seed) {
        return List.of(
                RandomPairs.trees(nodes, seed),
                RandomPairs.planarAndTree(nodes, seed),
                RandomPairs.connected(nodes, seed),
                RandomPairs.disconnected(nodes, seed),
                RandomPairs.nested(nodes, seed),
                RandomPairs.planar(nodes, seed, 0.5, 0.4, true));
    }

    @Test
    void thePlantedEmbeddingsAreValid() {
        for (int seed = 0; seed < 15; seed++) {
            for (Sample sample : everyKind(3 + 2 * seed, seed)) {
                PairCheck.assertValid(sample.diagram(), sample.layers(), sample.embedding());
            }
        }
    }
}
