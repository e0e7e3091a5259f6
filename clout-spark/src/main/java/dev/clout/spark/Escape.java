package dev.clout.spark;

/** How CSV writes a quote within a quoted cell. */
enum Escape {
    /** {@code ""}, as in RFC 4180. A backslash is an ordinary character. */
    DOUBLED("\""),

    /** {@code \"}, and {@code \\} for a backslash, as Spark writes by default. */
    BACKSLASH("\\");

    private final String character;

    Escape(String character) {
        this.character = character;
    }

    /** The value of Spark's option {@code escape}. */
    String character() {
        return character;
    }
}
