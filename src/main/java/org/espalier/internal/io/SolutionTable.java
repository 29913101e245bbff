package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.io.syntax.WorkbookReader;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Instance;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Solutions as a table with a row for each item, or as a METIS part file. */
final class SolutionTable {
    private static final List<String> ITEM =
            Stream.concat(Stream.of("item"), Role.ID.keys(true).stream()).toList();
    private static final List<String> CLUSTER = List.of(
            "cluster",
            "clusterid",
            "part",
            "partition",
            "group",
            "district",
            "community",
            "modularityclass",
            "zone",
            "region",
            "assignment");
    private static final List<String> FURTHER = List.of("point", "layer", "root", "linkto");

    private static final Set<String> KNOWN =
            Stream.of(ITEM, CLUSTER, FURTHER).flatMap(List::stream).collect(Collectors.toUnmodifiableSet());
    private static final Pattern NO_VALUE = Pattern.compile("(?i)nan|n/a|#n/a|#[a-z/0]+[!?]");

    private final Table table;
    private final Function<Value, String> idOf;
    private final List<String> header;
    private final Map<String, List<String>> members = new LinkedHashMap<>();
    private final Map<String, String> layers = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Set<String> roots = new LinkedHashSet<>();

    private SolutionTable(Table table, List<String> header, Function<Value, String> idOf) {
        this.table = table;
        this.header = header;
        this.idOf = idOf;
    }

    static List<Solution> read(
            Source source, @Nullable Instance instance, Function<Value, String> idOf, Consumer<String> warnings) {
        return read(Table.read(source, KNOWN), instance, idOf, warnings);
    }

    /** Reads a workbook's only sheet, or the only one with a column of clusters. */
    static List<Solution> read(
            List<WorkbookReader.Sheet> sheets,
            @Nullable Instance instance,
            Function<Value, String> idOf,
            Consumer<String> warnings) {
        List<WorkbookReader.Sheet> found = sheets.stream()
                .filter(sheet ->
                        sheets.size() == 1 || (!sheet.hidden() && sheet.table().headerAmong(Set.copyOf(CLUSTER)) >= 0))
                .toList();
        if (found.size() != 1) {
            throw sheets.get(0)
                    .table()
                    .source()
                    .error("cannot tell which sheet holds the solution; put the header item,cluster on exactly one");
        }
        found.get(0).warnings().forEach(warnings);
        return read(found.get(0).table(), instance, idOf, warnings);
    }

    private static List<Solution> read(
            Table table, @Nullable Instance instance, Function<Value, String> idOf, Consumer<String> warnings) {
        ClusterNames names = new ClusterNames();
        List<Solution> solutions = read(table, instance, idOf, names);
        names.warning().ifPresent(warning -> warnings.accept(table.source().at(0, warning)));
        return solutions;
    }

    private static List<Solution> read(
            Table table, @Nullable Instance instance, Function<Value, String> idOf, ClusterNames names) {
        Source source = table.source();
        List<Row> rows = table.rows().stream().filter(row -> !row.isComment()).toList();
        if (rows.stream().allMatch(row -> row.width() == 1)) {
            return List.of(parts(table, rows, instance, names));
        }
        Row head = header(table, KNOWN, instance);
        List<String> keys =
                head == null ? List.of() : head.cells().stream().map(Names::key).toList();
        List<Row> body = head == null
                ? rows.stream()
                        .dropWhile(row -> row.filled() == 1 && !namesItem(row, instance))
                        .toList()
                : rows.stream()
                        .filter(row -> row.line() > head.line() && !row.cells().equals(head.cells()))
                        .toList();
        List<String> columns =
                column(keys, ITEM) >= 0 && column(keys, CLUSTER) >= 0 ? keys : twoColumns(source, keys, body);
        Map<String, SolutionTable> points = new LinkedHashMap<>();
        for (Row row : body) {
            table.requireWidth(row, columns.size());
            points.computeIfAbsent(
                            label(table.value(row, columns.indexOf("point"))),
                            point -> new SolutionTable(table, columns, idOf))
                    .add(row, names);
        }
        return points.values().stream().map(SolutionTable::solution).toList();
    }

