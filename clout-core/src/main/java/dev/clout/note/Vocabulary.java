package dev.clout.note;

import org.jspecify.annotations.Nullable;

/** The words of one front end for the settings that a {@link Note} names. */
@FunctionalInterface
public interface Vocabulary {
    /** The words of the Java library. */
    Vocabulary JAVA = new Vocabulary() {
        @Override
        public String name(Setting setting, @Nullable String value) {
            return JavaNames.of(setting, value);
        }
    };

    /** How a user gives this setting, with a value if the note names one. */
    String name(Setting setting, @Nullable String value);

    /** Whether the user can set it here. Advice that names any other setting is left out. */
    default boolean offers(Setting setting) {
        return true;
    }
}
