package dev.clout.cli;

import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import dev.clout.graph.Weights;

/** The flags that set up the influence game. */
final class InfluenceFlags {
    static final Flag MODEL =
            Flag.of("--model", "M", "influence: ic, independent cascade (the default), or lt, linear threshold.");
    static final Flag PROBABILITY = Flag.of(
            "--probability",
            "P",
            "influence: wc, 1/indegree (the default); pagerank; or one number for every arc. --weights probability reads them from the file.");
    static final Flag EPSILON = Flag.of("--epsilon", "E", "influence: the guaranteed relative error (default 0.1).");
    static final Flag ELL =
            Flag.of("--ell", "L", "influence: the guarantee holds with probability 1 - 1/n^L (default 1).");

    private enum Model {
        IC,
        LT
    }

    private InfluenceFlags() {}

    static Influence influence(Arguments arguments) {
        Probabilities probabilities = probabilities(arguments);
        Influence usual = arguments.choice(MODEL, Model.values(), Model.IC) == Model.IC
                ? Influence.independentCascade(probabilities)
                : Influence.linearThreshold(probabilities);
        arguments.notBoth(EPSILON, Invocation.SAMPLES);
        arguments.notBoth(ELL, Invocation.SAMPLES);
        Influence game = arguments.has(EPSILON)
                ? arguments.parse(EPSILON, text -> usual.withEpsilon(Arguments.number(EPSILON, text)))
                : usual;
        return arguments.has(ELL) ? arguments.parse(ELL, text -> game.withEll(Arguments.number(ELL, text))) : game;
    }

    private static Probabilities probabilities(Arguments arguments) {
        if (!arguments.has(PROBABILITY)) {
            return Probabilities.automatic();
        }
        if (arguments.choice(GraphInput.WEIGHTS, Weights.values(), Weights.NONE) == Weights.PROBABILITY) {
            throw new UsageException(PROBABILITY + " and --weights probability both set the probabilities. Keep one.");
        }
        return arguments.parse(PROBABILITY, text -> switch (text) {
            case "wc" -> Probabilities.weightedCascade();
            case "pagerank" -> Probabilities.pageRank();
            default -> {
                if (!text.matches("[-+.0-9eE]*[0-9]")) {
                    throw new IllegalArgumentException(
                            "it takes wc, pagerank or a number from 0 to 1, not '" + text + "'");
                }
                yield Probabilities.constant(Arguments.number(PROBABILITY, text));
            }
        });
    }
}
