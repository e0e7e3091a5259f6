package dev.clout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.insight.Explanation;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import dev.clout.run.Options;
import dev.clout.text.Notes;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteTest {
    private static final Note DOUBT = Note.warning(Note.Kind.SAMPLING, "the order is in doubt")
            .advising("; raise ", Setting.SAMPLES)
            .advising(", or try ", Setting.VALUE.is("solo"));

    /** A front end that has only the setting VALUE. */
    private static final class OnlyValue implements Vocabulary {
        @Override
        public String name(Setting setting, @Nullable String value) {
            return setting + "=" + value;
        }

        @Override
        public boolean offers(Setting setting) {
            return setting == Setting.VALUE;
        }
    }

    @Test
    void theLibraryNamesMethods() {
        assertThat(DOUBT)
                .hasToString("Warning: the order is in doubt; raise Options.withSamples, or try Semivalue.solo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GAME|weighted-threshold|Games.weightedThreshold",
                "VALUE|beta:1,4|Semivalue.beta(1,4)",
                "VALUE|owen|Clout.owen",
                "WORTH|edge-weight|ConnectedWorth.edgeWeight",
                "WEIGHTS|strength|Weights.STRENGTH",
                "MODEL|ic|Influence.independentCascade",
                "PROBABILITY|wc|Probabilities.weightedCascade",
                "PLAYERS|edges|Game.onEdges",
                "INPUT_FORMAT|sif|ReadOptions.withFormat(GraphFormat.SIF)",
                "HEADER|false|ReadOptions.withHeader(false)",
                "K|2|k 2"
            })
    void theLibraryNamesAValueByItsMethodOrConstant(Setting setting, String value, String name) {
        assertThat(Vocabulary.JAVA.name(setting, value)).isEqualTo(name);
    }

    @Test
    void aNoteInsideAnotherKeepsItsSettingsAndLosesAdviceThatCannotBeFollowed() {
        Note located = Notes.of(new InputException(Note.error(Note.Kind.INPUT, "line 3: ", DOUBT)));
        assertThat(located.settings()).containsExactly(Setting.SAMPLES, Setting.VALUE);
        assertThat(located.line(new OnlyValue())).isEqualTo("line 3: the order is in doubt, or try value=solo");
    }

    @Test
    void anExplanationKeepsItsNotesAsData() {
        Graph path = Graph.builder().addEdge("a", "b").addEdge("b", "c").build();
        Game doubtful = new Game() {
            @Override
            public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
                return Games.fringe().rank(graph, values, options).stream()
                        .map(ranking -> ranking.withTypedNote(DOUBT))
                        .toList();
            }

            @Override
            public Estimate worth(Graph graph, BitSet group, Options options) {
                return Games.fringe().worth(graph, group, options);
            }
        };
        Explanation explanation = Explanation.of(path, doubtful, Semivalue.shapley(), "b", Options.defaults());
        assertThat(explanation.typedNotes()).containsExactly(DOUBT);
        assertThat(explanation.notes()).isEqualTo(List.of(DOUBT.toString()));
    }

    @Test
    void aCallersOwnStringsComeBackAsTheyWere() {
        List<String> lines = List.of("Warning: mind the gap", "Warnings were few");
        Explanation explanation = new Explanation(Estimate.exact(1), 1, List.of(), List.of(), lines);
        assertThat(explanation.notes()).isEqualTo(lines);
        assertThat(explanation.typedNotes())
                .extracting(Note::severity)
                .containsExactly(Note.Severity.WARNING, Note.Severity.INFO);
    }
}
