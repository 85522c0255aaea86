package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An HTTP response, read with the JDK's XML parser. */
record Answer(HttpResponse<byte[]> response) {
    int status() {
        return response.statusCode();
    }

    String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    String body() {
        return new String(response.body(), UTF_8);
    }

    List<String> lines() {
        assertThat(status()).as(body()).isEqualTo(200);
        return body().lines().toList();
    }

    String location() {
        assertThat(status()).as(body()).isEqualTo(303);
        return header("Location");
    }

    /** Returns the message of an error document that came with this status. */
    String error(int expectedStatus) {
        assertThat(status()).as(body()).isEqualTo(expectedStatus);
        assertThat(infos("QUERY_STATUS")).containsExactly("ERROR");
        return text("INFO");
    }

    List<String> infos(String name) {
        return elements("INFO").stream()
                .filter(info -> info.getAttribute("name").equals(name))
                .map(info -> info.getAttribute("value"))
                .toList();
    }

    String text(String element) {
        assertThat(texts(element)).as(body()).isNotEmpty();
        return texts(element).get(0);
    }

    List<String> texts(String element) {
        return elements(element).stream().map(Element::getTextContent).toList();
    }

    List<String> attributes(String element, String attribute) {
        return elements(element).stream()
                .map(each -> each.getAttribute(attribute))
                .toList();
    }

    private List<Element> elements(String name) {
        try {
            NodeList found = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(response.body()))
                    .getElementsByTagNameNS("*", name);
            return IntStream.range(0, found.getLength())
                    .mapToObj(i -> (Element) found.item(i))
                    .toList();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not XML: " + body(), e);
        }
    }
}
