package dev.clout.cli.command;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.Values;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.game.Ranking;
import dev.clout.game.rules.Core;
import dev.clout.game.rules.RuleGame;
import dev.clout.graph.InputException;
import dev.clout.io.table.Table;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.Packing;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.text.FlagValues;
import dev.clout.text.UsageException;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** {@code clout game}. */
final class GameCommand implements Command {
    private static final Flag CORE = Flag.toggle(
            "--core", "Say whether the core is empty, with the least core's epsilon and the cost of stability.");
    private static final Flag IN_CORE = Flag.of(
            "--in-core",
            "PAYOFF",
            "Say whether a payoff is in the core, and which group objects most. Give a number or fraction for each"
                    + " player in order, as in 1/2,0.5,0, or a value, such as shapley.");
    private static final Flag LEAST_CORE =
            Flag.toggle("--least-core", "Give a payoff under which the worst-paid group loses least, and that loss.");
    private static final Flag COST = Flag.toggle(
            "--cost-of-stability",
            "Give the least subsidy that makes the core non-empty, and a stable payoff with it.");
    private static final List<Flag> QUESTIONS = List.of(CORE, IN_CORE, LEAST_CORE, COST);
    private static final List<Flag> SCORING = List.of(Values.VALUE, RunFlags.TOP);

    @Override
    public String name() {
        return "game";
    }

    @Override
    public String operand() {
        return "FILE";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Score the players of a game given by rules, or examine its core.",
                "The file has a line 'players a b c', then one rule a line, such as 'a & !(b | c) -> 5'; # starts a comment."
                        + " A group is worth the sum of the rules that it satisfies, and the empty group 0."
                        + " 'quota(12: 4 de, 4 fr, 2 nl, lu) -> 1' is a weighted vote, won with 12 votes or more: its Shapley"
                        + " value is Shapley-Shubik power, and --value banzhaf gives Banzhaf power.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "clout game gloves.txt --value banzhaf",
                "clout game security-council.txt",
                "clout game gloves.txt --core",
                "clout game gloves.txt --in-core 1,0,0");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(SCORING, QUESTIONS, Output.FLAGS, RunFlags.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        Function<RuleGame, Table> question = question(call);
        call.results().write(question.apply(read(call)));
    }

    private static Function<RuleGame, Table> question(Invocation call) {
        Arguments arguments = call.arguments();
        for (Flag question : QUESTIONS) {
            for (Flag other : Flag.all(QUESTIONS, SCORING)) {
                if (!other.equals(question)) {
                    arguments.notBoth(question, other);
                }
            }
        }
        if (arguments.has(CORE)) {
            return game -> summary(game.core());
        }
        if (arguments.has(LEAST_CORE)) {
            return game -> payoffs(game, game.core().leastCore(), "epsilon");
        }
        if (arguments.has(COST)) {
            return game -> payoffs(game, game.core().costOfStability(), "subsidy");
        }
        if (arguments.has(IN_CORE)) {
            Function<RuleGame, double[]> payoff = payoff(call);
            return game -> verdict(game, payoff.apply(game));
        }
        Semivalue value = Values.of(arguments);
        call.workbook().record("Value", Values.named(arguments));
        return game -> Table.of(rank(call, game, value), call.top());
    }

    private static RuleGame read(Invocation call) {
        String name = call.arguments().operand();
        String source = name.equals("-") ? "standard input" : name;
        Report report = new Report(source);
        byte[] text;
        try (InputStream in = name.equals("-") ? call.terminal().in() : Files.newInputStream(Path.of(name))) {
            text = Encodings.toUtf8(Packing.unpack(in), null, report).readAllBytes();
        } catch (IOException | InputException e) {
            throw report.locate(e);
        }
        RuleGame game = RuleGame.parse(new String(text, StandardCharsets.UTF_8), source);
        call.notes().info(Note.Kind.INPUT, "Read " + source + ": " + game + ".");
        call.workbook().record("Game", game.toString());
        call.notes().addAll(report.warnings());
        return game;
    }

    private static Ranking rank(Invocation call, RuleGame game, Semivalue value) {
        Ranking ranking = game.rank(value, call.options());
        call.notes().addAll(ranking.typedNotes());
        return ranking;
    }

    private static Function<RuleGame, double[]> payoff(Invocation call) {
        String text = call.arguments().text(IN_CORE);
        if (!text.isEmpty() && Character.isLetter(text.charAt(0)) && !text.contains("=")) {
            Semivalue value = FlagValues.parse(IN_CORE, text, Semivalue::parse);
            return game -> rank(call, game, value).scores();
        }
        double[] payoff = Arrays.stream(text.split(",", -1))
                .mapToDouble(GameCommand::fraction)
                .toArray();
        return game -> {
            if (payoff.length != game.players().size()) {
                throw UsageException.of(
                        IN_CORE,
                        " has " + Wording.count(payoff.length, "number") + " for "
                                + Wording.count(game.players().size(), "player")
                                + ". Give one for each, in the file's order.");
            }
            return payoff;
        };
    }

    private static double fraction(String text) {
        Note problem = Note.error(
                Note.Kind.USAGE, IN_CORE, " needs numbers or fractions, as in 1/2,0.5,0, not '" + text + "'");
        String[] parts = text.split("/", 2);
        try {
            double divisor = parts.length == 1 ? 1 : new BigDecimal(parts[1].strip()).doubleValue();
            double number = new BigDecimal(parts[0].strip()).doubleValue() / divisor;
            if (!(Math.abs(number) <= 1e300)) {
                throw new UsageException(problem);
            }
            return number;
        } catch (NumberFormatException e) {
            throw new UsageException(problem, e);
        }
    }

    private static Table summary(Core core) {
        double cost = core.costOfStability().amount();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("core_empty", cost > 0);
        fields.put("least_core_epsilon", core.leastCore().amount());
        fields.put("cost_of_stability", cost);
        return Table.ofFields(fields);
    }

    private static Table payoffs(RuleGame game, Core.Remedy remedy, String amount) {
        return Table.of(
                List.of("node", "payoff", amount),
                game.players().stream()
                        .map(player ->
                                Arrays.<Object>asList(player, remedy.payoff().get(player), remedy.amount()))
                        .toList());
    }

    private static Table verdict(RuleGame game, double[] payoff) {
        Core core = game.core();
        Optional<Core.Objection> objection = core.objection(payoff);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("in_core", core.contains(payoff));
        fields.put("total_paid", Arrays.stream(payoff).sum());
        fields.put("total_worth", game.worth(game.players()));
        fields.put(
                "objectors",
                String.join(" & ", objection.map(Core.Objection::group).orElse(List.of())));
        fields.put(
                "shortfall",
                objection.map(found -> found.worth() - found.paid()).orElse(0.0));
        return Table.ofFields(fields);
    }
}
