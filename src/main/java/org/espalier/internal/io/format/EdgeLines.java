package org.espalier.internal.io.format;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;

/**
 * An edge list without what NetworkX allows after an edge, and no table does: a dictionary of attributes, and a comment.
 *
 * @param table the rest of each line
 * @param dictionaries the text of each dictionary, by its line
 */
record EdgeLines(Table table, Map<Integer, String> dictionaries) {
    private static final String NAME = "[^\\s,;|]++";
    private static final String WEIGHT = "[-+.\\d][-+.,\\deE]*+";
    private static final Pattern SPACED = Pattern.compile(NAME + " ++" + NAME + " ++\\d++(,\\d++)?");
    private static final Pattern COMMENTED = Pattern.compile("(" + NAME + "[ \\t]++" + NAME + "(?:[ \\t]++" + WEIGHT
            + "[ \\t]*+|[ \\t]++)|" + "[^,;|\"]++[,;|][^,;|\"]++[,;|][-+.\\deE]++ ++)#.*");
    private static final Pattern WITH_DICTIONARY =
            Pattern.compile("([^{]*[^{\\s,;|])\\s*?([\\s,;|]) *(\\{\\s*(?:u?['\"}].*|\\d+:.*))");
    private static final Pattern TUPLES = Pattern.compile("(\\([^()\"]*\\))([\\s,;|])(\\([^()\"]*\\))");
    private static final Pattern BARE_TUPLES =
            Pattern.compile("\\([^()\"]*,[^()\"]*\\)([ ,])\\([^()\"]*\\)(\\1[-+.\\deE]++)?");

    /** @param named whether the extension or a flag says that the file is an edge list */
    static EdgeLines read(Source source, Set<String> headers, boolean named) {
        List<String> sample = sample(source.text());
        Optional<Matcher> dictionary = sample.stream()
                .limit(2)
                .map(WITH_DICTIONARY::matcher)
                .filter(Matcher::matches)
                .findFirst();
        if (dictionary.isPresent()) {
            char separator = dictionary.get().group(2).charAt(0);
            // In a table with more columns, a dictionary is just a cell.
            if (Table.read(Source.of(source.name(), quoteTuples(dictionary.get().group(1))), separator)
                                    .rows()
                                    .get(0)
                                    .width()
                            == 2
                    && (named || WITH_DICTIONARY.matcher(sample.get(0)).matches())) {
                return withDictionaries(source, separator);
            }
        }
        if (!sample.isEmpty()
                && sample.stream().allMatch(line -> BARE_TUPLES.matcher(line).matches())) {
            Source quoted = rewritten(source, line -> TUPLES.matcher(line).replaceFirst("\"$1\"$2\"$3\""));
            return new EdgeLines(
                    Table.read(quoted, sample.get(0).charAt(sample.get(0).indexOf(')') + 1)), Map.of());
        }
        // In a table, "Main St #3" is a name.
        boolean cells =
                ",;|\t".chars().anyMatch(separator -> sample.stream().allMatch(line -> line.indexOf(separator) >= 0));
        boolean comments = source.text().contains("#") && (named || !cells) && !TableGraph.isOwnEdgeList(source);
        Source bare = comments ? rewritten(source, EdgeLines::withoutComment) : source;
        // The comma in "a b 2,5" separates no cells.
        boolean spaced = sample(bare.text()).stream()
                .allMatch(line -> SPACED.matcher(line).matches());
        return new EdgeLines(spaced ? Table.read(bare, ' ') : Table.read(bare, headers), Map.of());
    }

    private static EdgeLines withDictionaries(Source source, char separator) {
        Map<Integer, String> dictionaries = new HashMap<>();
        StringBuilder rest = new StringBuilder();
        int number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String line = Names.trim(lines.next());
            Matcher parts = WITH_DICTIONARY.matcher(line);
            number++;
            if (parts.matches() && !line.startsWith("#")) {
                dictionaries.put(number, parts.group(3));
                rest.append(quoteTuples(parts.group(1)));
            } else if (!line.startsWith("#")) {
                rest.append(withoutComment(line));
            }
            rest.append('\n');
        }
        return new EdgeLines(
                Table.read(new Source(source.name(), rest.toString(), source.encodingGuessed()), separator),
                dictionaries);
    }

    /** NetworkX writes the nodes of a grid as "(0, 1)", without quotes. */
    private static String quoteTuples(String ends) {
        Matcher tuples = TUPLES.matcher(ends);
        return tuples.matches() ? tuples.replaceFirst("\"$1\"$2\"$3\"") : ends;
    }

    private static String withoutComment(String line) {
        Matcher commented = line.contains("#") ? COMMENTED.matcher(line.strip()) : null;
        if (commented == null || !commented.matches()) {
            return line;
        }
        // Between tabs or commas, "Ward #3" is a name: the cells go on after it, or it is the second of two.
        String edge = commented.group(1).strip();
        String comment = line.strip().substring(commented.end(1));
        boolean inName = comment.matches("#\\S[^\\t,;|]*[\\t,;|].*")
                || (line.contains("\t") && edge.contains(" "))
                || (edge.matches("[^\\t]+\\t[^\\t]+") && commented.group(1).endsWith(" ") && !comment.startsWith("# "));
        return inName ? line : edge;
    }

    private static Source rewritten(Source source, UnaryOperator<String> change) {
        List<String> lines = source.text().lines().toList();
        List<String> changed = lines.stream().map(change).toList();
        return changed.equals(lines)
                ? source
                : new Source(source.name(), String.join("\n", changed), source.encodingGuessed());
    }

    private static List<String> sample(String text) {
        return text.lines()
                .map(Names::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(Table.SAMPLE)
                .toList();
    }
}
