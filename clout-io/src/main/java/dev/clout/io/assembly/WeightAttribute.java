package dev.clout.io.assembly;

import dev.clout.graph.InputException;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the edge attribute that holds the weights, and keeps to it for the whole file. */
public final class WeightAttribute {
    private static final List<String> USUAL = List.of(
            "weight", "weights", "value", "length", "distance", "cost", "strength", "probability", "count", "len", "w");

    private final GraphAssembler assembler;
    private final Set<String> numeric = new LinkedHashSet<>();
    private @Nullable String key;
    private boolean anyValue;

    public WeightAttribute(GraphAssembler assembler) {
        this.assembler = assembler;
    }

    /** Whether a name, in lower case, is a usual one for weights. */
    public static boolean isUsual(String name) {
        return USUAL.contains(name);
    }

    /** The name that the user gave, or else the most usual one; null if there is no such name. */
    public static @Nullable String choose(Iterable<String> names, ReadSettings settings) {
        List<String> wanted = settings.weightColumn() != null
                ? List.of(settings.weightColumn().toLowerCase(Locale.ROOT))
                : USUAL;
        String best = null;
        int bestRank = wanted.size();
        for (String name : names) {
            int rank = wanted.indexOf(name.toLowerCase(Locale.ROOT));
            if (rank >= 0 && (rank < bestRank || name.equals(settings.weightColumn()))) {
                best = name;
                bestRank = rank;
            }
        }
        return best;
    }

    /** Chooses among the attributes that a file declares ahead of its edges. */
    public void declared(Iterable<String> names) {
        key = choose(names, assembler.settings());
    }

    /** The weight of an edge with these attributes; NaN if it has none, or weights are not in use. */
    public double of(Map<String, String> attributes) {
        if (key == null && !attributes.isEmpty()) {
            key = choose(attributes.keySet(), assembler.settings());
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                if (assembler.weighted() && numeric.size() < 20 && Numbers.isNumber(attribute.getValue())) {
                    numeric.add(attribute.getKey());
                }
            }
        }
        String text = key == null ? null : attributes.get(key);
        if (text == null || GraphAssembler.isMissing(text.strip())) {
            return Double.NaN;
        }
        anyValue = true;
        assembler.sawWeights();
        return assembler.weighted() ? Numbers.weight(text.strip()) : Double.NaN;
    }

    /** To be called after the last edge. */
    public void finish() {
        assembler.report().at(0);
        if (key != null && anyValue) {
            assembler.nameWeights(List.of(key));
        }
        String named = assembler.settings().weightColumn();
        if (assembler.weighted() && key != null) {
            assembler.report().note("weights from " + Spelling.quote(key));
        } else if (assembler.weighted() && (named != null || !numeric.isEmpty())) {
            Note lack = Report.fault("no edge has the attribute " + Spelling.quote(named != null ? named : "weight"));
            throw new InputException(
                    numeric.isEmpty()
                            ? lack
                            : lack.advising(
                                    "; name one of " + Spelling.list(numeric) + " with ", Setting.WEIGHT_COLUMN));
        }
    }
}
