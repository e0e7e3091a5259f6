package dev.clout.io.tabular;

import dev.clout.io.assembly.CoordinateNames;
import dev.clout.io.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the words in a table's headings say of its columns. Case, punctuation and units in brackets do not count. */
final class Headings {
    /** How two headings pair up as the ends of an edge, from weakest to strongest. */
    enum Pairing {
        NONE,
        /** They differ only as a first and a second do: {@code i} and {@code j}, {@code Gene A} and {@code Gene B}. */
        NUMBERED,
        /** They differ only in words for the two ends: {@code from_uid} and {@code to_uid}. */
        ROLES
    }

    /**
     * Pairs of headings that mean source and target in any column: a source, its target, and so on, the surest pair
     * first.
     */
    private static final List<String> USUAL = split("source target from to node1 node2 src dst src dest src tgt"
            + " source destination origin destination sender receiver sender recipient id1 id2 nodea nodeb"
            + " vertex1 vertex2 protein1 protein2 ego alter start end"
            + " ursprung ziel quelle ziel origen destino origem destino sorgente destinazione zdroj cíl bron doel"
            + " источник цель 源 目标");

    private static final List<String> SUFFIXES = List.of("", "id", "node", "nodeid", "name");
    private static final List<String> ROLES = split("source target from to src dst src dest src tgt src trg source dest"
            + " source destination origin destination origin dest orig dest sender receiver sender recipient start end"
            + " ego alter caller callee parent child subject object follower followee follower followed citing cited");
    private static final List<String> NUMBERINGS = split("1 2 a b i j u v s t 0 1");
    private static final Set<String> NODES = Set.copyOf(split("node vertex id name gene protein interactor person user"
            + " actor author character word item entity member participant var"));
    private static final Set<String> TIMES = Set.copyOf(
            split("t ts time timestamp datetime date day week month year hour at unixtime epoch onset terminus"));
    private static final Set<String> PROPERTIES =
            Set.copyOf(split("port type class kind weight score degree size age sex"));
    private static final Set<String> IDS = Set.copyOf(split("id uid uuid suid key index idx row rowid eid no"));

    private Headings() {}

    private static List<String> split(String words) {
        return List.of(words.split(" "));
    }

    /** The columns of source and target in each pair that has the usual headings, the surest pair first. */
    static List<int[]> usualPairs(List<String> headings) {
        List<int[]> pairs = new ArrayList<>();
        if (headings.isEmpty() || Numbers.whole(headings.get(headings.size() - 1) + headings.get(0)) >= 0) {
            return pairs;
        }
        // Neo4j marks its own columns, beside which a property may have any name.
        addPair(headings, "_start", "_end", pairs);
        List<String> keys = new ArrayList<>();
        for (String heading : headings) {
            keys.add(key(heading));
        }
        for (int i = 0; i < USUAL.size(); i += 2) {
            for (String suffix : SUFFIXES) {
                addPair(keys, USUAL.get(i) + suffix, USUAL.get(i + 1) + suffix, pairs);
            }
        }
        return pairs;
    }

    private static void addPair(List<String> names, String source, String target, List<int[]> pairs) {
        if (names.contains(source) && names.contains(target)) {
            pairs.add(new int[] {names.indexOf(source), names.indexOf(target)});
        }
    }

    /** How well two headings, given by their {@link #words}, fit as source and target in this order. */
    static Pairing pairing(List<String> source, List<String> target) {
        int place = soleDifference(source, target);
        if (place < 0) {
            return Pairing.NONE;
        }
        List<String> stem = new ArrayList<>(source);
        stem.remove(place);
        if (!Collections.disjoint(stem, TIMES)
                || !Collections.disjoint(stem, PROPERTIES)
                || CoordinateNames.includeAnyOf(stem)) {
            return Pairing.NONE;
        }
        if (isPair(ROLES, source.get(place), target.get(place))) {
            return Pairing.ROLES;
        }
        return isPair(NUMBERINGS, source.get(place), target.get(place)) ? Pairing.NUMBERED : Pairing.NONE;
    }

    private static int soleDifference(List<String> first, List<String> second) {
        int place = -1;
        for (int i = 0; first.size() == second.size() && i < first.size(); i++) {
            if (!first.get(i).equals(second.get(i))) {
                if (place >= 0) {
                    return -1;
                }
                place = i;
            }
        }
        return place;
    }

    private static boolean isPair(List<String> pairs, String first, String second) {
        for (int i = 0; i < pairs.size(); i += 2) {
            if (pairs.get(i).equals(first) && pairs.get(i + 1).equals(second)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a heading has a word for a kind of node, or is what R calls a first column that has no name. */
    static boolean mentionsNode(String heading) {
        return !Collections.disjoint(words(heading), NODES) || heading.equals("V1") || heading.equals("X1");
    }

    static boolean isTime(String heading) {
        return !Collections.disjoint(words(heading), TIMES);
    }

    static boolean isId(String heading) {
        return !Collections.disjoint(words(heading), IDS);
    }

    /** Whether this is what R and pandas write above row numbers, at first or after reading their own file. */
    static boolean isIndex(String heading) {
        return heading.isEmpty() || heading.equals("X") || heading.equals("...1") || heading.startsWith("Unnamed: ");
    }

    /** A heading's letters and digits, in lower case. */
    static String key(String heading) {
        return String.join("", words(heading));
    }

    /** The words and numbers of a heading in lower case, up to any bracket that follows some. */
    static List<String> words(String heading) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= heading.length(); at++) {
            char next = at < heading.length() ? heading.charAt(at) : ' ';
            boolean inWord = Character.isLetterOrDigit(next);
            if (at > start && (!inWord || startsWord(heading.charAt(at - 1), next))) {
                words.add(heading.substring(start, at).toLowerCase(Locale.ROOT));
                start = at;
            }
            if (next == '(' && !words.isEmpty()) {
                break;
            }
            start = inWord ? start : at + 1;
        }
        return words;
    }

    private static boolean startsWord(char before, char next) {
        return Character.isDigit(before) != Character.isDigit(next)
                || (Character.isLowerCase(before) && Character.isUpperCase(next));
    }
}
