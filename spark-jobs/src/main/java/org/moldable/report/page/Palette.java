package org.moldable.report.page;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.moldable.report.data.AlgorithmVariant;

/** Which colour and marker each variant has. Of many variants, only the leading ones get any. */
final class Palette {
  static final int GREY = -1;

  /** As many as {@code charts.js} has colours. */
  static final int STYLES = 13;

  static final int STYLES_AMONG_MANY = 8;

  /** These have the same style in every report. Any other takes the first one that is free. */
  private static final List<String> BUILT_IN =
      List.of(
          "refined",
          "jansen-ohnesorge",
          "ludwig-tiwari",
          "wu-zhang-chen",
          "mounie-rapine-trystram",
          "jansen-land",
          "grage-jansen-ohnesorge",
          "jansen-land-fptas",
          "grage-fptas",
          "exact",
          "exact-contiguous");

  private final Map<Integer, Integer> styles = new HashMap<>();

  /** Takes all variants of the report, and the positions of some from the best to the worst. */
  Palette(List<AlgorithmVariant> variants, List<Integer> ranked) {
    List<Integer> styled =
        variants.size() <= STYLES
            ? IntStream.range(0, variants.size()).boxed().toList()
            : leading(variants, ranked);
    for (int variant : styled) {
      int own = BUILT_IN.indexOf(variants.get(variant).algorithm());
      if (own >= 0 && !styles.containsValue(own)) {
        styles.put(variant, own);
      }
    }
    for (int variant : styled) {
      for (int style = 0; !styles.containsKey(variant); style++) {
        if (!styles.containsValue(style)) {
          styles.put(variant, style);
        }
      }
    }
  }

  /** Returns the best three, then the best of each algorithm, then the next best. */
  private static List<Integer> leading(List<AlgorithmVariant> variants, List<Integer> ranked) {
    Set<Integer> leading = new LinkedHashSet<>(ranked.subList(0, Math.min(3, ranked.size())));
    Set<String> algorithms = new HashSet<>();
    for (int variant : ranked) {
      if (algorithms.add(variants.get(variant).algorithm())) {
        leading.add(variant);
      }
    }
    leading.addAll(ranked);
    return leading.stream().limit(STYLES_AMONG_MANY).toList();
  }

  int style(int variant) {
    return styles.getOrDefault(variant, GREY);
  }
}
