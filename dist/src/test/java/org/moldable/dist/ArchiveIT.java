package org.moldable.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moldable.dist.Shell.Result;

/** The archive, unpacked into a path with spaces and started through two symbolic links. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    shell = new Shell(folder);
    shell.output(
        """
        mkdir 'my tools (new)' links
        tar xzf "$PROJECT/dist/target/moldable-VERSION.tar.gz" -C 'my tools (new)'
        ln -s 'my tools (new)/moldable-VERSION' home
        ln -s '../my tools (new)/moldable-VERSION/bin/moldable' links/first
        ln -s "$PWD/links/first" moldable
        """
            .replace("VERSION", Shell.VERSION));
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertThat(shell.run("./moldable --version"))
        .isEqualTo(new Result(0, "moldable " + Shell.VERSION + "\n", ""));
  }

  /** It needs a copy, since Java 17 archives no classes from a path with a space. */
  @Test
  void solvesWithClassesFromItsClassDataArchive() throws Exception {
    Assumptions.assumeTrue(System.getProperty("java.vm.info").contains("sharing"));
    assertThat(
            shell.output(
                """
                cp -R home/ plain
                JAVA_OPTS=-Xlog:class+load:file=loaded.txt plain/bin/moldable solve home/data/pipeline.csv
                grep ' org.moldable.model.Instance ' loaded.txt
                """))
        .contains("source: shared objects file");
  }

  @Test
  void runsTheQuickstart() throws Exception {
    assertThat(
            shell.output(
                """
                ./moldable run home/conf/quickstart.conf --out 'my results' \\
                  --set 'instances=[{family = uniform, jobs = 10, machines = 8, count = 5}]'
                """))
        .containsPattern("jansen-ohnesorge +uniform +5 ");
    assertThat(folder.resolve("my results/results"))
        .isDirectoryRecursivelyContaining("glob:**.parquet");
  }

  @Test
  void findsTheNativeLibraryOfTheExactSolver() throws Exception {
    assertThat(
            shell.output(
                "printf 'job,1,2\\na,4,3\\nb,3,2\\nc,3,2' | ./moldable solve - --algorithm exact"))
        .containsPattern("makespan +6\n");
  }

  @Test
  void opensAWorkbookWithTheRelocatedLibraries() throws Exception {
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String spreadsheet = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/></Types>"
                .formatted(spreadsheet),
            "xl/workbook.xml",
            "<workbook xmlns:r='%s'><sheets><sheet name='S' sheetId='1' r:id='s'/></sheets></workbook>"
                .formatted(office),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='s' Target='sheet.xml'/></Relationships>",
            "xl/sheet.xml",
            """
          <worksheet><sheetData>
          <row r='1'><c r='A1' t='str'><v>job</v></c><c r='B1'><v>1</v></c></row>
          <row r='2'><c r='A2' t='str'><v>a</v></c><c r='B2'><v>7</v></c></row>
          </sheetData></worksheet>
          """);
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("times.xlsx")))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    assertThat(shell.output("./moldable solve times.xlsx")).containsPattern("makespan +7\n");
  }

  @Test
  void pipesWorkAndFileNamesNeedNotBeAscii() throws Exception {
    assertThat(
            shell.output(
                """
                name=$(printf 'gr\\303\\266\\303\\237e 1.json.gz')
                ./moldable generate --family mixed --jobs 30 --machines 16 | gzip > "$name"
                ./moldable solve - --format json < "$name" | ./moldable verify "$name" -
                """))
        .startsWith("valid: 30 jobs on 16 machines");
  }

  @Test
  void solveLoadsNoSparkAndStartsFromSharedClasses() throws Exception {
    String loaded =
        shell.output(
            "JAVA_OPTS='-Xlog:class+load -Xmx64m' ./moldable solve home/data/example.json");
    assertThat(loaded)
        .contains("source: shared objects file (top)")
        .doesNotContain("org.apache.spark");
  }

  @Test
  void onlyAShortSolveDoesWithoutTheOptimisingCompiler() throws Exception {
    String solve = "JAVA_OPTS=-XX:+PrintCommandLineFlags ./moldable solve ";
    String flag = "-XX:TieredStopAtLevel=1";
    shell.output("./moldable generate --family amdahl --jobs 3000 --machines 8 > 'not small.json'");

    assertThat(shell.output(solve + "home/data/example.json")).contains(flag);
    assertThat(shell.output(solve + "home/data/example.json --time-limit 0.1"))
        .doesNotContain(flag);
    assertThat(shell.output(solve + "home/data/example.json 'not small.json'"))
        .doesNotContain(flag);
    assertThat(shell.output(solve + "- < home/data/example.json")).doesNotContain(flag);
  }

  @Test
  void aClosedPipeEndsItQuietly() throws Exception {
    Result result =
        shell.run("./moldable generate --family amdahl --jobs 100000 --machines 8 | head -n 1");
    assertThat(result).isEqualTo(new Result(141, "{\"machines\":8,\"jobs\":[\n", ""));
  }

  @Test
  void tooSmallAHeapGetsOneLineAndLosesNoOtherFile() throws Exception {
    Result result =
        shell.run(
            """
            ./moldable generate --family amdahl --jobs 300000 --machines 8 > large.json
            JAVA_OPTS='-Xmx16m -XX:+UseG1GC' ./moldable solve large.json home/data/example.json
            """);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .contains("large.json: out of memory", "JAVA_OPTS");
    assertThat(result.out()).contains("example.json: 8 jobs");
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    String withoutJava =
        """
        mkdir bare
        ln -s "$(command -v bash)" "$(command -v readlink)" bare
        PATH=$PWD/bare JAVA_HOME= ./moldable list
        """;
    assertRefused(shell.run(withoutJava), "Java is missing");
    assertRefused(
        shell.run("JAVA_HOME=/nowhere ./moldable list"), "/nowhere, which has no bin/java");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392,8,list", "11.0.21,11,run"})
  void saysThatJavaIsTooOld(String version, int release, String command) throws Exception {
    shell.program(version + "/bin/java", "echo 'openjdk version \"" + version + "\"' >&2");
    assertRefused(
        shell.run("JAVA_HOME=" + version + " ./moldable " + command),
        "Java " + release + ", which is too old");
  }

  private static void assertRefused(Result result, String cause) {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().lines()).singleElement().asString().contains(cause, "Java 17");
  }
}
