package org.moldable.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.moldable.chart.Spelling;
import org.moldable.report.data.PairedTest;
import org.moldable.report.data.Ranking;
import org.moldable.report.data.SweptValues;

/** The few lines with which the report opens: who is best, how surely, and with what exceptions. */
final class Findings {
  private static final int MOST_NAMED = 3;

  private final Comparison main;
  private final Ranking ranking;
  private final VariantNames names;
  private final List<Map.Entry<String, String>> headlines = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  /** Takes the comparison on all instances. */
  Findings(Comparison main) {
    this.main = main;
    ranking = main.ranking;
    names = main.names;
  }

  /** Takes the comparisons on parts of the instances, and at other values of ε. */
  void write(List<Comparison> others, HtmlPage page) {
    int best = main.best();
    if (best < 0) {
      headlines.add(
          Map.entry("No ranking", "no variant solved an instance and kept to true bounds"));
      page.finding(headlines, lines);
      return;
    }
    List<Integer> group = ranking.groupOf(best);
    lines.add(
        ("The makespans of rank 1 are on average "
                + Percent.of(main.of(best).gap())
                + "% above the ")
            + (main.reference() + ", on " + Spelling.count(main.of(best).instances(), "instance"))
            + (" (" + main.title + "). " + penalties(best) + lead(best, group)));
    frequentWinner(best, group).ifPresent(lines::add);
    exceptionsToRankOne(others);
    names.algorithms().forEach(algorithm -> bestSetting(algorithm, others));
    timeLimits(group);
    names.algorithms().forEach(this::versions);

    otherGroups();
    otherEpsilons(others);
    headlines.add(0, Map.entry(verdict(group), main.name(best)));
    page.finding(headlines, lines);
  }

  /** A mean with penalties in it is no mean of makespans. */
  private String penalties(int variant) {
    long unsolved = main.of(variant).rows.count() - main.of(variant).rows.solved();
    return unsolved == 0
        ? ""
        : "That counts " + Spelling.count(unsolved, "unsolved row") + " as 100% or more. ";
  }

  /** A few outliers or failures can cost the first rank of one that is better nearly everywhere. */
  private Optional<String> frequentWinner(int best, List<Integer> group) {
    for (int rival : group.subList(1, group.size())) {
      PairedTest test = ranking.test(rival, best);
      if (test.winsMostly()) {
        return Optional.of(
            ("But " + withNote(rival) + " beats it on " + Spelling.count(test.wins(), "instance"))
                + (" and loses on " + Spelling.count(test.losses()) + ", which is significant.")
                + " Its losses are larger, and so is its mean.");
      }
    }
    return Optional.empty();
  }

  private String withNote(int variant) {
    return main.name(variant) + main.note(variant);
  }

  private String verdict(List<Integer> group) {
    if (group.size() == 1) {
      return main.order.size() == 1 ? "The only " + names.noun() : "Ranked alone";
    }
    return "Best of " + Spelling.count(group.size(), names.noun()) + doubt(group);
  }

  /** Qualifies a headline about the first of some variants, if another is as good. */
  private String doubt(List<Integer> among) {
    int best = among.get(0);
    List<Integer> tied = ranking.tiedWith(best).stream().filter(among::contains).toList();
    if (tied.isEmpty()) {
      return "";
    }
    return tied.stream().allMatch(rival -> differOnlyInVersion(best, rival))
        ? ", its version perhaps by chance"
        : ", perhaps by chance";
  }

  private boolean differOnlyInVersion(int one, int other) {
    return names.variant(one).algorithm().equals(names.variant(other).algorithm())
        && names.settings(one).equals(names.settings(other));
  }

  /** Says how surely the first of some variants leads the others. */
  private String lead(int best, List<Integer> among) {
    if (among.size() == 1) {
      return "";
    }
    if (main.of(best).instances() == 1) {
      return "One instance allows no test.";
    }
    List<Integer> tied = new ArrayList<>(ranking.tiedWith(best));
    tied.retainAll(among);
    if (tied.isEmpty()) {
      return ("It is significantly better than "
              + (among.size() > 2 ? "all the others. Next is " : ""))
          + (withNote(among.get(1)) + ", " + margin(ranking.test(among.get(1), best)) + ".");
    }
    int rest = among.size() - 1 - tied.size();
    String rivals =
        tied.size() > 2
            ? "ranks " + some(tied.stream().map(main::rank).toList())
            : some(tied.stream().map(main::name).toList());
    return ("It is not significantly better than " + rivals)
        + (rest == 0 ? "." : ". It is significantly better than the other " + rest + ".");
  }

