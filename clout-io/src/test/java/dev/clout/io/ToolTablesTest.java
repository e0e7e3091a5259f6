package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.WEIGHTED;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as other tools write them. In each text, a slash between spaces ends a line. */
class ToolTablesTest {
    private static String lines(String text) {
        return text.replace(" / ", "\n") + "\n";
    }

    static List<Arguments> clearTables() {
        return List.of(
                // Headings in a comment
                arguments("#node1\tnode2\tnode1_id\tfusion\tcombined_score / P\tQ\t77\t0\t0.9", "P-Q:0.9"),
                arguments("#gene\tpartner\tgene_id\taffinity / P\tQ\t77\t0.9", "P-Q:0.9"),
                arguments("% weight source target / 3 p q / 4 q r", "p-q:3 q-r:4"),
                arguments("# columns: t i j w / 5 1 2 7 / 9 2 3 8", "1-2:7 2-3:8"),
                arguments("# src dst rating time / 1 2 5 1400000000 / 2 3 4 1400000007", "1-2:5 2-3:4"),
                arguments("# u v w / u v 2 / v x 3", "u-v:2 v-x:3"),
                arguments("# source target weight / 3 2 / 1 2 4 / 2 3 5", "1-2:4 2-3:5"),
                arguments("# roads from north to south / 1 2 3 / #2 4 1 / 2 3 4", "1-2:3 2-3:4"),
                // Names that open with a mark
                arguments("#sun #sea 2 / # a remark / #sea kim 3", "#sun-#sea:2 #sea-kim:3"),
                arguments("#sun kim {'weight': 2} / kim #sea {'weight': 3}", "#sun-kim:2 kim-#sea:3"),
                arguments("#sun,#sea,2 / #sea,#sky,3", "#sun-#sea:2 #sea-#sky:3"),
                arguments("#sun\tkim\t2 / #sea\tkim\t3", "#sun-kim:2 kim-#sea:3"),
                // Ends by their headings
                arguments("msg,to_uid,from_uid,weight / m,q,p,2 / n,r,q,3", "p-q:2 q-r:3"),
                arguments("kind,(from),(to),(weight) / x,p,q,2", "p-q:2"),
                arguments("time,u,v,w / 7,1,2,5 / 8,2,3,6", "1-2:5 2-3:6"),
                arguments("from,to,person1,person2,w / 2020-01-01,2020-02-01,p,q,2", "p-q:2"),
                arguments("caller,callee,start,end,weight / p,q,1990,1995,2 / q,r,1995,1999,3", "p-q:2 q-r:3"),
                arguments(":START_ID(User),cost,:END_ID(User),:TYPE / p,2,q,KNOWS", "p-q:2"),
                arguments(
                        "_id,_labels,name,_start,_end,_type,cost / 4,:A,p,,,, / 5,:A,q,,,, / 6,:A,r,,,, / ,,,4,5,R,2",
                        "p-q:2 r"),
                arguments("SUID,interaction,name,weight / 9,binds to,p (x) (binds to) q,2", "p (x)-q:2"),
                arguments("from,to,litres / p,q,2", "p-q:2"),
                // Direction
                arguments("From,To,Type,Direction,Weight / p,q,Kin,directed,2 / q,r,Kin,mutual,3", "p>q:2 q>r:3 r>q:3"),
                arguments("Source,Destination,Type,Poids / p,q,Dirigé,2 / q,r,Non dirigé,3", "p>q:2 q>r:3 r>q:3"),
                arguments("Ursprung;Ziel;Typ;Weight / p;q;Gerichtet;2", "p>q:2"),
                arguments("Origen,Destino,Tipo,Weight / p,q,No dirigida,2", "p-q:2"),
                arguments("源,目标,类型,Weight / p,q,有向的,2", "p>q:2"),
                arguments("from,to,directed,type,w / p,q,1,kin,2", "p>q:2"),
                arguments("Source,Target,Type,Weight / p,q,Friend,2 / q,r,Rival,3", "p-q:2 q-r:3"),
                // R, pandas and NetworkX
                arguments(",V1,V2,V3 / 1,0,2,0 / 2,0,0,3 / 3,0,0,0", "1>2:2 2>3:3"),
                arguments("V1 V2 V3 / 1 0 2 0 / 2 2 0 3 / 3 0 3 0", "1-2:2 2-3:3"),
                arguments(",X1,X2 / p,0,2 / q,2,0", "p-q:2"),
                arguments(",X10,X20 / 10,0,2 / 20,2,0", "10-20:2"),
                arguments(",O.Neil,Jo.Ann / O'Neil,0,2 / Jo-Ann,2,0", "O'Neil-Jo-Ann:2"),
                arguments(",V1,V2 / p,1,2 / q,0,3 / r,4,0", "V1-p V1-r:4 V2-p:2 V2-q:3"),
                arguments(",V1,V2,V3,V4 / 1,2,0,0,3 / 2,0,4,5,0", "V1-1:2 V2-2:4 V3-2:5 V4-1:3"),
                arguments("0,1,2 / p,q,2 / q,r,3", "p-q:2 q-r:3"),
                arguments(",0,1,2 / 0,5,6,2 / 1,6,7,3 / 2,7,8,4 / 3,8,9,5", "5-6:2 6-7:3 7-8:4 8-9:5"),
                arguments("Unnamed: 0,from,to,km / 0,p,q,2 / 1,q,r,3", "p-q:2 q-r:3"),
                arguments("(0, 'a b') ((1, 2), 3) {'weight': 2}", "(0, 'a b')-((1, 2), 3):2"),
                arguments("(0, 1),(1, 1),2 / (1, 1),(2, 1),3", "(0, 1)-(1, 1):2 (1, 1)-(2, 1):3"),
                arguments("007 7 2 / 1.1 1.10 3", "007-7:2 1.1-1.10:3"));
    }

