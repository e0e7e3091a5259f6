package dev.clout.game.rules;

import dev.clout.testing.BruteForce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Seeded rule files, each with its worths found apart from the parser. Players are p0, p1 and so on. */
final class RandomRules {
    private final Random random;
    private final int n;
    private final StringBuilder text;
    private final List<Formula> formulas = new ArrayList<>();
    private final List<Double> worths = new ArrayList<>();

    private record Formula(String text, IntPredicate holds) {}

    RandomRules(long seed, int n) {
        this.random = new Random(seed);
        this.n = n;
        text = new StringBuilder("players " + String.join(" ", names(n)) + "\n");
    }

    static List<String> names(int n) {
        return IntStream.range(0, n).mapToObj(player -> "p" + player).toList();
    }

    /** Adds rules that name up to {@code longest} players, each once. */
    RandomRules readOnce(int count, int longest) {
        List<Integer> players = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        for (int i = 0; i < count; i++) {
            Collections.shuffle(players, random);
            add(players.subList(0, 1 + random.nextInt(Math.min(n, longest))));
        }
        return this;
    }

    /** Adds rules that draw their players, with repeats, from a window of neighbours. */
    RandomRules repeating(int count, int length, int window) {
        for (int i = 0; i < count; i++) {
            int first = random.nextInt(n - window + 1);
            add(random.ints(length, first, first + window).boxed().toList());
        }
        return this;
    }

    private void add(List<Integer> players) {
        Formula formula = formula(players);
        double worth = (random.nextInt(100) - 25) / 10.0;
        formulas.add(formula);
        worths.add(worth);
        text.append(formula.text()).append(" -> ").append(worth).append('\n');
    }

    private Formula formula(List<Integer> players) {
        int first = players.get(0);
        Formula plain = new Formula("p" + first, group -> BruteForce.has(group, first));
        if (players.size() > 1) {
            int cut = 1 + random.nextInt(players.size() - 1);
            Formula left = formula(players.subList(0, cut));
            Formula right = formula(players.subList(cut, players.size()));
            plain = random.nextBoolean()
                    ? new Formula(
                            "(" + left.text() + " & " + right.text() + ")",
                            left.holds().and(right.holds()))
                    : new Formula(
                            "(" + left.text() + "|" + right.text() + ")",
                            left.holds().or(right.holds()));
        }
        return random.nextInt(4) == 0
                ? new Formula("!" + plain.text(), plain.holds().negate())
                : plain;
    }

    String text() {
        return text.toString();
    }

    RuleGame game() {
        return RuleGame.parse(text(), "random");
    }

    double worth(int group) {
        return IntStream.range(0, formulas.size())
                .filter(rule -> group != 0 && formulas.get(rule).holds().test(group))
                .mapToDouble(worths::get)
                .sum();
    }
}
