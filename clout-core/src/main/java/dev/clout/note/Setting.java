package dev.clout.note;

import java.io.Serializable;
import java.util.Locale;

/** Something that a user can set, and so that a {@link Note} can name: a flag, a keyword or a method, by front end. */
public enum Setting {
    SAMPLES("Options.withSamples"),
    APPROXIMATE("Options.withApproximation"),
    EFFORT("Options.withEffort"),
    TOP("Options.withTop"),
    GAME("the game"),
    VALUE("the value"),
    PLAYERS("Game.onEdges"),
    NODE_WEIGHT("Game.withNodeWeights"),
    K("k"),
    K_FROM("k-from"),
    CUTOFF("cutoff"),
    CUTOFF_FROM("cutoff-from"),
    DECAY("decay"),
    MODEL("the model"),
    PROBABILITY("the probability"),
    EPSILON("Influence.withEpsilon"),
    ELL("Influence.withEll"),
    WORTH("the worth"),
    METHOD("the method"),
    COUNT("the count"),
    GIVEN("Goal.withGiven"),
    CANDIDATES("Goal.withCandidates"),
    EXCLUDE("Goal.without"),
    COST("Goal.withCosts"),
    BUDGET("Goal.withBudget"),
    TARGET("Goal.withTarget"),
    TEAMS("the teams"),
    PER_TEAM("Goal.withMostPerTeam"),
    WEIGHTS("ReadOptions.withWeights"),
    DIRECTED("ReadOptions.withDirected"),
    UNDIRECTED("Graph.undirected"),
    LARGEST_COMPONENT("Graph.largestComponent"),
    WEIGHT_COLUMN("ReadOptions.withWeightColumn"),
    SOURCE_COLUMN("ReadOptions.withSourceColumn"),
    TARGET_COLUMN("ReadOptions.withTargetColumn"),
    TWO_MODE("ReadOptions.withTwoMode"),
    NODE_TABLE("ReadOptions.withNodeTable"),
    INPUT_FORMAT("ReadOptions.withFormat"),
    ENCODING("ReadOptions.withEncoding"),
    DELIMITER("ReadOptions.withDelimiter"),
    DECIMAL("ReadOptions.withDecimalMark"),
    HEADER("ReadOptions.withHeader"),
    COUNT_LINE("ReadOptions.withCountLine"),
    SHEET("ReadOptions.withSheet");

    private final String inJava;

    Setting(String inJava) {
        this.inJava = inJava;
    }

    /**
     * A setting with the value that a note speaks of.
     *
     * @param setting what is set
     * @param value as a user would type it after the flag; "true" or "false" for a setting that is on or off
     */
    public record Value(Setting setting, String value) implements Serializable {}

    /** This setting with a value, as a part of a note. */
    public Value is(String value) {
        return new Value(this, value);
    }

    /** What a Java programmer knows it as. */
    String inJava() {
        return inJava;
    }

    /** Its name in lower case, with hyphens. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
