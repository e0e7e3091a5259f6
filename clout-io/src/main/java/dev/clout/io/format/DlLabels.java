package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.text.Numbers;
import dev.clout.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rows or the columns of a DL matrix: how many there are, and the labels of the first of them. */
final class DlLabels {
    final List<String> labels = new ArrayList<>();
    /** The number that the header declares, or -1. */
    int declared = -1;

    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> placesInAnyCase = new HashMap<>();
    private int highest;

    int count() {
        return Math.max(declared, Math.max(highest, labels.size()));
    }

    void add(String label) {
        places.putIfAbsent(label, labels.size());
        placesInAnyCase.putIfAbsent(label.toUpperCase(Locale.ROOT), labels.size());
        labels.add(label);
    }

    /** The place of a label as it is spelt, or else in any letter case as in UCINET; -1 if it is unknown. */
    int find(String label) {
        return places.getOrDefault(label, placesInAnyCase.getOrDefault(label.toUpperCase(Locale.ROOT), -1));
    }

    /**
     * The index of a label in the data, which is added if new. Letter case is ignored only once all the declared labels
     * are known.
     */
    int labelled(String label) {
        int place = labels.size() == declared ? find(label) : places.getOrDefault(label, -1);
        if (place < 0) {
            add(label);
        }
        return place < 0 ? labels.size() - 1 : place;
    }

    /** The place of a number from 1, or of a label that the header lists. */
    int numbered(String word) {
        long number = Numbers.whole(word);
        if (number < 0 && find(word) >= 0) {
            return find(word);
        }
        if (number < 0) {
            throw new InputException("expected a node's number, but found " + Spelling.quote(word)
                    + "; if the data has labels, put 'labels embedded' in the header");
        }
        if (number < 1 || number > (declared < 0 ? Integer.MAX_VALUE : declared)) {
            throw new InputException("there is no node " + number + ": nodes count from 1 to the header's N");
        }
        highest = Math.max(highest, (int) number);
        return (int) number - 1;
    }
}
