package dev.clout.game.rules;

import dev.clout.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a pattern, in which ! binds tightest and | loosest. Under a negation, &amp; and | change places. */
final class PatternParser {
    static final int DEEPEST = 100;

    private final Tokens tokens;
    private final Map<String, Integer> players;
    private int depth;

    private PatternParser(Tokens tokens, Map<String, Integer> players) {
        this.tokens = tokens;
        this.players = players;
    }

    /** Reads as far as the pattern goes. */
    static Pattern read(Tokens tokens, Map<String, Integer> players) {
        return new PatternParser(tokens, players).alternatives(false);
    }

    private Pattern alternatives(boolean negated) {
        List<Pattern> operands = new ArrayList<>();
        do {
            operands.add(demands(negated));
        } while (tokens.take("|"));
        return Pattern.join(negated, operands);
    }

    private Pattern demands(boolean negated) {
        List<Pattern> operands = new ArrayList<>();
        do {
            operands.add(operand(negated));
        } while (tokens.take("&"));
        return Pattern.join(!negated, operands);
    }

    private Pattern operand(boolean negatedOutside) {
        boolean negated = negatedOutside;
        while (tokens.take("!")) {
            negated = !negated;
        }
        if (!tokens.take("(")) {
            String name = tokens.word("a player, ! or (");
            // A player may be named quota too, since no bracket can follow a player.
            return name.equalsIgnoreCase("quota") && tokens.take("(")
                    ? QuotaParser.read(tokens, players, !negated)
                    : new Pattern.Literal(player(name), !negated);
        }
        if (++depth > DEEPEST) {
            throw tokens.error(
                    "brackets are nested more than " + DEEPEST + " deep. Split the rule, or drop needless brackets.");
        }
        Pattern inner = alternatives(negated);
        if (!tokens.take(")")) {
            throw tokens.unexpected("&, | or )");
        }
        depth--;
        return inner;
    }

    private int player(String name) {
        Integer player = players.get(name);
        if (player == null) {
            throw tokens.error(unknown(name, players.keySet()));
        }
        return player;
    }

    static String unknown(String name, Iterable<String> players) {
        return Spelling.quote(name) + " is not among the players. "
                + Spelling.closest(name, players)
                        .map(close -> "Did you mean " + Spelling.quote(close) + "?")
                        .orElseGet(() -> "They are " + Spelling.list(players) + ".");
    }
}
