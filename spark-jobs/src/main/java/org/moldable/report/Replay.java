package org.moldable.report;

/** Writes the commands that replay the rows of a study's folder. */
record Replay(String folder) {
  String command(String instance, String algorithm) {
    return ("moldable replay " + Text.shell(folder.startsWith("-") ? "./" + folder : folder))
        + (" " + Text.shell(instance) + " --algorithm " + Text.shell(algorithm));
  }
}
