package dev.clout.io.tabular;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes that NetworkX writes after an edge: <code>{'weight': 1.5}</code>. */
final class PythonDict {
    private static final Pattern ENTRY =
            Pattern.compile("['\"]([^'\"]*+)['\"]: *+(?:np\\.\\w++\\()?['\"]?([^,})'\"]*+)");

    private PythonDict() {}

    static Map<String, String> parse(String text) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
            entries.put(entry.group(1), entry.group(2));
        }
        return entries;
    }
}
