package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The costs and teams of edges, from the file to the group. */
class EdgeCostsTest {
    private static final String CUT = "pick - --game disruption --players edges --format json ";

    /** Each is the path a b c d, whose middle edge is the best to cut, and the dearest. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,Price\nc,d,3\na,b,2\nb,c,9\n",
                "a b {'price': 2}\nb c {'price': 9}\nc d {'price': 3}\n",
                "graph { a -- b [price=2]; b -- c [price=9]; c -- d [price=3] }",
                """
                graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "c" ] node [ id 3 label "d" ]
                edge [ source 0 target 1 price 2 ] edge [ source 1 target 2 price 9 ] edge [ source 2 target 3 price 3 ] ]""",
                """
                <graphml><key id="k" for="edge" attr.name="price" attr.type="double"><default>9</default></key>
                <graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/><node id="d"/>
                <edge source="a" target="b"><data key="k">2</data></edge><edge source="b" target="c"/>
                <edge source="c" target="d"><data key="k">3</data></edge></graph></graphml>""",
                """
                <gexf><graph><attributes class="edge"><attribute id="0" title="price" type="double"/></attributes>
                <nodes><node id="a"/><node id="b"/><node id="c"/><node id="d"/></nodes><edges>
                <edge source="a" target="b"><attvalues><attvalue for="0" value="2"/></attvalues></edge>
                <edge source="b" target="c"><attvalues><attvalue for="0" value="9"/></attvalues></edge>
                <edge source="c" target="d"><attvalues><attvalue for="0" value="3"/></attvalues></edge></edges></graph></gexf>""",
                """
                {"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}], "links": [{"source": "a", "target": "b", "price": 2},
                {"source": "b", "target": "c", "price": 9}, {"source": "c", "target": "d", "price": 3}]}"""
            })
    void everyFormatGivesCosts(String file) {
        Run run = Run.on(file, CUT + "--cost price --budget 8");
        assertThat(run.out()).as(run.err()).contains("\"worth\": 5.0, \"bound\": 5.0, \"cost\": 5.0}");
    }

    /** Every edge is cut, so the cost is that of them all. A slash ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,km/a,b,2/a,b,5/b,c,1                | --cost km                                    | 8.0    | true
            from,to,km/a,b,2/a,b,5/b,c,1                | --cost km --weights length                   | 8.0    | true
            from,to,km/a,b,2/a,b,2/b,c,1                | --cost km                                    | 5.0    | true
            from,to,km/a,b,2/b,a,2/b,c,1                | --cost km                                    | 3.0    | false
            from,to,km/a,b,2/b,a,2/b,a,2/b,c,1          | --cost km                                    | 5.0    | true
            from,to,km/a,b,0.1/b,a,0.2/c,c,7            | --cost km                                    | 0.3    | true
            from,to,km,fee/a,b,2,4/b,a,3,4              | --cost fee --weights length --weight-column km | 8.0  | true
            from,to,km,type/a,b,2,directed/b,a,3,directed | --cost km --undirected                     | 5.0    | true
            from,to,km/x,y,50/a,b,2/b,c,1               | --cost km --largest-component                | 3.0    | false
            from;to;km/a;b;1.250/b;c;0,5                | --cost km --decimal comma                    | 1250.5 | false
            from;to;km/a;b;1.250/b;c;0,5                | --cost km                                    | 1250.5 | false
            a b 2/b c 4                                 | --cost weight                                | 6.0    | false
            a b 2/b c 4                                 | --cost weight --weights strength             | 6.0    | false
            *Vertices 3/*Edges/1 2 2/2 3 4/1 2 1        | --cost weight                                | 7.0    | true
            *Vertices 3/*Edges/1 2 2/2 3 4/1 2 1        | --cost weight --weights length               | 7.0    | true
            """)
    void aCutPaysForEveryRepeat(String file, String flags, String cost, boolean isSummed) {
        Run run = Run.on(file.replace('/', '\n'), CUT + "--target 100% " + flags);
        assertThat(run.out()).as(run.err()).contains("\"cost\": " + cost + ",");
        assertThat(run.err().contains("costs summed over the repeats of 1 edge"))
                .isEqualTo(isSummed);
        assertThat(run.err()).doesNotContain("keeps the");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            b,c,1,          | fee  | edge 'b,c' has no cost
            b,c,1,NA        | fee  | edge 'b,c' has no cost
            b,c,1,3/b,c,1,  | fee  | edge 'b,c' has no cost
            b,c,1,3/b,c,1,-1 | fee | the cost of edge 'b,c' is '-1.0', but
            b,c,1,dear      | fee  | the cost of edge 'b,c' is 'dear'
            b,c,1,3         | toll | the edges have no attribute 'toll'; they have 'km', 'fee'
            """)
    void aWrongCostIsNamed(String rows, String attribute, String message) {
        String file = "from,to,km,fee\na,b,1,2\n" + rows.replace('/', '\n');
        Run run = Run.on(file, CUT + "--budget 9 --cost " + attribute);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(Run.on(file, CUT + "--budget 9 --cost fee --exclude b,c").out())
                .contains("\"cost\": 2.0");
    }

    @Test
    void teamsLimitTheEdgesOfEachOwner() {
        String file = "from,to,owner\na,b,north\nb,c,north\nc,d,north\nd,e,south\ne,f,\n";
        Run run = Run.on(file, CUT + "--teams owner --per-team 1");
        assertThat(run.out())
                .as(run.err())
                .contains("\"rank\": 3")
                .doesNotContain("\"rank\": 4")
                .contains("\"worth\": 13.0, \"bound\"");
    }
}
