package dev.clout.note;

import org.jspecify.annotations.Nullable;

/** Names a setting by the method that sets it, or else by a plain noun. */
final class JavaVocabulary implements Vocabulary {
    @Override
    public String name(Setting setting, @Nullable String value) {
        String name = setting.inJava();
        if (value == null) {
            return name;
        }
        return name.contains(".") ? name + "(" + value + ")" : name + " " + value;
    }
}
