package org.gaiasel.adql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gaiasel.adql.syntax.Dialect;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The IVOA's syntax cases for ADQL 2.1. */
class CorpusTest {
    private record Case(String adql, boolean isValid, Set<String> declaredFunctions) {}

    @TestFactory
    Stream<DynamicTest> everyCaseIsJudgedAsTheCorpusJudgesIt() throws Exception {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Outside.shared("adql-corpus"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                cases.addAll(read(file));
            }
        }
        assertThat(cases).hasSize(196);
        return DynamicTest.stream(cases.stream(), Case::adql, given -> {
            if (given.isValid()) {
                Adql.checkSyntax(given.adql(), Dialect.STRICT, given.declaredFunctions());
                Adql.checkSyntax(given.adql(), Dialect.EXTENDED, given.declaredFunctions());
            } else {
                assertThatThrownBy(() -> Adql.checkSyntax(given.adql(), Dialect.STRICT, given.declaredFunctions()))
                        .as("%s", given.adql())
                        .isInstanceOf(AdqlException.class);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT CASE WHEN a > 1 THEN 1 END FROM t",
                "SELECT a FROM t;",
                "SELECT 1",
                "SELECT size FROM t",
                "SELECT a > 1 FROM t",
                "SELECT a FROM t WHERE flag",
                "SELECT a FROM t WHERE flag = TRUE",
                "SELECT (SELECT MAX(a) FROM u) FROM t",
                "SELECT a FROM t CROSS JOIN u",
                "SELECT a FROM (SELECT a FROM t)",
                "SELECT a FROM t ORDER BY a NULLS LAST",
                "SELECT CAST(a AS DOUBLE) FROM t"
            })
    void strictModeRefusesEachExtension(String adql) {
        Adql.checkSyntax(adql, Dialect.EXTENDED, Set.of());
        assertThatThrownBy(() -> Adql.checkSyntax(adql, Dialect.STRICT, Set.of()))
                .hasMessageContaining("ADQL 2.1 does not allow");
    }

    private static List<Case> read(Path file) throws IOException, ParserConfigurationException, SAXException {
        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        Set<String> functions = elements(root, "form")
                .map(form -> form.getTextContent().strip().replaceAll("(?s)\\s*\\(.*", ""))
                .collect(Collectors.toSet());
        return elements(root, "adql")
                .map(adql -> new Case(
                        adql.getTextContent(), adql.getAttribute("valid").equals("true"), functions))
                .toList();
    }

    private static Stream<Element> elements(Element root, String name) {
        NodeList found = root.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
