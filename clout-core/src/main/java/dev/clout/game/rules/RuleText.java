package dev.clout.game.rules;

import dev.clout.graph.InputException;
import dev.clout.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a rule file: a line of players, then one rule a line. */
final class RuleText {
    private static final String HEADING = "players";
    private static final String START =
            "a rule file starts with a line such as 'players a b c', and goes on with rules such as 'a & !b -> 5'.";
    private static final int LONGEST_NUMBER = 1000;

    private RuleText() {}

    static RuleGame read(String text, String source) {
        Map<String, Integer> players = new LinkedHashMap<>();
        List<Rule> rules = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            Tokens tokens = new Tokens(lines.next(), source + ", line " + number);
            if (tokens.atEnd()) {
                continue;
            }
            if (players.isEmpty()) {
                readPlayers(tokens, players);
            } else {
                rules.add(readRule(tokens, players));
            }
        }
        if (players.isEmpty()) {
            throw new InputException(source + " is empty: " + START);
        }
        return new RuleGame(players, rules);
    }

    private static void readPlayers(Tokens tokens, Map<String, Integer> players) {
        String heading = tokens.word("'players'");
        if (!heading.equalsIgnoreCase(HEADING) && !heading.equalsIgnoreCase(HEADING + ":")) {
            throw tokens.error(START);
        }
        do {
            String name = tokens.word("a player's name (in double quotes if it holds a blank or any of & | ! ( ) , #)");
            if (players.putIfAbsent(name, players.size()) != null) {
                throw tokens.error("the player " + Spelling.quote(name) + " is listed twice.");
            }
            tokens.take(",");
        } while (!tokens.atEnd());
    }

    private static Rule readRule(Tokens tokens, Map<String, Integer> players) {
        if (!players.containsKey(HEADING) && tokens.rest().startsWith(HEADING + " ")) {
            throw tokens.error("a second line of players. List them all on the first.");
        }
        Pattern pattern = PatternParser.read(tokens, players);
        if (!tokens.take(Tokens.ARROW)) {
            throw tokens.unexpected("&, | or -> and a number");
        }
        return new Rule(pattern, readWorth(tokens), tokens.place());
    }

    private static double readWorth(Tokens tokens) {
        String text = tokens.rest();
        double worth;
        try {
            worth = text.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            worth = Double.NaN;
        }
        if (!Double.isFinite(worth)) {
            throw tokens.error("-> needs one finite number after it, such as 3 or -0.5"
                    + (text.isEmpty() ? "." : ", not " + Spelling.quote(text) + "."));
        }
        return worth;
    }
}
