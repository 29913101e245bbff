package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.espalier.problem.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people and other tools save them. */
class InstanceFilesTest {
    private static final String ENDS = "{'nodes': ['a', 'b', 'c'],\n'edges': [\n";

    @TempDir
    Path folder;

    static Stream<Arguments> spellingsOfOneGraph() {
        return Stream.of(
                arguments("g.csv", "source,target,weight\na,b,2.5\nb,c,1200\n"),
                arguments(
                        "g.csv",
                        "Roads, 2024;;\r\n;;\r\n;From ; TO;Distance (km);\r\n;a;b;2,5;\r\n\r\n;b;c;1.200;\r\n"),
                arguments("g.csv", "sep=;\rfrom;to;length\ra;b;25e-1\rb;c;1 200\r"),
                arguments("g.csv", ",source,target,weight\n0,a,b,\"2,5\"\n1,b,c,1.2E3\n"),
                arguments("g.csv", "Source,Target,Type,Id,Weight\na,b,Undirected,0,2.5\nb,c,Undirected,1,\"1,200\"\n"),
                arguments("g.tsv", "a\tb\t2,5\nb\tc\t1200\n"),
                arguments("g.txt", "# roads, by length\na b 2.5\nb   c 1200\n"),
                arguments("g.txt", "a b 2,5\nb c 1200\n"),
                arguments(
                        "g.edgelist",
                        "a b {'weight': 2.5, 'kind': 'x, y'}\nb c {'weight': np.float64(1200.0), 'kind': None}\n"),
                arguments("g.csv", "Table 5\n,b,c\na,2.5,*\nb,,1200\n"),
                arguments("g.csv", ",A,B,C\na,0,\uff12\uff0e\uff15\nb,,0,1200\nc,,,0\n"),
                arguments("g.csv", "id,a,b,c\na,0,,\nb,2.5,0,\nc,-,1200,0\n"),
                arguments("g.txt", "  a b c\na 0 2.5 *\nb 2.5 0 1200\nc * 1200 0\n"),
                arguments(
                        "g.json",
                        "{'nodes': [{'id': 'a'}, {'ID': 'b'}, {'id': 'c', 'name': 'Sea'}], 'links': [{'source': 'a', 'target': 'b', 'weight': '2.5'}, {'source': 'b', 'target': 'Sea', 'weight': 12e2},]}"),
                arguments(
                        "g.txt",
                        "{'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'adjacency': [[{'id': 'b', 'weight': 2.5}], [{'id': 'a', 'weight': 2.5}, {'id': 'c', 'weight': 1200}], [{'id': 'b', 'weight': 1200}]]}"),
                arguments(
                        "g",
                        "Creator \"yFiles\"\ngraph [ node [ id \"a\" graphics [ x 1 y 2 ] ] node [ id \"&#98;\" ] node [ id \"c\" ]\n# note\nedge [ source \"a\" target \"b\" weight 25E-1 ] edge [ source \"b\" target \"c\" weight 1.2e+03 ] ]"),
                arguments(
                        "g.txt",
                        "/* roads */ strict graph G { rankdir=LR; edge [weight=1200]; a:n -- b [weight=25e-1]\n subgraph s { b -- { c [label=<<b>C</b>>] } } }"),
                arguments(
                        "g.xml",
                        "\n<?xml version='1.0'?><graphml><key id='d0' for='edge' attr.name='weight' attr.type='double'><default>1200</default></key><graph><edge source='a' target='b'><data key='d0'> 2.5 </data></edge><node id='a'/><node id='b'/><node id='c'/><edge source='b' target='c'/></graph></graphml>"));
    }

