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
                """));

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