  /** Says by how much the first of a test is behind or ahead. */
  private static String margin(PairedTest test) {
    double half = test.halfInterval();
    return Percent.of(Math.abs(test.difference()))
        + (Double.isNaN(half) ? "" : " ± " + Percent.of(half))
        + (test.difference() < 0 ? " points ahead" : " points behind");
  }

  /** Lists the first few of some names. */
  static String some(List<String> names) {
    int before = Math.min(MOST_NAMED, names.size() - 1);
    int rest = names.size() - before;
    return (before == 0 ? "" : String.join(", ", names.subList(0, before)) + " and ")
        + (rest == 1 ? names.get(before) : rest + " more");
  }

  /** Returns an algorithm's variants in the first group, from the best to the worst. */
  private List<Integer> ranked(String algorithm) {
    return ranking.groups().get(0).stream().filter(names.variantsOf(algorithm)::contains).toList();
  }

  private void bestSetting(String algorithm, List<Comparison> others) {
    List<Integer> own = ranked(algorithm);
    if (own.size() > 1 && own.get(0) != main.best() && !names.swept(algorithm).isEmpty()) {
      int best = own.get(0);
      headlines.add(Map.entry("Best setting of " + algorithm + doubt(own), main.name(best)));
      List<String> sentences = new ArrayList<>();
      sentences.add(
          ("The best setting of " + algorithm + " has rank " + main.rank(best))
              + (", with " + Percent.of(main.of(best).gap()) + "%. ")
              + (penalties(best) + lead(best, own)));
      frequentWinner(best, own).ifPresent(sentences::add);
      sentences.addAll(exceptions(best, names.variantsOf(algorithm), others));
      lines.add(String.join(" ", sentences));
    }
  }

  /** More time is nearly always better, so each other limit has a best of its own. */
  private void timeLimits(List<Integer> group) {
    Map<String, List<Integer>> byLimit = new TreeMap<>(SweptValues.ORDER);
    for (int variant : group) {
      String limit = names.settings(variant).get(VariantNames.TIME_LIMIT);
      if (limit != null) {
        byLimit.computeIfAbsent(limit, unused -> new ArrayList<>()).add(variant);
      }
    }
    byLimit.values().removeIf(same -> same.size() == 1 || same.contains(main.best()));
    List<String> winners = new ArrayList<>();
    byLimit.forEach(
        (limit, same) ->
            winners.add(
                names.nameWithout(same.get(0), VariantNames.TIME_LIMIT) + " within " + limit));
    if (!winners.isEmpty()) {
      lines.add("At other time limits, the least gap is that of " + some(winners) + ".");
    }
  }

  private void otherEpsilons(List<Comparison> others) {
    List<String> absent =
        others.stream()
            .flatMap(other -> other.order.stream())
            .distinct()
            .filter(variant -> !main.order.contains(variant))
            .map(main::name)
            .toList();
    if (!absent.isEmpty()) {
      lines.add("The rows of " + some(absent) + " are at another ε, which the menu has.");
    }
  }

  /** Compares an algorithm's two latest versions, setting by setting. */
  private void versions(String algorithm) {
    List<String> versions = names.versions(algorithm);
    if (versions.size() < 2) {
      return;
    }
    List<PairedTest> tests = new ArrayList<>();
    for (int newer : ofVersion(algorithm, versions.get(0))) {
      for (int older : ofVersion(algorithm, versions.get(1))) {
        if (differOnlyInVersion(newer, older) && ranking.test(newer, older).instances() > 0) {
          tests.add(ranking.test(newer, older));
        }
      }
    }
    String latest = "The latest version of " + algorithm + ", @" + versions.get(0) + ", ";
    String older = "@" + versions.get(1);
    if (tests.isEmpty()) {
      lines.add(
          (latest + "shares no instance and setting with " + older + ", so the two cannot be")
              + (" compared. run --rerun " + algorithm + " solves the older rows again."));
    } else if (tests.size() == 1) {
      lines.add(latest + "is " + outcome(tests.get(0), older) + ".");
    } else {
      long better = tests.stream().filter(t -> t.isSignificant() && t.difference() < 0).count();
      long worse = tests.stream().filter(t -> t.isSignificant() && t.difference() > 0).count();
      lines.add(
          (latest + "is significantly " + (worse > better ? "worse" : "better") + " than " + older)
              + (" in " + orNone(Math.max(better, worse)) + " of " + tests.size() + " settings,")
              + (" and " + (worse > better ? "better" : "worse") + " in ")
              + (orNone(Math.min(better, worse)) + "." + bestOfLatest(algorithm)));
    }
  }

