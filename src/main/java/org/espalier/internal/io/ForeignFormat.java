package org.espalier.internal.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** Well-known formats that are not read. Each is named, with a way to convert it, since as a table it could be misread. */
enum ForeignFormat {
    TSPLIB(
            "a TSPLIB file",
            "tsp atsp vrp",
            "(?im)^\\s*(EDGE_WEIGHT_TYPE\\s*:|(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\\s*:?\\s*$)",
            "put the lines of its NODE_COORD_SECTION under the header 'id x y' in a .txt file, or save its weights as a full .matrix"),
    PAJEK(
            "a Pajek file",
            "paj",
            "(?im)^\\s*\\*vertices\\s+\\d",
            "convert it with NetworkX: nx.write_graphml(nx.read_pajek('in.net'), 'out.graphml'), or export GraphML from Gephi"),
    GEXF("a GEXF file", "gexf", "(?s)\\A\\s*<.*<gexf\\b|\\A\\s*<gexf\\b", "export it from Gephi as GraphML"),
    EPANET(
            "an EPANET or SWMM network",
            "",
            "(?im)^\\s*\\[(JUNCTIONS|PIPES|RESERVOIRS|TANKS|CONDUITS)]\\s*(;.*)?$",
            "save the start node, end node and length of its pipes, pumps and valves as a table with the header from,to,length"),
    MATPOWER(
            "a MATPOWER case",
            "",
            "(?m)^\\s*(function\\s+mpc\\s*=|mpc\\.(bus|branch|version|baseMVA)\\s*=)",
            "save the first two columns of mpc.branch as an edge list, as with writematrix(mpc.branch(:, 1:2), 'lines.csv')"),
    UCINET("a UCINET DL file", "", "(?i)\\A\\s*dl[\\s,]+n\\s*=", "open it in Gephi, and export it as GraphML"),
    ADJACENCY_LIST(
            "an adjacency list",
            "adjlist",
            "\\A#.*\\R# GMT \\w{3} \\w{3} .*\\R#",
            "convert it with NetworkX: nx.write_graphml(nx.read_adjlist('in.adjlist'), 'out.graphml'), or with read_multiline_adjlist if it has a line for each neighbour"),
    GEOJSON_SEQUENCE(
            "a sequence of GeoJSON features", "geojsonl geojsons", "", ForeignFormat.BY_GDAL + "zones.geojsonl"),
    SHAPEFILE("part of a Shapefile", "shp shx dbf prj", "", ForeignFormat.BY_GDAL + "zones.shp"),
    GEOPACKAGE("a GeoPackage or another SQLite database", "gpkg", "", ForeignFormat.BY_GDAL + "zones.gpkg"),
    KML("a KML map", "kml kmz", "(?s)\\A\\s*(<.*)?<kml\\b", ForeignFormat.BY_GDAL + "zones.kml"),
    GEOGRAPHY_MARKUP(
            "a map in the Geography Markup Language",
            "",
            "(?s)\\A\\s*<.*opengis\\.net/gml",
            ForeignFormat.BY_GDAL + "zones.gml"),
    TOPOJSON(
            "a TopoJSON map",
            "topojson",
            "\\A\\s*\\{\\s*\"type\"\\s*:\\s*\"Topology\"",
            ForeignFormat.BY_GDAL + "zones.topojson"),
    ESRI_JSON(
            "a map in Esri's JSON",
            "",
            "(?s)\\A\\s*\\{.*\"geometryType\"\\s*:\\s*\"esriGeometry",
            ForeignFormat.BY_GDAL + "zones.json"),
    XLS(
            "an old Excel workbook (.xls), or one with a password",
            "",
            "(?is)\\A\\s*<.*urn:schemas-microsoft-com:office:(spreadsheet|excel)",
            "open it in a spreadsheet, and save it as .xlsx without a password, or as CSV"),
    OTHER_WORKBOOK("a workbook in another format than .xlsx", "ods xlsb numbers", "", "save it as .xlsx, or as CSV");

    private static final String BY_GDAL =
            "export the layer from QGIS as GeoJSON, or run: ogr2ogr -f GeoJSON zones.geojson ";
    private static final int SAMPLE = 4000;

    private final String description;
    private final String extensions;
    private final String signature;
    private final String remedy;

    /** An extension that people also give to plain tables, such as .net or .xls, is not listed: the contents decide. */
    ForeignFormat(String description, String extensions, String signature, String remedy) {
        this.description = description;
        this.extensions = extensions;
        this.signature = signature;
        this.remedy = remedy;
    }

    /** Refuses a file that its first bytes, or its extension, show to be one of these. */
    static void refuseBinary(Path file, byte[] bytes, boolean byExtension) {
        String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\0\0\47\n")) {
            throw SHAPEFILE.refusal(file);
        }
        if (start.startsWith("SQLite format 3\0")) {
            throw GEOPACKAGE.refusal(file);
        }
        if (start.startsWith("\u00d0\u00cf\21\u00e0")) {
            throw XLS.refusal(file);
        }
        String extension = OutputFile.extension(file);
        for (ForeignFormat format : values()) {
            if (byExtension
                    && !extension.isEmpty()
                    && (" " + format.extensions + " ").contains(" " + extension + " ")) {
                throw format.refusal(file);
            }
        }
        if (Contents.zipNames(bytes, ".shp")) {
            throw new InputException(
                    file + ": this is a Shapefile in an archive, which Espalier does not read; unpack it, and "
                            + SHAPEFILE.remedy);
        }
    }

    /** Refuses a text that starts as one of these does. */
    static void refuseText(Path file, Source source) {
        String start = source.text().substring(0, Math.min(source.text().length(), SAMPLE));
        // The files that are read most often cannot be any of them, and need not wait for the patterns.
        if (source.firstCharacter() == '{'
                ? !start.contains("Topology") && !start.contains("esri")
                : start.contains("<graphml")) {
            return;
        }
        for (ForeignFormat format : values()) {
            if (!format.signature.isEmpty()
                    && Pattern.compile(format.signature).matcher(start).find()) {
                throw format.refusal(file);
            }
        }
    }

    private InputException refusal(Path file) {
        return new InputException(file + ": this is " + description + ", which Espalier does not read; " + remedy);
    }
}
