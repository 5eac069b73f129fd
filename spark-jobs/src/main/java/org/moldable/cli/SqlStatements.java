package org.moldable.cli;

import java.util.ArrayList;
import java.util.List;

/** Cuts SQL text into statements, at semicolons outside quotes and comments. */
final class SqlStatements {
  private String rest = "";

  /** Returns all statements of a text. The last needs no semicolon. */
  static List<String> split(String text) {
    SqlStatements statements = new SqlStatements();
    List<String> all = new ArrayList<>(statements.add(text));
    all.addAll(statements.finish());
    return all;
  }

  /** Takes the next line, and returns the statements that it ends. */
  List<String> add(String line) {
    List<String> complete = new ArrayList<>();
    String text = rest + line + "\n";
    int start = -1;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = endOfToken(text, at);
      if (c == ';') {
        if (start >= 0) {
          complete.add(text.substring(start, at));
        }
        start = -1;
      } else if (start < 0 && (end < 0 || !(Character.isWhitespace(c) || isComment(text, at)))) {
        start = at;
      }
      at = end < 0 ? text.length() : end;
    }
    rest = start < 0 ? "" : text.substring(start);
    return complete;
  }

  /** Returns whether a statement has begun and not ended. */
  boolean isOpen() {
    return !rest.isEmpty();
  }

  /** Returns the statement that lacks its semicolon, if there is one, and forgets it. */
  List<String> finish() {
    List<String> last = isOpen() ? List.of(rest.strip()) : List.of();
    rest = "";
    return last;
  }

  private static boolean isComment(String text, int at) {
    return text.startsWith("--", at) || text.startsWith("/*", at);
  }

  /** Returns where a comment, a quotation or a single character ends; -1 if it is left open. */
  private static int endOfToken(String text, int at) {
    if (isComment(text, at)) {
      String closer = text.charAt(at) == '-' ? "\n" : "*/";
      int close = text.indexOf(closer, at + 2);
      return close < 0 ? -1 : close + closer.length();
    }
    char quote = text.charAt(at);
    if ("'\"`".indexOf(quote) < 0) {
      return at + 1;
    }
    for (int i = at + 1; i < text.length(); i++) {
      if (text.charAt(i) == quote) {
        return i + 1;
      }
      if (text.charAt(i) == '\\' && quote != '`') {
        i++;
      }
    }
    return -1;
  }
}
