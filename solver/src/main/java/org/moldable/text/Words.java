package org.moldable.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Puts users' text and numbers into messages, terminals and spreadsheets. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;
  private static final MathContext DIGITS = new MathContext(10);

  private Words() {}

  /** Returns text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + printable(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Spells out line breaks and the other characters that a terminal would obey. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (c == '\t') {
        safe.append("\\t");
      } else if (Character.isISOControl(c)) {
        safe.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Puts an apostrophe before text that a spreadsheet could run as a formula. */
  public static String inert(String text) {
    String bare = text.stripLeading();
    boolean formula =
        text.startsWith("\t")
            || text.startsWith("\r")
            || (!bare.isEmpty() && "=+-@\uFF1D\uFF0B\uFF0D\uFF20".indexOf(bare.charAt(0)) >= 0);
    return formula ? "'" + text : text;
  }

  /** Returns a count with its noun, such as {@code 1 job} or {@code 2 jobs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a finite number to ten digits, which hides the noise of sums. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
    return plain ? rounded.toPlainString() : rounded.toString();
  }
}
