package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.espalier.internal.io.format.Zeros;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files are read as the tools that write them mean them. In the tables, a slash between spaces ends a line. */
class OtherToolsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dot | graph { subgraph s { edge [weight=4] } edge [weight=2]; subgraph s { a -- b } b -- c } | a-b:4 b-c:2
            dot | graph { subgraph s { } edge [weight=2]; subgraph s { a -- b } } | a-b:2
            dot | graph { subgraph p { subgraph s { a } } subgraph s { b } a -- b; x -- subgraph s { } } | a-b:1 x-b:1
            dot | graph { subgraph p { subgraph q { a } b } x -- subgraph p { } } | x-a:1 x-b:1
            dot | strict graph { a -- b [weight=5]; edge [weight=1]; b -- a } | a-b:5
            dot | graph { a -- b [key=k, weight=1]; b -- a [key=k, weight=3] } | a-b:3
            dot | graph { 1 -- 2.0; 2 -- 3 } | 1-2.0:1 2.0-3:1
            gml | graph [ node [ id "&Aring;&euro;" ] node [ id "&amp;lt;&no;" ] edge [ source "&#197;&#x20ac;" target "&amp;lt;&no;" ] ] | \u00c5\u20ac-&lt;&no;:1
            graphml | <graphml><key id='0' for='edge' attr.name='weight'/><key id='0' for='node' attr.name='type'/><graph><node id='a'/><node id='b'/><edge source='a' target='b'><data key='0'>7</data></edge></graph></graphml> | a-b:7
            json | {'nodes': [{'group': 1}, {'group': 2}], 'links': [{'source': 1, 'target': 0}]} | 1-0:1
            json | {'nodes': [{'name': 1}, {'name': 2}], 'links': [{'source': 1, 'target': 2}]} | 1-2:1
            json | {'nodes': [{'id': '1'}, {'id': '1.0'}], 'links': [{'source': '1', 'target': '1.0'}]} | 1-1.0:1
            json | {'nodes': [{'id': '1'}, {'id': '2'}], 'links': [{'source': '1.0', 'target': '2.0'}]} | 1-2:1
            csv | 1.1,1.10 / 1.10,2.0 | 1.1-1.10:1 1.10-2.0:1
            csv | 1,a / a,1.0 | 1-a:1 a-1.0:1
            txt | 1.000000000000000000e+00 2.000000000000000000e+00 / 2 3 | 1-2:1 2-3:1
            edgelist | a;b;{'name': 'x}; #y', 'weight': 2} # old / b;c;{'weight': Decimal('0.5'), 'via': [1, (2, 3)]} | a-b:2 b-c:0.5
            edgelist | New York\tBoston\t{'weight': 2, 'note': 'it\\'s'} | New York-Boston:2
            edgelist | (0, 0) (0, 1) {} / (0, 1) (1, 1) {} | (0, 0)-(0, 1):1 (0, 1)-(1, 1):1
            edgelist | source target {'weight': 2} / target b {'weight': 3} | source-target:2 target-b:3
            edgelist | a b # old, narrow / b c #new | a-b:1 b-c:1
            edgelist | a\tWard #3\t{'weight': 2} | a-Ward #3:2
            edgelist | a\tWard #3 / a\tb # old | a-Ward #3:1 a-b:1
            csv | u,v,weight / u,v,2 | u-v:2
            edgelist | a,b,2 # old / b,c,3 | a-b:2 b-c:3
            edgelist | source target / source a | source-target:1 source-a:1
            edgelist | name id / id key | name-id:1 id-key:1
            edgelist | source target / a b | a-b:1
            txt | from a / from to / a to | from-a:1 from-to:1 a-to:1
            csv | Main St #3,Main St #4,2 / Main St #4,Mill Rd #1,3 | Main St #3-Main St #4:2 Main St #4-Mill Rd #1:3
            csv | from,to,extra / a,b,"{'weight': 9}" | a-b:1
            csv | a,b,"{'weight': 9, 'k': 1}" | a-b:9
            csv | a,b,c / 0,1,0 / 1,0,1 / 0,1,0 | a-b:1 b-c:1
            csv | 0,1,2,3 / 0,2,0,0 / 2,0,3,0 / 0,3,0,4 / 0,0,4,0 | 0-1:2 1-2:3 2-3:4
            csv | 1,1,0 / 1,1,1 / 0,1,1 | 1-2:1 2-3:1
            csv | ,a,b,c / a,-,1,0 / b,,-,1 / c,,,- | a-b:1 b-c:1
            csv | ,a,b,c,d / a,0,0,2,2 / b,0,0,2,2 / c,2,2,0,2 / d,2,2,2,0 | a-b:0 a-c:2 a-d:2 b-c:2 b-d:2 c-d:2
            csv | ,1.0,2.0 / 1,0,5 / 2,5,0 | 1-2:5
            txt | 0.0e+00 1.0e+00 0.0e+00 / 1.0e+00 0.0e+00 1.0e+00 / 0.0e+00 1.0e+00 0.0e+00 | 1-2:1 2-3:1
            gal | 0 3 zones CODE / x 1 / y / y 2 / x / z / z 1 / y | x-y:1 y-z:1
            gal | 3 / 1 0 /  / 2 1 / 1 / 3 1 / 2 /  | 2-1:1 3-2:1
            gwt | 0 3 zones ID / 1 2 2.5 / 2 1 2.5 / 2 3 4 / 3 2 4 | 1-2:2.5 2-3:4
            mtx | %%MatrixMarket matrix coordinate real general / % c / 3 3 4 / 1 1 -9 / 1 2 2.5 / 2 1 2.5 / 3 2 0 | 1-2:2.5 3-2:0
            mtx | %%MatrixMarket matrix array integer symmetric / 3 3 / 0 / 2 / 0 / 0 / 3 / 0 | 2-1:2 3-2:3
            txt | %MatrixMarket matrix coordinate pattern symmetric / 2 2 1 / 2 1 | 2-1:1
            gr | c roads / p sp 3 4 / a 1 2 7 / a 2 1 7 / a 2 3 8 / a 3 2 8 | 1-2:7 2-3:8
            gr | p tw 3 2 / 1 2 / 2 3 | 1-2:1 2-3:1
            txt | p edge 2 1 / e 1 2 / e 2 1 | 1-2:1
            net | a b 2 | a-b:2
            csv | "","V1","V2","V3","V4" / "1",0,1,0,0 / "2",1,0,1,0 / "3",0,1,0,1 / "4",0,0,1,0 | 1-2:1 2-3:1 3-4:1
            csv | "","X7","X8","X9" / "7",0,4,5 / "8",4,0,6 / "9",5,6,0 | 7-8:4 7-9:5 8-9:6
            csv | "","New.York","Boston" / "New York",0,4 / "Boston",4,0 | New York-Boston:4
            csv | "","V1","V2" / "1",5,6 / "2",6,7 | 5-6:1 6-7:1
            txt | "V1" "V2" "V3" / "1" 0 4 5 / "2" 4 0 6 / "3" 5 6 0 | 1-2:4 1-3:5 2-3:6
            txt | "from" "to" "weight" / "1" "a" "b" 2 / "2" "b" "c" 3 | a-b:2 b-c:3
            csv | ,a,b,c / a,False,True,False / b,True,False,True / c,False,True,False | a-b:1 b-c:1
            csv | # a,b,c / 0,2,0 / 2,0,3 / 0,3,0 | a-b:2 b-c:3
            csv | ,0,1 / 0,0,1 / 1,1,2 / 2,2,3 / 3,3,0 | 0-1:1 1-2:1 2-3:1 3-0:1
            csv | ,0,1,2 / 0,a,b,5 / 1,b,c,6 / 2,c,d,7 / 3,d,e,8 | a-b:5 b-c:6 c-d:7 d-e:8
            csv | line,from_bus,to_bus,length_km / 1,2,3,5 / 2,3,1,6 | 2-3:5 3-1:6
            csv | OBJECTID,src_GEOID,nbr_GEOID,LENGTH / 1,2,3,5 / 2,3,1,6 | 2-3:5 3-1:6
            csv | a,b,start_year,end_year,length / 1,2,1990,1999,5 | 1-2:5
            csv | source,target,Type,TYPE / a,b,x,y | a-b:1
            edgelist | (0, 0) (0, 1) / (0, 1) (1, 1) | (0, 0)-(0, 1):1 (0, 1)-(1, 1):1
            edgelist | (0, 0) (0, 1) 2.5 | (0, 0)-(0, 1):2.5
            edgelist | 4 3 / 0 1 / 1 2 / 2 3 | 4-3:1 0-1:1 1-2:1 2-3:1
            mtx | %%MatrixMarket matrix coordinate unsigned-integer symmetric / 2 2 1 / 2 1 4 | 2-1:4
            json | {'nodes': [{'id': 'a', 'Name': 'x', 'NAME': 'y'}, 'b'], 'links': [{'source': 'a', 'target': 'b', 'To': 1, 'TO': 2}]} | a-b:1
            json | {'Nodes': null, 'NODES': ['a', 'b'], 'links': [['a', 'b']]} | a-b:1
            """)
    void edges(String extension, String text, String edges) {
        assertThat(Samples.edges(read(extension, text, ReadOptions.defaults()).instance()))
                .isEqualTo(edges);
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gml | graph [ node [ id 0 isGroup 1 ] node [ id 1 gid 0 ] edge [ source 1 target 0 ] ] | '0', which is a group
            graphml | <graphml><key id='0' for='node' attr.name='type'/><key id='0' for='node' attr.name='weight'/></graphml> | stands for both
            edgelist | a b {'weight': 2} / b c {'weight': 3 | line 2: cannot read the attributes
            edgelist | a b {'weight': 2} / New York b {'weight': 3} | line 2: the line has 3 names
            json | {'Nodes': ['a'], 'NODES': ['b']} | the keys 'NODES' and 'Nodes' could each mean 'nodes'
            json | {'NODES': ['b'], 'Nodes': ['a']} | the keys 'NODES' and 'Nodes' could each mean 'nodes'
            json | {'nodes': ['a', 'b'], 'links': [{'Source': 'a', 'SOURCE': 'b', 'target': 'b'}]} | nearly the same name
            txt | 4 3 / 0 1 / 1 2 / 2 3 | line 1: this row may count the 4 items and 3 edges below it
            txt | 3 2 / 1 2 5 / 2 3 6 | --format edgelist
            adjlist | 1 2 3 / 2 3 4 | this is an adjacency list
            txt | #make.py / # GMT Mon Jan  1 10:00:00 2024 / # g / 0 1 / 1 {} | this is an adjacency list
            geojsonl | {} / {} | ogr2ogr
            csv | Nr,Punkte / 1,91 / 2,84 | --connect complete
            csv | Player,Team,Score / Ann,red,91 / Bo,blue,84 | --connect complete
            csv | ,a,b / a,0,0 / b,0,0 | --zeros edges
            gal | 3 / 1 1 / 2 / 2 2 / 1 3 | the header counts 3 items, but the file holds 2; if it was cut short
            gal | 2 / 1 2 / 2 / 2 1 / 1 | line 2: item '1' should have 2 neighbours
            gal | 3 / 1 1 / 23 / 23 2 / 1 2 / 2 1 / 2 / 4 | line 8: expected an item
            gal | 3 / 1 1 / 12 / 12 2 / 1 3 / 3 1 / 1 | line 7: the last line has no end
            gwt | 1 2 0.5 / 2 1 0.5 | starts with the number of items
            gwt | 3 / 1 2 1 / 2 1 1 | only 2 have a neighbour
            mtx | %%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 | cut short
            mtx | %%MatrixMarket matrix coordinate pattern general / 2 3 1 / 2 1 | give a square one
            mtx | %%MatrixMarket matrix coordinate pattern general / 2 2 1 / 0 1 | line 3: there is no item 0
            mtx | %%MatrixMarket matrix coordinate complex general / 2 2 1 / 2 1 1 1 | real, integer or pattern
            mtx | %%MatrixMarket matrix coordinate real symmetric / 2 2 1 / 2 1 -1 | --edge-weight none
            col | p edge 3 3 / e 1 2 / e 2 3 | cut short
            col | p edge 2000000000 1 / e 1 2 | the limit of 1000000
            txt | p cnf 3 1 / 1 2 0 | 'cnf' is not a graph
            txt | NAME : x / EDGE_WEIGHT_TYPE : EXPLICIT | TSPLIB
            txt | % made by hand / *vertices 2 / *arcs / 1 2 | Pajek
            xml | <?xml version='1.0'?><gexf><graph/></gexf> | GEXF
            csv | [PIPES] / P1 a b 100 | EPANET
            m | function mpc = case9 / mpc.bus = [ | MATPOWER
            shp | anything | Shapefile
            gpkg | anything | GeoPackage
            xls | <html xmlns:x='urn:schemas-microsoft-com:office:excel'> | save it as .xlsx
            json | {"type": "Topology", "arcs": []} | TopoJSON
            gml | <wfs:FeatureCollection xmlns:gml='http://www.opengis.net/gml'/> | Geography Markup
            """)
    void refusals(String extension, String text, String message) {
        assertThatThrownBy(() -> read(extension, text, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"0000270a00,Shapefile", "53514c69746520666f726d6174203300,GeoPackage", "d0cf11e0a1b11ae1,.xls"})
    void binaryFormatsAreNamedUnderAnyExtension(String start, String name) throws IOException {
        Path file = Files.write(folder.resolve("g.csv"), HexFormat.of().parseHex(start));
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContainingAll(name, "does not read");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            csv | a,b,2 / a,b,3 / a,b,4 | SUM | a-b:9
            csv | a,b,2 / b,a,3 | HEAVIEST | a-b:3
            csv | a,b,2 / b,a,2 | SUM | a-b:2
            csv | a,b,2 / b,a,2 / a,b,2 | SUM | a-b:6
            csv | a,b,2 / b,a,2 / a,b,2 / b,a,2 / b,c,1 | SUM | a-b:8 b-c:1
            csv | a,b,2 / b,a,2 / a,b,2 / b,a,2 / b,c,1 / c,b,1 | SUM | a-b:4 b-c:1
            dot | digraph { a -> b [weight=2]; a -> b [weight=3]; b -> a [weight=3]; b -> a [weight=2] } | SUM | a-b:5
            json | {'nodes': ['a', 'b'], 'adjacency': [[{'id': 'b'}, {'id': 'b'}], [{'id': 'a'}, {'id': 'a'}]]} | SUM | a-b:2
            """)
    void parallelEdges(String extension, String text, Repeated rule, String edges) {
        assertThat(Samples.edges(read(extension, text, ReadOptions.defaults().withRepeated(rule))
                        .instance()))
                .isEqualTo(edges);
    }

    @Test
    void parallelEdgesInAMirroredFormatStopACut() {
        LoadedInstance loaded = read("dot", "digraph { a -> b; b -> a; b -> a }", ReadOptions.defaults());
        assertThat(loaded.review(Model.defaults().withObjectives("cost"))).isEmpty();
        assertThatThrownBy(() -> loaded.review(Model.defaults().withObjectives("cut")))
                .hasMessageContaining("--repeated");
    }

    @Test
    void aFinerPrecisionTellsTwoDirectionsApart() {
        LoadedInstance loaded = read("csv", "a,b,2.00000002 / b,a,2.00000001", ReadOptions.defaults());
        assertThat(Samples.edges(loaded.instance())).isEqualTo("a-b:2.00000001");
        assertThatThrownBy(() -> loaded.review(Model.defaults().withPrecision(8)))
                .hasMessageContaining("--repeated");
    }

    @Test
    void zerosFollowTheFlagAndEspaliersOwnMatrixNeedsNone() {
        String text = ",a,b,c / a,0,0,1 / b,0,0,1 / c,1,1,0";
        Instance complete =
                read("csv", text, ReadOptions.defaults().withZeros(Zeros.EDGES)).instance();
        assertThat(Samples.edges(complete)).isEqualTo("a-b:0 a-c:1 b-c:1");
        assertThat(read("csv", text, ReadOptions.defaults()).warnings())
                .singleElement()
                .asString()
                .contains("--zeros edges");
        assertThat(Samples.edges(read(
                                "csv",
                                ",a,b,c / a,0,0,1 / b,,0,* / c,,2,0",
                                ReadOptions.defaults().withZeros(Zeros.GAPS))
                        .instance()))
                .isEqualTo("a-c:1 c-b:2");
        Path own = folder.resolve("own.matrix");
        InstanceFiles.write(complete, own);
        assertThat(InstanceFiles.read(own, ReadOptions.defaults()).instance()).isEqualTo(complete);
    }

    @Test
    void edgesInTheSameFileKeepItsOwnIds() {
        String text =
                "graph [ node [ id 1 code 2 ] node [ id 2 code 3 ] node [ id 3 code 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]";
        assertThat(Samples.edges(
                        read("gml", text, ReadOptions.defaults().withId("code")).instance()))
                .isEqualTo("2-3:1 3-1:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,POLYID / a,3 / b,1 / c,2 | 0 3 zones POLYID / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 2 | b-c:1 c-a:1
            name,POLYID / a,3 / b,1 / c,2 | 3 / 0 1 / 1 / 1 2 / 0 2 / 2 1 / 1 | a-b:1 b-c:1
            name,POLYID / a,3 / b,1 / c,2 | 3 / 3 1 / 2 / 2 2 / 1 3 / 1 1 / 2 | c-b:1 b-a:1
            id / 3 / 1 / 2 | 3 / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 2 | 1-2:1 2-3:1
            id / 3 / 1 / 2 | 3 / 0 1 / 1 / 1 2 / 0 2 / 2 1 / 1 | 3-1:1 1-2:1
            """)
    void aFileOfNeighboursMeansItsVariableOrIdsOrRows(String items, String neighbours, String edges) {
        Path gal = Samples.file(folder, "w.gal", neighbours.replace(" / ", "\n"));
        assertThat(Samples.edges(read("csv", items, ReadOptions.defaults().withEdges(gal))
                        .instance()))
                .isEqualTo(edges);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Player,Score / a,3 / b,3 / c,3",
                "Nr,Team / a,red / b,blue / c,red",
                "a,b / b,c",
                "name / a / b / c"
            })
    void anyTableCanBeJoinedCompletely(String text) {
        assertThat(Samples.edges(read("csv", text, ReadOptions.defaults().withConnect(Connection.parse("complete")))
                        .instance()))
                .isEqualTo("a-b:1 a-c:1 b-c:1");
    }

    @ParameterizedTest
    @CsvSource({
        "-87.6,41.8,-87.7,41.9,true",
        "41.8,-122.3,41.9,-122.4,true",
        "0.1,0.2,0.9,0.7,false",
        "500.5,40,510,41,false",
        "10,60,11,61,false"
    })
    void degreesAreRecognised(String x, String y, String otherX, String otherY, boolean degrees) {
        LoadedInstance loaded =
                read("csv", "id,x,y / a," + x + "," + y + " / b," + otherX + "," + otherY, ReadOptions.defaults());
        assertThat(String.join(" ", loaded.warnings()).contains("look like degrees"))
                .isEqualTo(degrees);
    }

    private LoadedInstance read(String extension, String text, ReadOptions options) {
        return InstanceFiles.read(Samples.file(folder, "g." + extension, text.replaceAll(" /( |$)", "\n")), options);
    }
}
