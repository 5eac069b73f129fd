package org.moldable.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moldable.io.InputException;
import org.moldable.io.InstanceReader;
import org.moldable.io.ReadOptions;
import org.moldable.io.input.Numbers;
import org.moldable.model.Instance;

class XlsxReaderTest {
  private static final ReadOptions NONE = ReadOptions.defaults();

  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", "1.0")) {
      content.accept(workbook);
    }
    return out.toByteArray();
  }

  /** Fills a new sheet from B3 on. A cell that starts with ' is text, as a spreadsheet has it. */
  private static Worksheet sheet(Workbook workbook, String name, String table) {
    Worksheet sheet = workbook.newWorksheet(name);
    List<String> lines = table.lines().toList();
    for (int r = 0; r < lines.size(); r++) {
      String[] cells = lines.get(r).split(";", -1);
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("[\\d.]+")) {
          sheet.value(r + 2, c + 1, Double.parseDouble(cells[c]));
        } else if (!cells[c].isEmpty()) {
          sheet.value(r + 2, c + 1, cells[c].replaceFirst("^'", ""));
        }
      }
    }
    return sheet;
  }

  private static String jobs(byte[] file, ReadOptions options) {
    Instance instance =
        InstanceReader.read(new ByteArrayInputStream(file), "f.xlsx", options).instance();
    StringJoiner text = new StringJoiner(" ");
    for (int j = 0; j < instance.size(); j++) {
      text.add(instance.id(j));
      for (int k : instance.job(j).steps(instance.machines()).orElseThrow()) {
        text.add(k + ":" + Numbers.exact(instance.time(j, k)));
      }
    }
    return text.toString();
  }

  @Test
  void aCalculationBesideTheFirstRowHidesNoHeader() throws IOException {
    byte[] file = workbook(book -> sheet(book, "s", "threads;blur;sharpen\n1;9;4;;2.25\n2;5;3"));
    assertThat(jobs(file, NONE)).isEqualTo("blur 1:9 2:5 sharpen 1:4 2:3");
  }

  @Property(tries = 25, seed = "1")
  void randomTablesAreReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringJoiner wide = new StringJoiner("\n").add("Timings\n\njob;1;4");
    StringJoiner tall = new StringJoiner("\n").add("cores;time;job");
    StringJoiner expected = new StringJoiner(" ");
    for (int j = random.nextInt(30); j >= 0; j--) {
      String fast = Numbers.exact(random.nextInt(9999) / 1000.0);
      String slow = Numbers.exact(10 + random.nextDouble());
      wide.add("é" + j + ";" + slow + ";" + fast);
      tall.add("4;" + fast + ";é" + j).add("1;" + slow + ";é" + j);
      expected.add("é" + j + " 1:" + slow + " 4:" + fast);
    }
    for (StringJoiner table : List.of(wide, tall)) {
      assertThat(jobs(workbook(book -> sheet(book, "S", table.toString())), NONE))
          .isEqualTo(expected.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[h]:mm:ss|129600",
        "h:mm|129600",
        "mm:ss.0|129600",
        "d \"days\" h:mm|129600",
        "0.00|1.5",
        "0.0 \"min\"|90",
        "#,##0.0;[Red]-0.0|1.5",
        "0.0E+00|1.5"
      })
  void theFormatTellsWhatANumberIs(String format, String time) throws IOException {
    byte[] file =
        workbook(book -> sheet(book, "S", "job;1\na;1.5").style(3, 2).format(format).set());
    assertThat(jobs(file, NONE)).isEqualTo("a 1:" + time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-mm-dd", "d-mmm", "m/d/yy h:mm", "0%"})
  void aDateOrAShareIsNoTime(String format) throws IOException {
    byte[] file =
        workbook(book -> sheet(book, "S", "job;1\na;45000").style(3, 2).format(format).set());
    assertThatThrownBy(() -> jobs(file, NONE))
        .hasMessageContainingAll("line 4", "which is no time");
  }

  @Test
  void numbersAreExactWhateverTheTextBesideThem() throws IOException {
    assertThat(jobs(workbook(book -> sheet(book, "S", "job;1\na;1.625\nb;'2,5\nc;990")), NONE))
        .isEqualTo("a 1:1.625 b 1:2.5 c 1:990");
  }

  @Test
  void aFormulaWithoutAValueIsNoEmptyCell() throws IOException {
    byte[] file = workbook(book -> sheet(book, "S", "job;1;2\na;8").formula(3, 3, "C4/2"));
    assertThatThrownBy(() -> jobs(file, NONE)).hasMessageContaining("'=C4/2', which is no time");
  }

  @Test
  void theOnlySheetOfTimesIsRead() throws IOException {
    byte[] file =
        workbook(
            book -> {
              sheet(book, "About", "Author;Purpose\nKim;Timings");
              sheet(book, "Old", "job;1\nx;1").setVisibilityState(VisibilityState.HIDDEN);
              sheet(book, "Speedup", "job;1;2\na;1;1.6");
              sheet(
                  book,
                  "Slurm",
                  "JobID;JobName;NCPUS;Elapsed;State\n7;a;2;00:00:05;COMPLETED\n7;srun;2;00:00:04;COMPLETED");
            });
    assertThat(jobs(file, NONE)).isEqualTo("a 2:5");
    assertThat(jobs(file, NONE.withSheet("old"))).isEqualTo("x 1:1");
  }

  @Test
  void theUserChoosesAmongSeveral() throws IOException {
    byte[] file =
        workbook(
            book -> {
              sheet(book, "May", "job;1\na;8");
              sheet(book, "New run", "job;1\na;-");
            });
    assertThatThrownBy(() -> jobs(file, NONE))
        .hasMessageEndingWith("--sheet May or --sheet 'New run'");
    assertThatThrownBy(() -> jobs(file, NONE.withSheet("June")))
        .hasMessageEndingWith("'May', 'New run'");
    assertThatThrownBy(() -> jobs(file, NONE.withSheet("New run")))
        .hasMessageStartingWith("f.xlsx (sheet 'New run'), line 4");
    assertThat(jobs(file, NONE.withSheet("1"))).isEqualTo("a 1:8");
  }

  private static byte[] zip(String name, int statedSize) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(" ".repeat(1000).getBytes(UTF_8));
    }
    ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int directory = bytes.getInt(bytes.limit() - 6);
    return bytes.putInt(directory + 24, statedSize).array();
  }

  @Test
  void tablesBelowEachOtherAreChosenAfterAColon() throws IOException {
    byte[] file = workbook(book -> sheet(book, "May", "job;1;2\na;8;5\n\njob;4;8\nb;3;2"));
    assertThatThrownBy(() -> jobs(file, NONE))
        .hasMessageContaining("--sheet May:1 to read the first, or --sheet May:2");
    assertThat(jobs(file, NONE.withSheet("May:1"))).isEqualTo("a 1:8 2:5");
    assertThat(jobs(file, NONE.withSheet("May:2"))).isEqualTo("b 4:3 8:2");
  }

  @Test
  void refusesWhatIsNoWorkbookOrTooLarge() throws IOException {
    byte[] whole = workbook(book -> sheet(book, "S", "job;1\na;8"));
    assertThatThrownBy(() -> jobs(Arrays.copyOf(whole, whole.length - 30), NONE))
        .hasMessageContaining("cut off or damaged");
    assertThatThrownBy(() -> jobs(zip("content.xml", 1000), NONE))
        .hasMessageContaining("no xlsx workbook");
    assertThatThrownBy(() -> jobs(zip("xl/workbook.xml", (1 << 30) + 1), NONE))
        .hasMessageContaining("limit of 1 GiB");
    assertThatThrownBy(() -> jobs(zip("xl/workbook.xml", 10), NONE))
        .hasMessageContaining("not what the archive's directory says");
    assertThatThrownBy(() -> jobs(zip("xl/workbook.xml", 1000), NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}
