package dev.clout.catalogue;

import dev.clout.Games;
import dev.clout.family.component.ConnectivityGame;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import dev.clout.note.Setting;
import dev.clout.text.FlagValues;
import dev.clout.text.UsageException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Reads the parameters of a game from their texts. Each getter throws {@link UsageException} if they are wrong. */
final class Settings {
    private enum Model {
        IC,
        LT
    }

    private enum WorthName {
        ONE,
        SIZE_SQUARED,
        EDGES,
        EDGE_WEIGHT,
        NODE_WEIGHT
    }

    private final Map<Parameter, String> texts = new LinkedHashMap<>();

    Settings(Map<String, String> byName) {
        for (Map.Entry<String, String> setting : byName.entrySet()) {
            texts.put(
                    FlagValues.choice("the list of parameters", setting.getKey(), Parameter.values()),
                    setting.getValue());
        }
    }

    Set<Parameter> given() {
        return texts.keySet();
    }

    PerNode k() {
        return isFromAttribute(Parameter.K, Parameter.K_FROM)
                ? PerNode.attribute(text(Parameter.K_FROM))
                : PerNode.constant((double) FlagValues.whole(Setting.K, text(Parameter.K), 1, Integer.MAX_VALUE));
    }

    PerNode cutoff() {
        return isFromAttribute(Parameter.CUTOFF, Parameter.CUTOFF_FROM)
                ? PerNode.attribute(text(Parameter.CUTOFF_FROM))
                : PerNode.constant(number(Parameter.CUTOFF));
    }

    Decay decay() {

        String text = texts.getOrDefault(Parameter.DECAY, "inverse");
        if (text.startsWith("exp:")) {
            return Decay.exponential(FlagValues.number(Setting.DECAY, text.substring("exp:".length())));
        }
        return switch (text) {
            case "inverse" -> Decay.inverse();
            case "inverse-square" -> Decay.inverseSquare();
            case "exp" -> Decay.exponential(1);
            default ->
                throw UsageException.of(Setting.DECAY, " takes inverse, inverse-square or exp:R, not '" + text + "'");
        };
    }

    /** Whether the worth of a connected group is made of the edges' weights. */
    boolean worthUsesWeights() {
        return ConnectivityGame.usesEdgeWeights(worth());
    }

    private WorthName worthName() {
        return choice(Parameter.WORTH, "one", WorthName.values());
    }

    ConnectedWorth worth() {
        return switch (worthName()) {
            case ONE -> ConnectedWorth.one();
            case SIZE_SQUARED -> ConnectedWorth.sizeSquared();
            case EDGES -> ConnectedWorth.edges();
            case EDGE_WEIGHT -> ConnectedWorth.edgeWeight();
            case NODE_WEIGHT -> ConnectedWorth.nodeWeight();
        };
    }

    Influence influence() {
        Influence usual = choice(Parameter.MODEL, "ic", Model.values()) == Model.IC
                ? Influence.independentCascade(probabilities())
                : Influence.linearThreshold(probabilities());
        Influence game = has(Parameter.EPSILON)
                ? parse(Parameter.EPSILON, text -> usual.withEpsilon(number(Parameter.EPSILON)))
                : usual;
        return has(Parameter.ELL) ? parse(Parameter.ELL, text -> game.withEll(number(Parameter.ELL))) : game;
    }

    Game outbreak() {
        return has(Parameter.PROBABILITY)
                ? parse(Parameter.PROBABILITY, text -> Games.outbreak(number(Parameter.PROBABILITY)))
                : Games.outbreak();
    }

    private Probabilities probabilities() {
        if (!has(Parameter.PROBABILITY)) {
            return Probabilities.automatic();
        }
        return parse(Parameter.PROBABILITY, text -> switch (text) {
            case "wc" -> Probabilities.weightedCascade();
            case "pagerank" -> Probabilities.pageRank();
            default -> {
                if (!text.matches("[-+.0-9eE]*[0-9]")) {
                    throw new IllegalArgumentException(
                            "it takes wc, pagerank or a number from 0 to 1, not '" + text + "'");
                }
                yield Probabilities.constant(number(Parameter.PROBABILITY));
            }
        });
    }

    private boolean isFromAttribute(Parameter constant, Parameter attribute) {
        if (has(constant) && has(attribute)) {
            throw FlagValues.conflict(constant.setting(), attribute.setting());
        }
        if (!has(constant) && !has(attribute)) {
            throw UsageException.of(
                    "this game needs ",
                    constant.setting().is(constant.label()),
                    ", as in ",
                    constant.setting().is("2"),
                    ", or ",
                    attribute.setting().is("ATTRIBUTE"));
        }
        return has(attribute);
    }

    private boolean has(Parameter parameter) {
        return texts.containsKey(parameter);
    }

    private String text(Parameter parameter) {
        return Objects.requireNonNull(texts.get(parameter));
    }

    private double number(Parameter parameter) {
        return FlagValues.number(parameter.setting(), text(parameter));
    }

    private <E extends Enum<E>> E choice(Parameter parameter, String otherwise, E[] choices) {
        return FlagValues.choice(parameter.setting(), texts.getOrDefault(parameter, otherwise), choices);
    }

    private <T> T parse(Parameter parameter, Function<String, T> parser) {
        return FlagValues.parse(parameter.setting(), text(parameter), parser);
    }
}
