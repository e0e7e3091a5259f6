package dev.clout.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.clout.graph.InputException;
import dev.clout.io.text.Limits;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import java.io.IOException;

/** What the JSON formats share: a lenient parser within the limits, and the wording of its faults. */
final class JsonDocument {
    /** Reads the whole value that the parser stands at. */
    interface ValueReader {
        void read(JsonParser json) throws IOException;
    }

    private JsonDocument() {}

    /** Hands each outermost value to the reader. */
    static void read(PeekableStream text, Report report, ValueReader reader) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxStringLength(Limits.LINE)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(text)) {
            while (json.nextToken() != null) {
                reader.read(json);
            }
        } catch (JsonProcessingException e) {
            report.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr());
            throw new InputException("the JSON is broken or cut off: " + Report.brief(e), e);
        }
    }
}
