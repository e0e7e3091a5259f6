package dev.clout.traversal;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The node weights with which a kernel pays, by label. A path counts its source's weight times its target's, and a ball
 * counts its source's alone. The two differ where a sampler scales its sources up, or leaves some pairs to another pass.
 */
@SuppressWarnings("ArrayRecordComponent")
public record EndWeights(double[] source, double[] target) implements Serializable {
    /** The same weights at both ends. */
    public static EndWeights of(double[] weights) {
        return new EndWeights(weights, weights);
    }

    /** How many sources have any weight. */
    public long sourceCount() {
        return Arrays.stream(source).filter(weight -> weight > 0).count();
    }
}