    @ParameterizedTest
    @MethodSource("clearTables")
    void aClearTableIsReadWithoutWarnings(String text, String graph) {
        LoadedGraph loaded = load(lines(text), WEIGHTED);
        assertThat(describe(loaded)).isEqualTo(graph);
        assertThat(loaded.warnings()).isEmpty();
    }

    static List<Arguments> doubtfulTables() {
        return List.of(
                arguments("300 7 8 / 320 8 9 / 320 7 9 / 360 9 6", "7-8 7-9 8-9 9-6", "column 2 to 3"),
                arguments("1,p,q / 2,q,r / 3,r,p", "p-q p-r q-r", "ReadOptions.withSourceColumn"),
                arguments("2021-03-04,p,q / 2021-03-05,q,r", "p-q q-r", "ReadOptions.withSourceColumn"),
                arguments("user_id,item_id,stars / 1,7,3 / 2,3,4 / 4,5,7", "1-7 2-3 4-5", "'user_id' to 'item_id'"),
                arguments("V1,V2,V3 / 300,7,8 / 320,8,9 / 360,9,7", "7-8 7-9 8-9", "'V2' to 'V3'"),
                arguments("id,who,whom / 5,p,q / 9,q,r", "p-q q-r", "'who' to 'whom'"),
                arguments("Z1,9,OSL,4,RIX,5 / Z1,9,RIX,5,OSL,4 / Z2,8,RIX,5,TLL,6", "OSL-RIX RIX-TLL", "column 3 to 5"),
                arguments(
                        "#Row ID\tEntrez Gene A\tEntrez Gene B\tSymbol A\tSymbol B / 1\t55\t66\tP\tQ / 2\t66\t77\tQ\tR",
                        "55-66 66-77",
                        "'Symbol A' and 'Symbol B' could be"),
                arguments("from,to,a,b,c / p,-,x,y,z", "p--", "'-' was read as a node"),
                arguments("kim lee / #sun kim", "kim-lee", "line 2, which opens with '#sun'"),
                arguments("1 2 / #sun 2", "1-2", "line 2, which opens with '#sun'"),
                arguments("#sun\tkim\tlikes / lee\tkim\tlikes", "lee-kim", "line 1, which opens with '#sun'"),
                arguments(
                        "Z1,9,OSL,4,RIX,5 / Z1,9,RIX,5,TLL,6 / Z2,8,TLL,6,HEL,7",
                        "OSL-RIX RIX-TLL TLL-HEL",
                        "column 3 to 5"),
                arguments("kim #sea / #sun kim", "kim-#sea kim-#sun", "read as an edge, such as line 2"),
                arguments("p,q / source,target / q,r", "q-r", "line 1 looks like an edge"),
                arguments("From,To,Direction / p,q,sideways", "p-q", "'sideways' on line 2"),
                arguments("Source,Target,Type / p,q,Suunnattu", "p-q", "'Suunnattu'"),
                arguments("from,to,type / p,q,directed / q,r,direkt", "p>q q>r r>q", "'direkt' on line 3"),
                arguments("1 5.0 / 5 6", "1-5.0 5-6", "'5' and '5.0'"),
                arguments("1 2e+05 / 200000 6", "1-2e+05 200000-6", "'200000' and '2e+05'"),
                arguments("Kim x / KIM y", "Kim-x KIM-y", "'Kim' and 'KIM'"),
                arguments("ab x / ａｂ y", "ab-x ａｂ-y", "'ab' and 'ａｂ'"));
    }

