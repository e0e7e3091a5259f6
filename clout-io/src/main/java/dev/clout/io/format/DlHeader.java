package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.text.Limits;
import dev.clout.io.text.Numbers;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** What a DL file says before "data:". */
final class DlHeader {
    enum Layout {
        FULL_MATRIX,
        LOWER_HALF,
        UPPER_HALF,
        BLOCK_MATRIX,
        EDGE_LIST,
        EDGE_ARRAY,
        NODE_LIST,
        COUNTED_NODE_LIST,
        RANK_LIST
    }

    private static final List<String> LABELS = List.of("labels", "labels:");
    private static final List<String> OWNERS = List.of("row", "col", "column", "matrix", "level");

    final DlLabels rows = new DlLabels();
    final DlLabels columns = new DlLabels();
    final DlLabels matrices = new DlLabels();
    Layout layout = Layout.FULL_MATRIX;
    /** Whether the layout's name ends in 2, so that rows and columns are different things. */
    boolean twoMode;
    /** Whether one N counts both the rows and the columns. */
    boolean square;

    boolean diagonal = true;
    boolean rowsEmbedded;
    boolean columnsEmbedded;
    boolean matricesEmbedded;

    private final DlTokenizer words;

    DlHeader(DlTokenizer words) throws IOException {
        this.words = words;
        if (!words.skip("dl", "dl:")) {
            throw new InputException("a UCINET DL file opens with the word DL, and this does not");
        }
        while (!words.skip("data:")) {
            readPhrase(words.next("'data:'").replace(" ", "").toLowerCase(Locale.ROOT));
        }
    }

    private void readPhrase(String keyword) throws IOException {
        switch (keyword) {
            case "n" -> {
                rows.declared = count();
                columns.declared = rows.declared;
                square = true;
            }
            case "nr" -> rows.declared = count();
            case "nc" -> columns.declared = count();
            case "nm", "nl" -> matrices.declared = count();
            case "format" -> readLayout(words.next("a layout").toLowerCase(Locale.ROOT));
            case "diagonal" -> {
                diagonal = !words.skip("absent", "no");
                words.skip("present", "yes");
            }
            case "title" -> words.next("a title");
            case "labels", "labels:" -> readLabels("");
            case "embedded", "embedded:" -> embed("");
            case "row", "col", "column", "matrix", "level" -> {
                words.skip("labels", "labels:");
                readLabels(keyword);
            }
            case "datafile" -> throw new InputException("the data is in another file; paste it here after 'data:'");
            default ->
                throw new InputException("the DL header has the unknown word " + Spelling.quote(keyword)
                        + "; expected N, FORMAT, LABELS or 'data:'");
        }
    }

    private int count() throws IOException {
        String word = words.next("a count");
        if (Numbers.whole(word) < 0) {
            throw new InputException("expected a count, but found " + Spelling.quote(word));
        }
        return Limits.declaredNodes(Numbers.whole(word));
    }

    private void readLayout(String name) {
        twoMode = name.endsWith("2");
        layout = switch (name.replaceFirst("[12]$", "")) {
            case "fullmatrix", "full", "fm" -> Layout.FULL_MATRIX;
            case "lowerhalf", "lh" -> Layout.LOWER_HALF;
            case "upperhalf", "uh" -> Layout.UPPER_HALF;
            case "blockmatrix", "bm" -> Layout.BLOCK_MATRIX;
            case "edgelist", "el" -> Layout.EDGE_LIST;
            case "edgearray", "ea" -> Layout.EDGE_ARRAY;
            case "nodelist", "nl" -> Layout.NODE_LIST;
            case "nodelist1b", "nl1b" -> Layout.COUNTED_NODE_LIST;
            case "ranklist", "rl" -> Layout.RANK_LIST;
            default ->
                throw new InputException("the DL layout " + Spelling.quote(name)
                        + " is not read; export the network as fullmatrix or edgelist1");
        };
    }

    /** Reads the labels of rows, columns or matrices; an empty owner stands for both rows and columns. */
    private void readLabels(String owner) throws IOException {
        if (words.skip("embedded", "embedded:")) {
            embed(owner);
            return;
        }
        while (words.hasNext() && !atPhrase()) {
            String label = words.next("a label");
            if (owner.isEmpty() || owner.equals("row")) {
                rows.add(label);
            }
            if (owner.isEmpty() || owner.startsWith("col")) {
                columns.add(label);
            }
            if (owner.equals("matrix") || owner.equals("level")) {
                matrices.add(label);
            }
        }
    }

    private void embed(String owner) {
        rowsEmbedded |= owner.isEmpty() || owner.equals("row");
        columnsEmbedded |= owner.isEmpty() || owner.startsWith("col");
        matricesEmbedded |= owner.equals("matrix") || owner.equals("level");
    }

    /** Whether a list of labels has ended. A label may itself be a word such as "row" or "n". */
    private boolean atPhrase() {
        String first = words.keyword(0);
        String second = words.keyword(1);
        return first.equals("data:")
                || first.equals("labels:")
                || (first.equals("labels") && second.startsWith("embedded"))
                || (OWNERS.contains(first) && LABELS.contains(second))
                || (first.equals("diagonal") && List.of("present", "absent").contains(second))
                || (first.equals("format") && second.matches(".*(matrix|half|list|array).*"))
                || (words.assigns()
                        && List.of("n", "nr", "nc", "nm", "format", "diagonal", "datafile")
                                .contains(first));
    }
}
