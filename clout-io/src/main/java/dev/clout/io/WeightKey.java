package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.io.text.Numbers;
import dev.clout.text.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the edge attribute that holds the weights, and keeps to it for the whole file. */
final class WeightKey {
    private static final List<String> USUAL = List.of(
            "weight", "weights", "value", "length", "distance", "cost", "strength", "probability", "count", "len", "w");

    private final Draft draft;
    private final Set<String> numeric = new LinkedHashSet<>();
    private @Nullable String key;

    WeightKey(Draft draft) {
        this.draft = draft;
    }

    /** The name that the user gave, or else the most usual one; null if there is no such name. */
    static @Nullable String choose(Iterable<String> names, ReadOptions options) {
        List<String> wanted =
                options.weightColumn != null ? List.of(options.weightColumn.toLowerCase(Locale.ROOT)) : USUAL;
        String best = null;
        int bestRank = wanted.size();
        for (String name : names) {
            int rank = wanted.indexOf(name.toLowerCase(Locale.ROOT));
            if (rank >= 0 && (rank < bestRank || name.equals(options.weightColumn))) {
                best = name;
                bestRank = rank;
            }
        }
        return best;
    }

    /** Chooses among the attributes that a file declares ahead of its edges. */
    void declared(Iterable<String> names) {
        key = choose(names, draft.options);
    }

    /** The weight of an edge with these attributes; NaN if it has none, or weights are not in use. */
    double of(Map<String, String> attributes) {
        if (key == null && !attributes.isEmpty()) {
            key = choose(attributes.keySet(), draft.options);
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                if (draft.weighted && numeric.size() < 20 && Numbers.isNumber(attribute.getValue())) {
                    numeric.add(attribute.getKey());
                }
            }
        }
        String text = key == null ? null : attributes.get(key);
        if (text == null || Draft.isMissing(text.strip())) {
            return Double.NaN;
        }
        draft.sawWeights();
        return draft.weighted ? Numbers.weight(text.strip()) : Double.NaN;
    }

    /** To be called after the last edge. */
    void finish() {
        draft.report.at(0);
        String named = draft.options.weightColumn;
        if (draft.weighted && key != null) {
            draft.report.note("weights from " + Spelling.quote(key));
        } else if (draft.weighted && (named != null || !numeric.isEmpty())) {
            throw new InputException("no edge has the attribute " + Spelling.quote(named != null ? named : "weight")
                    + (numeric.isEmpty() ? "" : "; name one of " + Spelling.list(numeric) + " with --weight-column"));
        }
    }
}
