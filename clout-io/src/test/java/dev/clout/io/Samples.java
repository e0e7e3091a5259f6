package dev.clout.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.StringJoiner;

/** Small files in every text format, each with the graph that it holds when weights are strengths. */
final class Samples {
    static final ReadOptions PLAIN = ReadOptions.defaults();
    static final ReadOptions WEIGHTED = PLAIN.withWeights(Weights.STRENGTH);

    record Sample(String format, String graph, String text) {}

    static final List<Sample> ALL = List.of(
            new Sample("edge list", "0-1 1-2", "0 1\n1 2"),
            new Sample("edge list", "3-2 2-1", "3 2\n2 1\n"),
            new Sample("edge list", "1-2 2-3", "3 2\n1 2\n2 3\n"),
            new Sample("edge list", "1-2:5 2-3:6 4", "4 2\n1 2 5\n2 3 6\n"),
            new Sample("edge list", "007-7 7-7.0", "007 7\r7 7.0\r"),
            new Sample("edge list", "node1-node2 node2-node3", "node1 node2\nnode2 node3\n"),
            new Sample("edge list", "a b-c:2.5", "# note\n\"a b\"  c 2.5 # why\n"),
            new Sample("edge list", "a-b:2 b-c", "a b {'kind': 'x', 'weight': 2}\nb c {}\n"),
            new Sample("edge list", "5>6 6>7", "# Directed graph\n# Nodes: 3 Edges: 2\n5\t6\r\n6\t7\r\n"),
            new Sample("edge list", "L1-R1 R1-L2:3", "% bip posweighted\n% 2 2 1\n1 1 1 99\n2 1 3 99\n"),
            new Sample("CSV", "a>b b>c c>b", "Source,Target,Type\na,b,Directed\nb,c,Undirected\n"),
            new Sample("CSV", "#a-x, y:1234.5", "to;from;value\n\"x, y\";#a;1.234,5\n"),
            new Sample("adjacency matrix", "a-b:2 c", ",a,b,c\na,0,2,0\nb,2,0,\nc,0,0,0\n"),
            new Sample("adjacency matrix", "E1-ann E2-ann E2-bo", ",E1,E2\nann,1,1\nbo,0,1\n"),
            new Sample("edge list", "a-#b #b-c", "a\t#b\n# note\n#b\tc\n"),
            new Sample("adjacency matrix", "0>1 1>2:4", "0 1 0\n0 0 4\n0 0 0\n"),
            new Sample("adjacency matrix", "a>b b>c", "\"a\" \"b\" \"c\"\n\"c\" 0 0 0\n\"a\" 0 1 0\n\"b\" 0 0 1\n"),
            new Sample("GML", "A&B>é:2", """
                Creator "x" # comment
                graph [ directed 1 node [ id 1 label "A&amp;B" graphics [ x 1 ] ]
                  node [ id 2 label "&#233;" ] edge [ source 1 target 2 value 2 ] ]
                """),
            new Sample("GraphML", "a-b:3 b-c:7", """
                <?xml version="1.0"?><graphml><key id="w" for="edge" attr.name="weight"><default>3</default></key>
                <graph edgedefault="undirected"><node id="a"/><node id="b"><graph><node id="c"/></graph></node>
                <edge source="a" target="b"/><edge source="b" target="c"><data key="w">7</data></edge></graph></graphml>
                """),
            new Sample("GEXF", "A>B:2 B>C C>B", """
                <gexf><graph defaultedgetype="directed"><nodes><node id="0" label="A"/><node id="1" label="B"/>
                <node id="2" label="C"/></nodes><edges><edge source="0" target="1" weight="2"/>
                <edge source="1" target="2" type="mutual"/></edges></graph></gexf>
                """),
            new Sample("Pajek", "a a>b:2 b>c c>b", """
                % note
                *Vertices 3
                1 "a a" 0.1 0.2
                2 b
                3 "c"
                *Arcs :1 "likes"
                1: 1 2 2 c Blue
                *Edgeslist
                2 3
                """),
            new Sample("Pajek", "1-3 2-3:5", "*Vertices 3 2\n*Matrix\n1\n5\n"),
            new Sample(
                    "Matrix Market",
                    "1-2:0.5 3",
                    "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 1\n2 1 .5\n"),
            new Sample("Matrix Market", "1>2:3", "%%MatrixMarket matrix array real general\n2 2\n0\n0\n3\n0\n"),
            new Sample("METIS", "1-3 2 3-4", "% note\n4 2\n3\n\n1 4\n3\n"),
            new Sample("METIS", "1-2:5 2-3:6", "3 2 11\n9 2 5\n8 1 5 3 6\n7 2 6\n"),
            new Sample("DIMACS", "1>2:4 3", "c note\np sp 3 1\na 1 2 4\n"),
            new Sample("DIMACS", "1-2", "p edge 2 1\ne 1 2\n"),
            new Sample("SIF", "a-b a-c d", "a pp b c\nd\n"),
            new Sample("DOT", "a>b:2 a>c d:2 b>e c d>e", """
                /* note */ strict digraph G { rankdir=LR; node [shape=box]
                  { edge [weight=2] a:p:n -> { b "c" + " d" } } // note
                  subgraph s { b; "c d" }->e }
                """),
            new Sample("JSON", "x-y:2", """
                {"links": [{"source": 1, "target": 0, "value": 2}], "nodes": [{"name": "x"}, {"name": "y"}]}
                """),
            new Sample("JSON", "1>0 2", """
                {"directed": true, "nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "edges": [{"source": 1, "target": 0}]}
                """),
            new Sample("JSON", "a-b", """
                {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],
                 "edges": [{"data": {"source": "a", "target": "b"}}]}}
                """),
            new Sample("edge list", "PAR1-PAR2", "PAR1 PAR2\n"),
            new Sample("edge list", "dl-x x-y", "dl x\nx y\n"),
            new Sample("edge list", "1-2 1-4 2-3 3-4", "4 4\n1 2\n2 3\n3 4\n4 1\n"),
            new Sample("METIS", "1-2 1-4 2-3 3-4", "4 4\n2 4\n1 3\n2 4\n1 3\n"),
            new Sample(
                    "Matrix Market",
                    "1-2:2 2-3:3",
                    "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n"),
            new Sample("GML", "D:\\-say \"hi\" now say \"hi\" now-E:\\", """
                graph [ node [ id 1 label "D:\\" kind "disk" ] node [ id 2 label "say \\"hi\\" now" ]
                  node [ id 3 label "E:\\" ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]
                """),
            new Sample("GraphML", "a>b c>d", """
                <!-- not a <gexf> --><graphml><graph edgedefault="directed"><node id="a"/><node id="b"/>
                <edge source="a" target="b"><graph><node id="c"/><node id="d"/><edge source="c" target="d"/></graph>
                </edge></graph></graphml>
                """),
            new Sample("GraphML", "Kim", """
                <graphml><graph><node id="n0"><data key="d1"><y:GenericNode><y:NodeLabel> </y:NodeLabel>
                <y:NodeLabel>Kim</y:NodeLabel></y:GenericNode></data></node></graph></graphml>
                """),
            new Sample("GEXF", "a-b:5 b-c", """
                <?xml version="1.0"?><!DOCTYPE gexf [<!ELEMENT graphml ANY>]><!-- from <graphml> --><gexf><graph>
                <attributes class="edge"><attribute id="weight" title="Poids"/></attributes>
                <nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges><edge source="b" target="c"/>
                <edge source="a" target="b"><attvalues><attvalue for="weight" value="5"/></attvalues></edge>
                </edges></graph></gexf>
                """),
            new Sample("GEXF", "a-b:6", """
                <gexf><graph><attributes class="edge"><attribute id="0" title="length"/></attributes>
                <nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b">
                <attvalues><attvalue for="0" value="6"/></attvalues></edge></edges></graph></gexf>
                """),
            new Sample("GEXF", "a-b b-c:2", """
                <gexf><graph><attributes class="edge"><attribute id="0" title="length"/></attributes>
                <nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges><edge source="a" target="b">
                <attvalues><attvalue for="0" value="6"/></attvalues></edge><edge source="b" target="c" weight="2"/>
                </edges></graph></gexf>
                """),
            new Sample("Pajek", "x-y y-z", """
                /* a project
                 * of two objects */
                *Partition teams
                *Vertices 3
                2
                2
                1
                *Network ties
                *Vertices 3
                1 x
                2 y
                3 z
                *Edges
                /* old */
                1 2 %first
                *Edgeslist
                2 3 % second
                """),
            new Sample("JSON", "p>q q>r r>q", """
                {"attributes": {"directed": false}, "nodes": [{"key": "p", "attributes": {"id": "z"}}, {"key": "q"},
                 {"key": "r"}], "edges": [{"source": "p", "target": "q", "attributes": {"target": "none"}},
                 {"source": "q", "target": "r", "undirected": true}]}
                """),
            new Sample("JSON", "p-q", """
                {"directed": false, "graph": {"directed": true, "edges": [1, 2], "nodes": ["x"]},
                 "nodes": [{"id": "p"}, {"id": "q"}], "links": [{"source": "p", "target": "q"}]}
                """),
            new Sample("JSON", "p-q", """
                {"nodes": [{"id": "p"}, {"id": "q"}], "edges": [{"from": "p", "to": "q", "source": "survey"}],
                 "options": {"nodes": {"shape": "dot"}, "edges": {"width": 2}}}
                """),
            new Sample("JSON", "p>q q>r r>q", """
                {"graphs": [{"directed": true, "nodes": {"p": {}, "q": {}, "r": {}},
                 "edges": [{"source": "p", "target": "q"}, {"source": "q", "target": "r", "directed": false}]}]}
                """),
            new Sample("JSON", "p-q:3 r", """
                [{"data": {"id": "p", "source": "survey"}}, {"data": {"id": "e", "source": "p", "target": "q", "weight": 3}},
                 {"group": "nodes", "data": {"id": "q"}}, {"data": {"id": "r"}}]
                """),
            new Sample("JSON", "1-0:4 2", """
                {"directed": false, "multigraph": true, "nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "adjacency": [
                 [{"id": 0, "key": 0, "weight": 2}, {"id": 0, "key": 1, "weight": 2}],
                 [{"id": 1, "key": 0, "weight": 2}, {"id": 1, "key": 1, "weight": 2}], []]}
                """),
            new Sample("JSON", "q>p", """
                {"directed": true, "adjacency": [[], [{"id": "p"}]], "nodes": [{"id": "p"}, {"id": "q"}]}
                """),
            new Sample("CX", "p-q:2 q-r:2 s", """
                [{"metaData": [{"name": "nodes", "elementCount": 4}]},
                 {"edgeAttributes": [{"po": [7, 8], "n": "weight", "v": "2", "d": "double"}]},
                 {"edges": [{"@id": 7, "s": 1, "t": 2, "i": "binds"}, {"@id": 8, "s": 2, "t": 3}]},
                 {"nodes": [{"@id": 1, "n": "p"}, {"@id": 2, "n": "q"}]}, {"nodes": [{"@id": 3}, {"@id": 4, "n": "s"}]},
                 {"nodeAttributes": [{"po": 3, "n": "name", "v": "r"}]}, {"status": [{"error": "", "success": true}]}]
                """),
            new Sample("CX2", "p>q:3 q>p:5", """
                [{"CXVersion": "2.0", "hasFragments": false}, {"attributeDeclarations": [{"nodes": {"name": {"a": "n"}},
                  "edges": {"weight": {"d": "double", "a": "w", "v": 3}, "directed": {"d": "boolean", "v": true}}}]},
                 {"nodes": [{"id": 1, "x": 0, "v": {"n": "p"}}, {"id": 2, "v": {"n": "q"}}]},
                 {"edges": [{"id": 1, "s": 1, "t": 2}, {"id": 2, "s": 2, "t": 1, "v": {"w": 5}}]}]
                """),
            new Sample("XGMML", "p>q:2 q>r r>q", """
                <graph directed="1" xmlns:cy="http://www.cytoscape.org"><att name="title" value="t"/>
                <node id="1" label="p"><graphics><att name="label" value="no"/></graphics></node>
                <node id="2" label="q"><att><graph><node id="3" label="r"/><node xlink:href="#1"/></graph></att></node>
                <edge source="1" target="2"><att name="weight" value="2" type="real"/></edge>
                <edge source="2" target="3" cy:directed="0"/></graph>
                """),
            new Sample("GDF", "Lee, A>it's:2 it's>'t Hoff:4 't Hoff>it's:4 x", """
                nodedef> name VARCHAR(8),label VARCHAR,color VARCHAR default '1,2,3',size DECIMAL(4,1)
                #1,"Lee, A",'9,9,9',2
                2,'it\\'s'
                3,'t Hoff
                4, x
                edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN,weight DOUBLE default 4
                #1,2,true,2
                2,3,false,
                """),
            new Sample("TNTP", "1>2:3 2>1:4 3", """
                <NUMBER OF NODES> 3
                <NUMBER OF LINKS> 2
                <ORIGINAL HEADER>~ Tail Head
                <END OF METADATA>

                ~ \tInit node \tTerm node \tCapacity (veh/h) \tLength (ft) \tFree Flow Time (min) \t;
                \t1\t2\t50\t3\t7\t;
                2 1 50 4 7;
                """),
            new Sample("TNTP", "70>9:2", "<NUMBER OF NODES> 2\n<END OF METADATA>\n70 9 50 2 1 0.15 4 ;\n"),
            new Sample("UCINET DL", "1>2 2>3:4", "DL N = 3\nData:\n0 1 0\n0 0 4\n0 0 0\n"),
            new Sample("UCINET DL", "a b-row:2 n", "dl n=3 labels:\n\"a b\",row,n\ndata: 0 2 0 2 0 0 0 0 0\n"),
            new Sample("UCINET DL", "a>b c", "dl n=3 labels embedded data:\na b c\nb 0 0 0\na 0 1 0\nc 0 0 0\n"),
            new Sample("UCINET DL", "1>3 3>2:2", "dl n=3 diagonal absent data:\n0 1\n0 0\n0 2\n"),
            new Sample("UCINET DL", "1-2:5 2-3", "dl n=3 format=lowerhalf diagonal=absent\ndata:\n5\n0 1\n"),
            new Sample("UCINET DL", "1-3:2 2", "dl n=3 format=upperhalf\ndata:\n0 0 2\n0 0\n0\n"),
            new Sample(
                    "UCINET DL",
                    "a-x b-x b-y",
                    "dl nr=2, nc=2\nrow labels:\na b\ncolumn labels:\nx y\ndata:\n1 0\n1 1\n"),
            new Sample(
                    "UCINET DL",
                    "1>2 2>3",
                    "DL\nN=3 NM=2\nLEVEL LABELS:\nu\nv\nDATA:\n0 1 0 0 0 0 0 0 0\n0 0 0 0 0 1 0 0 0\n"),
            new Sample("UCINET DL", "a>b:2.5 c", "dl n=3 format=edgelist1\nlabels:\na,b,c\ndata:\n1 2 2.5\n2 3 0\n"),
            new Sample("UCINET DL", "a-b:2", "dl\nformat = edgelist1\nn = 2\nlabels embedded:\ndata:\na b 2\nB A 2\n"),
            new Sample("UCINET DL", "1-3 2-3:2", "dl nr=2 nc=1 format=edgelist2 data:\n1 1\n2 1 2\n"),
            new Sample("UCINET DL", "a>b a>c d", "dl format=nodelist1 labels embedded data:\na b c\nd\n"),
            new Sample("UCINET DL", "a-x a-y b-y", "dl nr=2 nc=2 format=nodelist2 labels embedded data:\na x y\nb y\n"),
            new Sample("UCINET DL", "1>2 1>3 3>1", "dl n=3 format=nodelist1b data:\n2 2 3\n0\n1 1\n"),
            new Sample("UCINET DL", "1>2:2 1>3", "dl n=3 format=ranklist1 data:\n1 3 2\n"),
            new Sample("UCINET DL", "1>2:3 2>3", "dl n=3 nm=2 format=edgearray1 data:\n1 2 1 2\n2 3 0 1\n"),
            new Sample(
                    "UCINET DL",
                    "1-2:2 3",
                    "dl n=3 format=blockmatrix data:\nrows 1 to 2\ncols 1 2\nvalue=2\ndiagonal 0\n"));

    private Samples() {}

    static LoadedGraph load(byte[] bytes, ReadOptions options) {
        return GraphFiles.load(new ByteArrayInputStream(bytes), "graph.txt", options);
    }

    static LoadedGraph load(String text, ReadOptions options) {
        return load(text.getBytes(UTF_8), options);
    }

    /** Edges as a-b or a>b, with any weight but 1 after a colon, and isolated nodes alone. */
    static String describe(LoadedGraph loaded) {
        Graph graph = loaded.graph();
        Adjacency out = graph.out();
        StringJoiner text = new StringJoiner(" ");
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (out.degree(node) + graph.in().degree(node) == 0) {
                text.add(graph.name(node));
            }
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                if (graph.isDirected() || node < out.neighbour(arc)) {
                    String weight = out.weight(arc) == 1 ? "" : (":" + out.weight(arc)).replaceFirst("\\.0$", "");
                    text.add(graph.name(node)
                            + (graph.isDirected() ? ">" : "-")
                            + graph.name(out.neighbour(arc))
                            + weight);
                }
            }
        }
        return text.toString();
    }
}