    @ParameterizedTest
    @MethodSource("doubtfulTables")
    void aGuessOrALossIsAWarning(String text, String graph, String warning) {
        LoadedGraph loaded = load(lines(text), PLAIN);
        assertThat(describe(loaded)).isEqualTo(graph);
        assertThat(loaded.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @MethodSource({"clearTables", "doubtfulTables"})
    void aDamagedTableGivesAGraphOrAClearError(String text) {
        Random random = new Random(text.hashCode());
        for (int round = 0; round < 150; round++) {
            byte[] damaged = FormatsTest.mutate(lines(text).getBytes(UTF_8), random);
            FormatsTest.assertGraphOrClearError(
                    damaged, (round % 2 == 0 ? PLAIN : WEIGHTED).withTwoMode(round % 3 == 0));
        }
    }

    @Test
    void namedColumnsAndDirectionSettleTheDoubt() {
        ReadOptions named = PLAIN.withSourceColumn("1").withTargetColumn("2");
        LoadedGraph loaded = load(lines("1,p,q / 2,p,r / 3,r,p"), named.withHeader(false));
        assertThat(describe(loaded)).isEqualTo("1-p p-2 3-r");
        assertThat(load(lines("From,To,Direction / p,q,up"), PLAIN.withDirected(true))
                        .warnings())
                .isEmpty();
        assertThat(describe(load(lines("#a b km / p q 2"), WEIGHTED.withWeightColumn("KM"))))
                .isEqualTo("p-q:2");
    }

    @Test
    void twoModeKeepsEqualNamesApart() {
        ReadOptions twoMode = PLAIN.withTwoMode(true);
        assertThat(describe(load(lines("1 1 / 1 2 / 5 2"), twoMode))).isEqualTo("L1-R1 L1-R2 R2-L5");
        assertThat(describe(load(lines("from,to / Paris,Paris"), twoMode))).isEqualTo("L:Paris-R:Paris");
        assertThat(describe(load(lines("kim chess / lee chess"), twoMode))).isEqualTo("kim-chess chess-lee");
        assertThat(describe(load(lines(",1,2 / 1,1,0 / 2,1,1"), twoMode))).isEqualTo("R1-L1 R1-L2 R2-L2");
        assertThatThrownBy(() -> load("graph { a -- b }", twoMode))
                .hasMessageContaining("ReadOptions.withTwoMode(true) is for");
    }

    static List<Arguments> nodeTables() {
        return List.of(
                arguments(",name,k / 1,p,3 / 2,q,1 / 3,r,2", "p-q q-r", 1),
                arguments(",name,k / 1,p,3 / 2,q,1 / 3,r,1", "p-q q-r", 0),
                arguments("name k / 1 p 3 / 2 q 1 / 3 r 7", "p-q q-r", 0),
                arguments("name,k / p,3 / q,1 / r,7", "p-q q-r", 1),
                arguments("Unnamed: 0,id,Label,K / 1,3,r,2 / 2,1,p,3 / 3,2,q,1", "p-q q-r", 0),
                arguments("ID,Label,K / 1,p,3 / 2,,1 / 3,r,2", "p-2 2-r", 0),
                arguments("id,label,k / 1,2,3 / 2,,1 / 3,,2", "1-2 2-3", 0));
    }

    @ParameterizedTest
    @MethodSource("nodeTables")
    void aNodeTableFindsItsNodes(String text, String graph, int warnings, @TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("nodes.csv"), lines(text));
        LoadedGraph loaded = load(lines("1 2 / 2 3"), PLAIN.withNodeTable(table));
        assertThat(describe(loaded)).isEqualTo(graph);
        assertThat(loaded.graph().numbers("k")).startsWith(3, 1).hasSize(3);
        assertThat(loaded.warnings()).hasSize(warnings);
    }

    @Test
    void anAttributeInTheExactCaseWins(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("nodes.csv"), lines("id,K,k / p,1,2 / q,1,2"));
        assertThat(load("p q\n", PLAIN.withNodeTable(table)).graph().numbers("k"))
                .containsExactly(2, 2);
    }

    @Test
    void aWorkbookHasDirectionAndIsolatedNodesOnOtherSheets() throws IOException {
        ByteArrayOutputStream nodeXl = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(nodeXl, "test", "1.0")) {
            fill(book, "Edges", ",,Visual Properties / Vertex 1,Vertex 2,Width,Edge Weight / p,q,9,2");
            fill(book, "Vertices", ",Labels / Vertex,Label / p,P / q,Q / r,R");
            fill(book, "Misc", "Shapes,Setting,Value / Disk,Graph Directedness,Directed")
                    .setVisibilityState(VisibilityState.HIDDEN);
        }
        assertThat(describe(load(nodeXl.toByteArray(), WEIGHTED))).isEqualTo("p>q:2 r");
        ByteArrayOutputStream kumu = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(kumu, "test", "1.0")) {
            fill(book, "Elements", "Label,Type / p,Person / q,Person / r,Person");
            fill(book, "Connections", "From,To,Direction / p,q,directed");
        }
        assertThat(describe(load(kumu.toByteArray(), PLAIN))).isEqualTo("p>q r");
    }

    private static Worksheet fill(Workbook book, String name, String text) {
        Worksheet sheet = book.newWorksheet(name);
        String[] rows = text.split(" / ", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }
}
