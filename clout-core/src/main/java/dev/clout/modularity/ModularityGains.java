package dev.clout.modularity;

/** Finds the community in which a node gains most modularity. Gains are whole numbers, so ties are exact. */
public final class ModularityGains {
    public static final int NONE = -1;

    private final long arcs;
    private final long[] volumes;
    private final int[] links;
    private final int[] linked;
    private int count;

    public ModularityGains(int communities, long arcs) {
        this.arcs = arcs;
        volumes = new long[communities];
        links = new int[communities];
        linked = new int[communities];
    }

    /** Adds to a community's volume, the sum of its degrees. */
    public void grow(int community, int degree) {
        volumes[community] += degree;
    }

    /** Records that the node being placed has this many more edges into a community. */
    public void link(int community, int edges) {
        if (links[community] == 0) {
            linked[count++] = community;
        }
        links[community] += edges;
    }

    /** The linked community where the node gains most, or {@code home} if none is better. The node's degree must not be in any volume. The links are cleared for the next node. */
    public int best(int degree, int home) {
        int best = home;
        long bestGain = home == NONE ? Long.MIN_VALUE : gain(home, degree);
        for (int i = 0; i < count; i++) {
            long gain = gain(linked[i], degree);
            if (gain > bestGain) {
                best = linked[i];
                bestGain = gain;
            }
            links[linked[i]] = 0;
        }
        count = 0;
        return best;
    }

    private long gain(int community, int degree) {
        return arcs * links[community] - volumes[community] * degree;
    }
}
