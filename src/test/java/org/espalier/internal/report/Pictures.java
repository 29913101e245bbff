package org.espalier.internal.report;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Makes results, and reads their pictures back with a strict XML parser. */
final class Pictures {
    private Pictures() {}

    static Result result(Problem problem, Status status, List<Point> points, List<Map<Criterion, BigDecimal>> bounds) {
        return new Result(
                problem.instance(), problem.model(), status, points, bounds, null, List.of(), "test", Duration.ZERO);
    }

    static Result solved(Problem problem) {
        List<Point> front = Exhaustive.front(problem);
        return result(problem, front.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, front, List.of());
    }

    /** Apart from its script, a page is well-formed XML too. */
    static Document parse(String markup) throws Exception {
        String xml = markup.replace("<!DOCTYPE html>", "").replaceFirst("(?s)<script>.*?</script>", "");
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static List<String> texts(Document document, String path) throws Exception {
        NodeList found =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }
}
