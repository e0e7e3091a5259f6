package dev.clout.cli.command;

import dev.clout.cli.flag.Arguments;
import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Flag;
import dev.clout.game.Game;
import dev.clout.cli.flag.GameFlags;
import dev.clout.graph.Graph;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import java.util.List;
import dev.clout.catalogue.Parameter;
import dev.clout.text.UsageException;
import dev.clout.graph.Weights;

/**
 * What a command that plays games starts with: the games chosen, made from their flags, and then the graph.
 *
 * @param games one for each entry
 */
record Setup(List<Catalogue> entries, List<Game> games, Graph graph) {
    /** For the one game that --game names. */
    static Setup of(Invocation call) {
        return of(call, List.of(GameFlags.chosen(call.arguments())));
    }

    static Setup of(Invocation call, List<Catalogue> entries) {
        Arguments arguments = call.arguments();
        List<Game> games = Catalogue.createAll(entries, GameFlags.settings(arguments));
        arguments.notBoth(GameFlags.of(Parameter.EPSILON), Invocation.SAMPLES);
        arguments.notBoth(GameFlags.of(Parameter.ELL), Invocation.SAMPLES);
        Flag probability = GameFlags.of(Parameter.PROBABILITY);
        if (arguments.has(probability) && arguments.choice(GraphInput.WEIGHTS, Weights.values(), Weights.NONE) == Weights.PROBABILITY) {
            throw new UsageException(probability + " and --weights probability both set the probabilities. Keep one.");
        }
        return new Setup(entries, games, GraphInput.read(call, entries));
    }

    Catalogue entry() {
        return entries.get(0);
    }

    Game game() {
        return games.get(0);
    }
}
