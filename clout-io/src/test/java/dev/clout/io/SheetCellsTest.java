package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.WEIGHTED;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.graph.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetCellsTest {
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    /** The styles 1 to 4: a built-in date, a date with a time, a duration, and a number with a unit. */
    private static final String STYLES = """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd hh:mm"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="14"/>
        <xf numFmtId="164"/><xf numFmtId="46"/><xf numFmtId="165"/></cellXfs></styleSheet>
        """;

    @Test
    void escapesAreDecodedOnce() throws IOException {
        byte[] book = workbook("", false, "from,to", "Al_x0020_Roy_x000D_,a_x005F_x0041_", "Al Roy,_x12_");
        assertThat(describe(load(book, PLAIN))).isEqualTo("Al Roy-a_x0041_ Al Roy-_x12_");
    }

    @Test
    void datesAreReadAsDates() throws IOException {
        LoadedGraph loaded = load(workbook("", true, "from,to", "a,1:45352", "b,2:45352.5"), PLAIN);
        assertThat(describe(loaded)).isEqualTo("a-2024-03-01 b-2024-03-01T12:00");
        assertThat(loaded.warnings()).isEmpty();
        assertThat(describe(load(workbook("<workbookPr date1904='1'/>", true, "from,to", "a,1:1"), PLAIN)))
                .isEqualTo("a-1904-01-02");
    }

    @Test
    void aDateAmongNamesWarnsAndIsNoWeight() throws IOException {
        assertThat(load(workbook("", true, "from,to", "a,b", "a,1:45537", "b,c"), PLAIN)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'2024-09-02' in B3");
        assertThatThrownBy(() -> load(workbook("", true, "from,to,weight", "a,b,1:45413"), WEIGHTED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2024-05-01");
    }

    @Test
    void durationsAndNumbersWithUnitsStayNumbers() throws IOException {
        assertThat(describe(load(workbook("", true, "from,to,weight", "a,b,3:0.25", "b,c,4:2"), WEIGHTED)))
                .isEqualTo("a-b:0.25 b-c:2");
    }

    /** Cells are split by commas, and "2:5" is the number 5 in style 2. */
    private static byte[] workbook(String properties, boolean styled, String... rows) throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.length; row++) {
            sheet.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split(",", -1)) {
                String[] parts = cell.split(":", -1);
                sheet.append("<c r='").append(column++).append(row);
                sheet.append(
                        parts.length == 1
                                ? "' t='inlineStr'><is><t>" + cell + "</t></is></c>"
                                : "' s='" + parts[0] + "'><v>" + parts[1] + "</v></c>");
            }
            sheet.append("</row>");
        }
        String types = "<Override PartName='/xl/workbook.xml' ContentType='" + OFFICE + "sheet.main+xml'/>"
                + (styled ? "<Override PartName='/xl/styles.xml' ContentType='" + OFFICE + "styles+xml'/>" : "");
        List<String> files = new ArrayList<>(List.of("[Content_Types].xml", "<Types>" + types + "</Types>"));
        files.addAll(List.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>" + properties
                        + "<sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>"));
        files.addAll(List.of(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>"));
        files.addAll(List.of("xl/sheet.xml", sheet + "</sheetData></worksheet>"));
        files.addAll(styled ? List.of("xl/styles.xml", STYLES) : List.of());
        return PackingTest.archive("zip", files.toArray(String[]::new));
    }
}
