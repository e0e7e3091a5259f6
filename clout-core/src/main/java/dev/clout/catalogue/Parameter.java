package dev.clout.catalogue;

import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import dev.clout.text.FlagValues;

/** A setting that some games take. Its name is that of its flag, without the dashes. */
public enum Parameter {
    K("K", "threshold: how many in-neighbours it takes to win a node."),
    K_FROM("ATTRIBUTE", "threshold: each node's own K."),
    CUTOFF("D", "reach: the greatest distance. weighted-threshold: the strength that wins a node."),
    CUTOFF_FROM("ATTRIBUTE", "Each node's own cutoff."),
    DECAY("F", "closeness: inverse, 1/(1+d) (the default); inverse-square, 1/(1+d^2); or exp:R, e^(-Rd)."),
    MODEL("M", "influence: ic, independent cascade (the default), or lt, linear threshold."),
    PROBABILITY(
            "P",
            "influence: wc, 1/indegree (the default); pagerank; or one number for every arc. outbreak: the chance that an edge transmits."),
    EPSILON("E", "influence: the guaranteed relative error (default 0.1)."),
    ELL("L", "influence: the guarantee holds with probability 1 - 1/n^L (default 1)."),
    WORTH(
            "W",
            "myerson, connectivity: what a connected group is worth: one, 1 for two or more nodes (the default); size-squared; edges, those inside it;");

    private final String label;
    private final String help;

    Parameter(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** What help calls its value. */
    public String label() {
        return label;
    }

    /** What it sets, and for which games. */
    public String help() {
        return help(Vocabulary.JAVA);
    }

    /** The same, in the words of one front end. */
    public String help(Vocabulary words) {
        if (this == PROBABILITY) {
            return help + " " + words.name(Setting.WEIGHTS, "probability") + " reads them from the file.";
        }
        if (this == WORTH) {
            return help + " edge-weight, their " + words.name(Setting.WEIGHTS, "strength")
                    + " summed; or node-weight, its " + words.name(Setting.NODE_WEIGHT, null)
                    + " summed, for two or more nodes.";
        }
        return help;
    }

    /** What a note calls it. */
    Setting setting() {
        return Setting.valueOf(name());
    }

    /** Its name on the command line. */
    public String flag() {
        return "--" + this;
    }

    /** Its name. */
    @Override
    public String toString() {
        return FlagValues.spelling(this);
    }
}