  private static String orNone(long count) {
    return count == 0 ? "none" : Spelling.count(count);
  }

  /** Where an older version leads, no headline says how to set the code that the user now has. */
  private String bestOfLatest(String algorithm) {
    List<Integer> own = ranked(algorithm);
    return own.stream()
        .filter(ofVersion(algorithm, names.versions(algorithm).get(0))::contains)
        .findFirst()
        .filter(best -> !best.equals(own.get(0)))
        .map(best -> " Its own best is " + main.name(best) + ", at rank " + main.rank(best) + ".")
        .orElse("");
  }

  private List<Integer> ofVersion(String algorithm, String version) {
    return names.variantsOf(algorithm).stream()
        .filter(variant -> names.variant(variant).version().equals(version))
        .toList();
  }

  private static String outcome(PairedTest test, String rival) {
    String on = " on " + Spelling.count(test.instances(), "shared instance");
    return test.isSignificant()
        ? margin(test)
            + (test.difference() < 0 ? " of " : " ")
            + rival
            + on
            + ", which is significant"
        : "not significantly different from " + rival + on;
  }

  private void exceptionsToRankOne(List<Comparison> others) {
    List<Integer> all = IntStream.range(0, names.variants().size()).boxed().toList();
    List<String> exceptions = exceptions(main.best(), all, others);
    lines.addAll(exceptions);
    if (exceptions.isEmpty() && !others.isEmpty() && main.order.size() > 1) {
      lines.add(
          "None has a significantly smaller mean than rank 1 on a part of the study that the menus"
              + " offer, given how many parts there are.");
    }
  }

  /** Names where a rival is better. Among many parts, some would show one by chance. */
  private List<String> exceptions(int best, List<Integer> rivals, List<Comparison> others) {
    Map<Integer, List<String>> places = new LinkedHashMap<>();
    for (Comparison other : others) {
      for (int rival : other.order) {
        if (rival != best && rivals.contains(rival) && !other.ranking.unranked().contains(rival)) {
          PairedTest test = other.ranking.test(rival, best);
          if (test.difference() < 0 && test.isSignificantAmong(others.size())) {
            places.computeIfAbsent(rival, unused -> new ArrayList<>()).add(other.title);
            break;
          }
        }
      }
    }
    List<String> exceptions = new ArrayList<>();
    places.forEach(
        (winner, where) ->
            exceptions.add(
                "But on " + some(where) + ", " + main.name(winner) + " is significantly better."));
    if (exceptions.size() > MOST_NAMED) {
      exceptions.subList(MOST_NAMED, exceptions.size()).clear();
      exceptions.add("Yet others are significantly better on further parts of the study.");
    }
    return exceptions;
  }

  private void otherGroups() {
    List<List<Integer>> groups = ranking.groups();
    for (List<Integer> group : groups.stream().skip(1).limit(MOST_NAMED).toList()) {
      int first = group.get(0);
      String instances = Spelling.count(main.of(first).instances()) + " of the instances";
      PairedTest test = ranking.test(first, main.best());
      lines.add(
          (group.size() == 1
                  ? main.name(first) + " ran on " + instances + ", and is ranked apart."
                  : ("On " + instances + ", " + main.name(first) + " is the best of another ")
                      + (group.size() + ". " + lead(first, group)))
              + (test.instances() == 0
                  ? " It shares none with " + main.name(main.best()) + "."
                  : " It is " + outcome(test, main.name(main.best())) + "."));
    }
    if (groups.size() > MOST_NAMED + 1) {
      lines.add("More variants ran on yet other instances. The matrix compares each pair.");
    }
  }
}
