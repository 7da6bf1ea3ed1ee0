package dev.naur.processor;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.StandardLocation;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads the pages of grammars. */
final class Pages {
  private Pages() {}

  static String text(Compilation compilation, String path) throws IOException {
    if (!compilation.errors().isEmpty()) {
      throw new AssertionError(Javac.said(compilation.errors()));
    }
    try (InputStream in =
        compilation
            .generatedFile(StandardLocation.SOURCE_OUTPUT, path)
            .orElseThrow()
            .openInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The page of an interface {@code G}, which must be well-formed. */
  static Node of(String source) throws IOException, ParserConfigurationException, SAXException {
    return of(new Javac(), source);
  }

  static Node of(Javac javac, String source)
      throws IOException, ParserConfigurationException, SAXException {
    Compilation compilation =
        javac.source("p.G", source).options("-Anaur.docs=true", "-proc:only").compile();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text(compilation, "p/G.html"))));
  }

  static List<Node> nodes(Node from, String path) throws XPathExpressionException {
    NodeList found =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, from, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
  }

  static List<String> texts(Node from, String path) throws XPathExpressionException {
    return nodes(from, path).stream().map(Node::getTextContent).toList();
  }
}