    /** The row with known headers; or, in any language, a first row that names no item, and no cluster of another row. */
    private static @Nullable Row header(Table table, Set<String> known, @Nullable Instance instance) {
        int place = table.headerAmong(known);
        if (place >= 0) {
            Row row = table.rows().get(place);
            boolean hasBoth =
                    row.cells().stream().map(Names::key).filter(known::contains).count() > 1;
            if (hasBoth || (row.filled() > 1 && !namesItem(row, instance))) {
                return row;
            }
        }
        return table.rows().stream()
                .filter(row -> row.filled() > 1)
                .findFirst()
                .filter(first -> instance != null && !namesItem(first, instance) && !Numbers.isNumber(first.cell(1)))
                .filter(first -> table.rows().stream()
                                .filter(row -> row.cell(1).equals(first.cell(1)))
                                .count()
                        == 1)
                .orElse(null);
    }

    private static boolean namesItem(Row row, @Nullable Instance instance) {
        return instance != null && instance.indexOf(CsvWriter.unguard(row.cell(0))) >= 0;
    }

    /** Two columns can only be the item and its cluster, and a header that names one of them settles their order. */
    private static List<String> twoColumns(Source source, List<String> keys, List<Row> body) {
        if (body.stream().anyMatch(row -> row.width() > 2)) {
            throw source.error(
                    body.get(0).line(),
                    "cannot tell which columns hold the item and its cluster; put the header item,cluster above them");
        }
        return column(keys, CLUSTER) == 0 || column(keys, ITEM) == 1
                ? List.of("cluster", "item")
                : List.of("item", "cluster");
    }

    /** A cluster's name. 1 and 1.0 are one name, and what a spreadsheet shows for a failed look-up is none. */
    private static String label(Value cell) {
        String text = Numbers.withAsciiDigits(cell.text());
        if (NO_VALUE.matcher(text).matches()) {
            throw cell.error(Source.quote(text) + " stands for a missing value; give the cluster's name or number");
        }
        return text.replaceFirst("^([0-9]+)[.,]00?$", "$1");
    }

    private static Solution parts(Table table, List<Row> rows, @Nullable Instance instance, ClusterNames names) {
        Source source = table.source();
        if (instance == null) {
            throw source.error(
                    "a part file has no item names, and the instance is not known here; give an item,cluster table");
        }
        List<Row> labels =
                !rows.isEmpty() && CLUSTER.contains(Names.key(rows.get(0).cell(0)))
                        ? rows.subList(1, rows.size())
                        : rows;
        if (labels.size() != instance.items().size()) {
            throw source.error("the file has " + Words.count(labels.size(), "label") + ", and the instance has "
                    + Words.count(instance.items().size(), "item")
                    + "; give one label a line in the instance's order, or an item,cluster table");
        }
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            members.computeIfAbsent(names.of(label(table.value(labels.get(i), 0))), name -> new ArrayList<>())
                    .add(instance.items().get(i).id());
        }
        return SolutionFiles.partition(members);
    }

    private static int column(List<String> header, List<String> names) {
        return names.stream()
                .mapToInt(header::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private void add(Row row, ClusterNames names) {
        Value item = table.value(row, column(header, ITEM));
        String cluster = names.of(label(table.value(row, column(header, CLUSTER))));
        if (item.isBlank() || cluster.isEmpty()) {
            throw item.error("the row lacks its " + (cluster.isEmpty() ? "cluster" : "item")
                    + "; fill it in, or remove the row");
        }
        String id = idOf.apply(item);
        members.computeIfAbsent(cluster, name -> new ArrayList<>()).add(id);
        Value layer = table.value(row, header.indexOf("layer"));
        if (!layer.isBlank()
                && !layers.computeIfAbsent(cluster, name -> layer.text()).equals(layer.text())) {
            throw layer.error(
                    "the cluster " + Source.quote(cluster) + " is in two layers; give all its items the same layer");
        }
        if (table.value(row, header.indexOf("root")).truth()) {
            roots.add(cluster);
        }
        Value other = table.value(row, header.indexOf("linkto"));
        if (!other.isBlank()) {
            links.add(new Link(id, idOf.apply(other)));
        }
    }

    private Solution solution() {
        List<String> names = List.copyOf(members.keySet());
        List<Cluster> clusters = members.entrySet().stream()
                .map(cluster -> new Cluster(cluster.getValue(), layers.get(cluster.getKey())))
                .toList();
        return new Solution(clusters, links, roots.stream().map(names::indexOf).toList());
    }
}
