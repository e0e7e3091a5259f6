package dev.clout.io.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes text fit for XML 1.0, which cannot hold most control characters even as references. */
final class XmlText {
    private XmlText() {}

    /** The text with each forbidden character spelt as in Java: a backslash, a "u" and four hexadecimal digits. */
    static String legal(String text) {
        if (text.codePoints().allMatch(XmlText::isLegal)) {
            return text;
        }
        StringBuilder legal = new StringBuilder();
        text.codePoints()
                .forEach(c ->
                        legal.append(isLegal(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c)));
        return legal.toString();
    }

    /** Distinct texts, made legal and still distinct. Those that were legal do not change. */
    static List<String> distinct(List<String> texts) {
        List<String> legal = new ArrayList<>(texts);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < texts.size(); i++) {
            String spelt = legal(texts.get(i));
            if (!spelt.equals(texts.get(i))) {
                if (taken.isEmpty()) {
                    taken.addAll(texts);
                }
                String free = spelt;
                for (int number = 2; !taken.add(free); number++) {
                    free = spelt + "_" + number;
                }
                legal.set(i, free);
            }
        }
        return legal;
    }

    private static boolean isLegal(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        return c != 0xfffe && c != 0xffff && Character.getType(c) != Character.SURROGATE;
    }
}
