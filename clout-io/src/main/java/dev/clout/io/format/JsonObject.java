package dev.clout.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One small object of a JSON file, such as a node or a link. Nulls are left out.
 *
 * @param values the fields that are not objects, as {@linkplain #text text}
 * @param objects the fields that are
 */
record JsonObject(Map<String, String> values, Map<String, JsonObject> objects) {
    static JsonObject empty() {
        return new JsonObject(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    /** Reads the object that the parser stands at. Any other value is skipped, and gives an empty one. */
    static JsonObject read(JsonParser json) throws IOException {
        JsonObject object = empty();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return object;
        }
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                object.objects.put(key, read(json));
            } else if (token != JsonToken.VALUE_NULL) {
                object.values.put(key, text(json));
            }
        }
        return object;
    }

    /** A value as text. An array, as NetworkX writes a node that is a tuple, becomes "(1, 2)". */
    static String text(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            String text = json.getText();
            json.skipChildren();
            return text;
        }
        List<String> parts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            parts.add(text(json));
        }
        return "(" + String.join(", ", parts) + ")";
    }

    /** The object in a field; an empty one if there is none. */
    JsonObject object(String key) {
        JsonObject object = objects.get(key);
        return object != null ? object : empty();
    }
}