    @ParameterizedTest
    @MethodSource
    void spellingsOfOneGraph(String name, String text) {
        LoadedInstance loaded = read(name, text, ReadOptions.defaults());
        assertThat(Samples.edges(loaded.instance()).replace("b-a", "a-b").replace("c-b", "b-c"))
                .isEqualTo("a-b:2.5 b-c:1200");
        assertThat(loaded.instance().items()).extracting(Item::id).containsExactly("a", "b", "c");
        assertThat(loaded.warnings()).isEmpty();
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        "g.json", ENDS + "['a', 'b'],\n['b', 'cc']]}", "line 4: unknown item 'cc'. Did you mean 'c'?"),
                arguments(
                        "g.json",
                        "{'nodes': [{'id': 7},\n{'id': '7'}]}",
                        "line 2: the id '7' is already used on line 1"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', 1],\n['b', 'a', 2]]}",
                        "line 4: the edge from 'b' to 'a' weighs 2 here and 1 on line 3; keep one, or give --repeated"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', 1],\n['b', 'c']]}",
                        "line 4: the edge from 'b' to 'c' has no 'weight'"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', NaN],\n['b', 'c', 2]]}",
                        "line 3: the edge from 'a' to 'b' has no 'weight'"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', -1]]}",
                        "line 3: the edge from 'a' to 'b' has the negative weight -1"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', 1e999999999]]}",
                        "line 3: the number '1e999999999' is beyond the limit"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b', " + "9".repeat(100_000) + "]]}",
                        "is beyond the limit of 100 digits"),
                arguments(
                        "g.json",
                        ENDS + "['a', 'b']]}",
                        "g.json: the graph is not connected; it has 2 parts: {a, b}, {c}"),
                arguments("g.json", ENDS + "['a' 'b']]}", "line 3: broken JSON at column 6"),
                arguments("g.json", "{'nodes': [], 'edges': [], 'links': []}", "both 'edges' and 'links'"),
                arguments("g.json", "[".repeat(100_000), "deeper than the limit of 100"),
                arguments("g.gml", "graph [ a [ ".repeat(50_000), "deeper than the limit of 100"),
                arguments("g.dot", "graph " + "{".repeat(100_000), "deeper than the limit of 100"),
                arguments("g.graphml", "<graphml>" + "<a>".repeat(100_000), "deeper than the limit of 100"),
                arguments(
                        "g.gml",
                        "graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 ] ]",
                        "line 2: an edge lacks an end"),
                arguments(
                        "g.graphml",
                        "<?xml version='1.0'?>\n<!DOCTYPE graphml [<!ENTITY e 'a'>]><graphml><graph><node id='&e;'/></graph></graphml>",
                        "line 2: the file has a DOCTYPE"),
                arguments("g.graphml", "<graphml><graph>\n<node id='&e;'/></graph></graphml>", "line 2: broken XML"),
                arguments("g.csv", "from,to,weight\na,b,2\n\nb,c,far\n", "line 4: the weight 'far' is not a number"),
                arguments("g.csv", "from,to,weight\na,b,2,5\n", "line 2: the row has 4 cells"),
                arguments(
                        "g.csv",
                        "from;to;weight\na;b;1,234\n",
                        "line 2: the weight '1,234' is ambiguous: its mark may separate decimals or thousands; give --decimal"),
                arguments("g.csv", "from;to;weight\na;b;1.234\n", "'1.234' is ambiguous"),
                arguments("g.csv", "from,to\na,b\n\"b,c\n", "line 3: a quoted cell does not end"),
                arguments(
                        "g.csv",
                        "id,type\na,A\nb,B\n",
                        "no edges and no coordinates; name a table of edges with --edges"),
                arguments("g.csv", "id,x,y\na,1,2\nb,3,\n", "line 3: an item lacks a coordinate"),
                arguments(
                        "g.csv",
                        "id,lon,lat\na,1,2\nb,3,120\n",
                        "line 3: longitude 3.0, latitude 120.0 is no place on Earth"),
                arguments(
                        "g.csv",
                        ",a,b\na,0,1\nb,2,0\n",
                        "line 3: the edge from 'b' to 'a' weighs 2 here and 1 on line 2"),
                arguments("g.graph", "3 2\n2\n1 3\n1\n", "line 3: item 2 lists item 3, which does not list it"),
                arguments("g.graph", "2 5\n2\n1\n", "line 1: the header counts 5 edges, but the lines hold 1"),
                arguments("g.csv", ",a,b\na,0,#DIV/0!\nb,2,0\n", "line 2: the weight '#DIV/0!' is not a number"),
                arguments("g.csv", "id,x,y\n", "line 1: no items follow the header"),
                arguments("g.xlsx", "PK\3\4...", "the workbook is damaged or cut short"),
                arguments("g.csv", " \n", "the file is empty"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void refusals(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name).toString())
                .hasMessageContaining(message);
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                arguments("g.txt", "a b\nb b\n", "a-b:1", "line 2: left out 1 self-loop: b-b"),
                arguments("g.txt", "a b\nb a\n", "a-b:1", "line 2: merged 1 repeated edge"),
                arguments("g.txt", "a v\nv V\n", "a-v:1 v-V:1", "'V' and 'v' count as two items"),
                arguments(
                        "g.csv",
                        "u,v\nv,w\n",
                        "u-v:1 v-w:1",
                        "line 1: this row has the names of items, and was read as an edge"),
                arguments(
                        "g.csv",
                        "from,to\nto,a\n",
                        "to-a:1",
                        "was read as the header; if it is an edge, give --format edgelist"),
                arguments(
                        "g.dot",
                        "graph { 0 [label=1]; 1 [label=2]; 0 -- 1 }",
                        "0-1:1",
                        "the label of item '0' is also another item's id"),
                arguments("g.dot", "digraph { a -> b -> a }", "a-b:1", "the graph is directed"),
                arguments(
                        "g.dot",
                        "graph { a [type=Hub]; b [type=\"hub \"]; a -- b }",
                        "a-b:1",
                        "count as one: 'hub ' is 'Hub'"),
                arguments(
                        "g.dot", "graph { a [type=hub]\nb -- a }", "b-a:1", "line 2: 'type' is missing on 1 item (b)"),
                arguments("g.csv", "Von;Nach;Distance\na;b;3\n", "a-b:3", "ends were taken from 'Von' and 'Nach'"),
                arguments("g.csv", "from,to,cost,length\na,b,3,4\n", "a-b:4", "taken from 'length', not from 'cost'"),
                arguments(
                        "g.csv",
                        ",a,b,c\na,0,0,*\nb,0,0,1\nc,*,1,0\n",
                        "a-b:0 b-c:1",
                        "line 2: a 0 off the diagonal is an edge"),
                arguments(
                        "g.csv",
                        ",a,b\na,0,1\nb,1,0\nTotal,1,1\n",
                        "a-b:1 Total-a:1 Total-b:1",
                        "only one side of the matrix, and count as items too: Total"),
                arguments(
                        "g.csv",
                        "name,x,y\na,0,0\nb,3,4\nc,6,8\n",
                        "a-b:5 b-c:5",
                        "made 2 edges from the coordinates (the Gabriel graph)"),
                arguments(
                        "g.csv",
                        "Site,Latitude,Longitude\na,0,179.5\nb,0,-179.5\n",
                        "a-b:111.19508",
                        "great-circle lengths in km"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource
    void warnings(String name, String text, String edges, String warning) {
        LoadedInstance loaded = read(name, text, ReadOptions.defaults());
        assertThat(Samples.edges(loaded.instance())).isEqualTo(edges);
        assertThat(loaded.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsGiveTheSameIds(String charset, boolean mark) throws IOException {
        Path file = Files.writeString(
                folder.resolve("g.csv"),
                (mark ? "\ufeff" : "") + "from,to\nK\u00f6ln,\u0160ibenik\n",
                Charset.forName(charset));
        assertThat(Samples.edges(
                        InstanceFiles.read(file, ReadOptions.defaults()).instance()))
                .isEqualTo("K\u00f6ln-\u0160ibenik:1");
    }

    @Test
    void oneStrayByteDoesNotTurnUtf8IntoACodePage() throws IOException {
        Path file = Samples.file(folder, "g.csv", "K\u00f6ln,Z\u00fcrich\nK\u00f6ln,");
        Files.write(file, new byte[] {(byte) 0xe9}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContaining("line 2: the file is UTF-8, but a character here is not");
    }

    @Test
    void aNamedAttributeMayLackItsUnitButNotHaveAnother() {
        String text = "from,to,Cost (2010)\na,b,3\n";
        assertThat(Samples.edges(read("g.csv", text, ReadOptions.defaults().withEdgeWeight("cost"))
                        .instance()))
                .isEqualTo("a-b:3");
        assertThatThrownBy(() -> read("g.csv", text, ReadOptions.defaults().withEdgeWeight("Cost (2020)")))
                .hasMessageContaining("no edge has the attribute");
    }

    @Test
    void flagsSettleWhatIsInDoubt() throws IOException {
        ReadOptions options = ReadOptions.defaults();
        assertThat(Samples.edges(read("g.csv", "a;b;1,234", options.withDecimal(DecimalMark.COMMA))
                        .instance()))
                .isEqualTo("a-b:1.234");
        assertThat(Samples.edges(read("g.csv", "a;b;1,234", options.withDecimal(DecimalMark.POINT))
                        .instance()))
                .isEqualTo("a-b:1234");
        assertThat(Samples.edges(read("g.csv", "a,b,3\nb,a,2", options.withRepeated(Repeated.LIGHTEST))
                        .instance()))
                .isEqualTo("a-b:2");
        assertThat(Samples.edges(read("g.csv", "a,b,3\nb,c", options.withEdgeWeight("none"))
                        .instance()))
                .isEqualTo("a-b:1 b-c:1");
        assertThat(Samples.edges(read("g.txt", "2 1 1\n2 7\n1 7", options.withFormat(Format.METIS))
                        .instance()))
                .isEqualTo("1-2:7");
        Charset cyrillic = ReadOptions.parseEncoding("windows-1251");
        Path file = Files.writeString(folder.resolve("g.csv"), "\u041e\u043c\u0441\u043a,b", cyrillic);
        assertThat(Samples.edges(
                        InstanceFiles.read(file, options.withEncoding(cyrillic)).instance()))
                .isEqualTo("\u041e\u043c\u0441\u043a-b:1");
    }

    @Test
    void edgesAreMadeByTheRuleThatIsAskedFor() {
        String sites = "id,x,y\na,0,0\nb,1,0\nc,3,0\n";
        assertThat(Samples.edges(read("g.csv", sites, ReadOptions.defaults().withConnect(Connection.parse("nearest:2")))
                        .instance()))
                .isEqualTo("a-b:1 a-c:3 b-c:2");
        assertThat(Samples.edges(read("g.csv", sites, ReadOptions.defaults().withConnect(Connection.parse("radius:2")))
                        .instance()))
                .isEqualTo("a-b:1 b-c:2");
        assertThatThrownBy(() -> read("g.csv", sites, ReadOptions.defaults().withConnect(Connection.parse("radius:1"))))
                .hasMessageContainingAll("{a, b}, {c}", "--connect gabriel");
    }

    @Test
    void anItemsTableTakesItsEdgesFromASecondFile() {
        ReadOptions options = ReadOptions.defaults().withEdges(Samples.file(folder, "e.txt", "1 Bonn 4\n"));
        String items = "Sites\n\nID,Name,Kind,People\n1,Aachen,hub,250\n2,Bonn,leaf,330\n";
        Instance instance =
                read("g.csv", items, options.withItemWeight("people")).instance();
        assertThat(instance.items().get(1))
                .isEqualTo(new Item("2", "Bonn", "leaf", new BigDecimal("330"), null, null)
                        .withAttribute("People", new BigDecimal("330")));
        assertThat(Samples.edges(instance)).isEqualTo("1-2:4");
        assertThatThrownBy(() -> read("g.csv", items, options.withType("kinds")))
                .hasMessageContaining(
                        "no item has the attribute 'kinds' that --type names. Did you mean 'Kind'? Use one of: ID, Name, Kind, People");
    }

    @Test
    void yedGivesLabelsPositionsAndGroups() {
        LoadedInstance loaded = read("g.graphml", """
                <graphml xmlns:y="urn:y"><key id="d6" for="node" yfiles.type="nodegraphics"/><graph>
                <node id="n0"><graph><node id="n0::n0"><data key="d6"><y:ShapeNode><y:Geometry x="1.5" y="2"/>
                <y:NodeLabel>Pump<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></node>
                <node id="n1"/><edge source="n0::n0" target="n1"/></graph></graphml>""", ReadOptions.defaults());
        assertThat(loaded.instance().items().get(0))
                .isEqualTo(new Item(
                        "n0::n0", "Pump", Item.DEFAULT_TYPE, BigDecimal.ONE, null, new Position(1.5, 2, false)));
        assertThat(loaded.warnings()).singleElement().asString().endsWith("were read: n0");
    }

    @Test
    void defaultWeightsPointAtTheNumbersInTheFile() {
        String text = "graph { a [people=3, mayor=Ann]; b [people=4]; a -- b [dist=2.5, road=A1] }";
        LoadedInstance loaded = read("g.dot", text, ReadOptions.defaults());
        assertThat(loaded.review(Model.defaults())).isEmpty();
        assertThat(loaded.review(Model.defaults().withRequire("cost<=3")))
                .singleElement()
                .asString()
                .endsWith("--edge-weight: dist");
        assertThat(loaded.review(Model.defaults().withWeight(Range.parse("..9"))))
                .singleElement()
                .asString()
                .endsWith("--item-weight: people");
        assertThat(read("g.dot", text, ReadOptions.defaults().withEdgeWeight("dist"))
                        .review(Model.defaults().withObjectives("cost")))
                .isEmpty();
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path file = folder.resolve("g.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((InputLimits.FILE_MEGABYTES << 20) + 1L);
        }
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContaining("larger than the limit of 256 MB");
    }

    private LoadedInstance read(String name, String text, ReadOptions options) {
        return InstanceFiles.read(Samples.file(folder, name, text), options);
    }
}
