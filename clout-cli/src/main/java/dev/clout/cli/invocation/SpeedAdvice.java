package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.flag.Values;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import java.util.function.Supplier;

/** What the progress bar advises in a long run: how to get a result sooner, if the command has a flag for that. */
public final class SpeedAdvice implements Supplier<String> {
    private final Arguments arguments;
    private boolean measuresDistances;

    public SpeedAdvice(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Says that the run plays a game on distances, which is what --approximate is for. */
    public void playsOnDistances() {
        measuresDistances = true;
    }

    /** A sentence, or nothing. */
    @Override
    public String get() {
        FlagWords words = new FlagWords(arguments.command().flags());
        return Note.info(Note.Kind.LIMIT).advising(sentence(words)).text(words).strip();
    }

    private Object[] sentence(FlagWords words) {
        if (words.offers(RunFlags.EFFORT)) {
            Object orCount = arguments.has(Setting.COUNT) ? Note.info(Note.Kind.LIMIT, " or ", Setting.COUNT) : "";
            return new Object[] {"A group comes sooner from a lower ", RunFlags.EFFORT, orCount, "."};
        }
        // Under the Owen value, --approximate saves no work in some games, while --samples does in all.
        boolean mayApproximate = measuresDistances && !Values.includesOwen(arguments);
        Object fewSamples = RunFlags.SAMPLES.is("N");
        if (arguments.has(RunFlags.APPROXIMATE)) {
            Object lowerTop = mayApproximate && words.offers(RunFlags.TOP)
                    ? Note.info(Note.Kind.LIMIT, "a smaller ", RunFlags.TOP, ", or from ")
                    : "";
            return new Object[] {
                "Scores come sooner from ", lowerTop, "a small ", fewSamples, " in place of ", RunFlags.APPROXIMATE, "."
            };
        }
        return mayApproximate && words.offers(RunFlags.APPROXIMATE)
                ? new Object[] {RunFlags.APPROXIMATE, " finds the top much sooner, from a sample."}
                : new Object[] {"Scores come sooner from a small ", fewSamples, "."};
    }
}
