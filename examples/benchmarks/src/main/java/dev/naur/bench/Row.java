package dev.naur.bench;

import java.util.List;

/** What can be asked for by name: the JVMs to time, and the figures to draw from them. */
record Row(String name, List<Fork> forks, Figures figures) {
  interface Figures {
    List<Figure> from(Results results) throws Exception;
  }
}
