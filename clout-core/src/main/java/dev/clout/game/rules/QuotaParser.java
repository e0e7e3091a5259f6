package dev.clout.game.rules;

import dev.clout.family.diagram.QuotaDiagram;
import dev.clout.text.Spelling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what follows {@code quota(}, as in {@code 12: 4 de, 2 nl, lu)}. Decimals become whole numbers, so sums are exact. */
final class QuotaParser {
    private static final String EXAMPLE = "as in quota(3: 2 a, 1.5 b, c)";
    private static final java.util.regex.Pattern NUMBER =
            java.util.regex.Pattern.compile("\\+?(\\d{1,100}(\\.\\d{0,100})?|\\.\\d{1,100})([eE][+-]?\\d{1,2})?");

    /** Votes such as 1,500 would otherwise read as two voters where a player is named 1. */
    private static final java.util.regex.Pattern GROUPED_DIGITS =
            java.util.regex.Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d*)?\\s+[^\\s,)]");

    private final Tokens tokens;
    private final Map<String, Integer> players;
    private final Map<Integer, BigDecimal> votes = new LinkedHashMap<>();

    private QuotaParser(Tokens tokens, Map<String, Integer> players) {
        this.tokens = tokens;
        this.players = players;
    }

    static Quota read(Tokens tokens, Map<String, Integer> players, boolean met) {
        return new QuotaParser(tokens, players).read(met);
    }

    private Quota read(boolean met) {
        String least = tokens.upTo(':');
        if (least == null) {
            throw tokens.error("a quota starts with the votes needed and a colon, " + EXAMPLE + ".");
        }
        BigDecimal quota = number(least, "the quota");
        do {
            readVoter();
        } while (tokens.take(","));
        if (!tokens.take(")")) {
            throw tokens.unexpected("a comma or )");
        }
        return inWholeNumbers(quota, met);
    }

    private void readVoter() {
        if (tokens.isAt(GROUPED_DIGITS)) {
            throw tokens.error("a comma separates voters, so write votes without one, as in 1500000 a.");
        }
        String name = tokens.word("a voter, " + EXAMPLE + ",");
        BigDecimal count = BigDecimal.ONE;
        if (tokens.isAtWord()) {
            if (players.containsKey(name) && !NUMBER.matcher(name).matches()) {
                throw tokens.error("after " + Spelling.quote(name)
                        + " comes a comma or ). Votes go before the voter's name, " + EXAMPLE + ".");
            }
            count = number(name, "a voter's votes");
            name = tokens.word("a voter");
        }
        Integer player = players.get(name);
        if (player == null) {
            throw tokens.error(
                    NUMBER.matcher(name).matches()
                            ? Spelling.quote(name)
                                    + " is no player. If it is a number of votes, write it with a decimal"
                                    + " point and put the voter after it, " + EXAMPLE + "."
                            : PatternParser.unknown(name, players.keySet()));
        }
        if (votes.put(player, count) != null) {
            throw tokens.error(Spelling.quote(name) + " votes twice in one quota. List it once, with all its votes.");
        }
    }

    private BigDecimal number(String text, String what) {
        if (!NUMBER.matcher(text).matches()) {
            throw tokens.error(
                    what + " must be a number of 0 or more, such as 12 or 0.5, not " + Spelling.quote(text) + ".");
        }
        return new BigDecimal(text);
    }

    /** Counts in the largest unit of which all the votes are multiples. Votes beyond the quota make no difference. */
    private Quota inWholeNumbers(BigDecimal quota, boolean met) {
        votes.replaceAll((player, count) -> count.min(quota));
        List<Map.Entry<Integer, BigDecimal>> falling = votes.entrySet().stream()
                .sorted(Map.Entry.<Integer, BigDecimal>comparingByValue().reversed())
                .toList();
        BigDecimal unit = unit();
        BigDecimal total =
                votes.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add).divide(unit);
        if (total.compareTo(BigDecimal.valueOf(QuotaDiagram.MOST_VOTES)) > 0) {
            throw tokens.error("these votes need more than 18 digits to be added exactly. Round them to fewer.");
        }
        return new Quota(
                falling.stream().mapToInt(Map.Entry::getKey).toArray(),
                falling.stream()
                        .mapToLong(voter -> voter.getValue().divide(unit).longValueExact())
                        .toArray(),
                quota.divide(unit, 0, RoundingMode.CEILING)
                        .min(total.add(BigDecimal.ONE))
                        .longValueExact(),
                met);
    }

    private BigDecimal unit() {
        int scale = votes.values().stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = votes.values().stream()
                .map(count -> count.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new BigDecimal(divisor.max(BigInteger.ONE), scale);
    }
}
