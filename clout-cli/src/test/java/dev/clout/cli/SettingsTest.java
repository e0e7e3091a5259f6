package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.catalogue.Parameter;
import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.FlagWords;
import dev.clout.game.Game;
import dev.clout.game.influence.Influence;
import dev.clout.graph.Graph;
import dev.clout.io.ReadOptions;
import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import dev.clout.pick.Goal;
import dev.clout.run.Options;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library names settings as data, and each front end's name for one is true. */
class SettingsTest {
    private static final List<Class<?>> OWNERS =
            List.of(Options.class, ReadOptions.class, Goal.class, Game.class, Graph.class, Influence.class);

    /** Comments and character literals are matched too, so that a quote within one opens no string. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'\\\\])++'|\"(?:\\\\.|[^\"\\\\])*+\"");

    private static final Pattern FLAG_OR_SEVERITY = Pattern.compile("--[a-z]|^\"Warning");

    @ParameterizedTest
    @EnumSource
    void someCommandHasItsFlag(Setting setting) {
        assertThat(Commands.ALL).anyMatch(command -> new FlagWords(command.flags()).offers(setting));
    }

    @ParameterizedTest
    @EnumSource
    void itsJavaNameIsAMethodOrAParameterOrANoun(Setting setting) {
        List<String> names = new ArrayList<>();
        for (Class<?> owner : OWNERS) {
            for (Method method : owner.getMethods()) {
                names.add(owner.getSimpleName() + "." + method.getName());
            }
        }
        Arrays.stream(Parameter.values()).map(Parameter::toString).forEach(names::add);
        names.add("the " + setting);
        assertThat(Vocabulary.JAVA.name(setting, null)).isIn(names);
    }

    @Test
    void theScanFindsFlagsInStringsOnly() {
        assertThat(
                        offences(
                                "// --top\nchar q = '\"'; i--; f(\"a \\\" --top\", \"Warning: b\", \"a -- b\"); /* \"--top\" */"))
                .containsExactly("\"a \\\" --top\"", "\"Warning: b\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clout-core", "clout-io", "clout-jgrapht"})
    void noStringOfTheLibraryNamesAFlagOrSaysWarning(String module) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(module, "src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                for (String text : offences(Files.readString(file))) {
                    // These two write the prefix, and read it in the strings that callers pass to released methods.
                    if (!text.equals("\"Warning: \"")
                            || !List.of("Note.java", "Notes.java").contains(name)) {
                        found.add(name + ": " + text);
                    }
                }
            }
        }
        assertThat(found).isEmpty();
    }

    private static List<String> offences(String source) {
        return TOKEN.matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\"")
                        && FLAG_OR_SEVERITY.matcher(token).find())
                .toList();
    }
}
