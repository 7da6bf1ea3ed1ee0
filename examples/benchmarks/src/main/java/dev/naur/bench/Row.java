package dev.naur.bench;

import java.util.List;

/**
 * What can be asked for by name: the JVMs to time, and the figures to draw from them.
 *
 * @param needs the forks whose grammars and inputs must be there, even if they are not timed
 */
record Row(String name, List<Fork> forks, List<Fork> needs, Figures figures) {
  interface Figures {
    List<Figure> from(Results results) throws Exception;
  }

  Row(String name, List<Fork> forks, Figures figures) {
    this(name, forks, forks, figures);
  }
}
