package org.moldable.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.MachineRange;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;

class ScheduleFilesTest {
  private static final Instance INSTANCE =
      Instance.of(
          3, List.of(Job.of(8, 4.5), Job.of(3), Job.of(2)), List.of("=1+1", "007", "a,\"\n\33"));
  private static final Schedule SCHEDULE =
      Schedule.builder(INSTANCE)
          .place(0, 0, List.of(new MachineRange(0, 0), new MachineRange(2, 2)))
          .place(1, 2, 1, 1)
          .place(2, 0, 1, 1)
          .build();

  private static String write(Function<OutputStream, SolutionWriter> format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.apply(out).write(new Answer("f", INSTANCE, "mine", 0.05, Solution.of(SCHEDULE, 4), 0.2));
    return out.toString(UTF_8);
  }

  private static ClaimedSchedule read(String json) {
    return ScheduleReader.read(
            new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), "s")
        .get(0);
  }

  @Test
  void jsonIsTheContract() throws IOException {
    assertThat(write(SolutionWriter::json).replace('"', '\''))
        .isEqualTo(
            "{'instance':'f','algorithm':'mine','epsilon':0.05,'machines':3,'makespan':5.0,"
                + "'lower_bound':4.0,'ratio':1.25,'guarantee':null,'contiguous':false,"
                + "'solve_ms':0.2,'jobs':[{'id':'=1+1','start':0.0,'duration':4.5,"
                + "'machines':[[0,0],[2,2]]},{'id':'007','start':2.0,'duration':3.0,"
                + "'machines':[[1,1]]},{'id':'a,\\'\\n\\u001B','start':0.0,'duration':2.0,"
                + "'machines':[[1,1]]}]}\n");
  }

  @Test
  void csvHoldsNoFormula() throws IOException {
    assertThat(write(SolutionWriter::csv))
        .isEqualTo(
            """
            \uFEFFinstance,job,start,end,duration,machines,machine_ranges,makespan,lower_bound
            "f","'=1+1",0,4.5,4.5,2,0 2,5,4
            "f","007",2,5,3,1,1,5,4
            "f","a,""
            \33",0,2,2,1,1,5,4
            """);
  }

  @Test
  void textIsInTheOrderOfStartsAndSafeForTerminals() throws IOException {
    assertThat(write(SolutionWriter::text))
        .containsSubsequence(
            "3 jobs on 3 machines", "=1+1", "a,\"\\n\\x1b", "007", "at most 25.00% above");
  }

  @Test
  void whatIsWrittenReadsBackAsValid() throws IOException {
    ClaimedSchedule claim = read(write(SolutionWriter::json));
    assertThat(claim.findFault(INSTANCE)).isEmpty();
    assertThat(claim.toSchedule(INSTANCE)).isEqualTo(SCHEDULE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'start':2.0|'start':1.0|overlap",
        "'start':2.0|'start':-2.0|starts at -2.0",
        "'id':'007'|'id':7|job '7' is not in the instance",
        "'id':'007'|'id':'=1+1'|scheduled twice",
        "{'id':'007','start':2.0,'duration':3.0,'machines':[[1,1]]},|``|job '007' is missing",
        "'duration':4.5|'duration':4|takes 4.5",
        "[2,2]|[3,3]|no range within 0 to 2",
        "[2,2]|[2,1e12]|no range within 0 to 2",
        "'makespan':5.0|'makespan':4.9|the last job ends at 5.0",
        "'ratio':1.25|'ratio':1.2|makespan / lower_bound is 1.25",
        "'lower_bound':4.0|'lower_bound':6|exceeds the makespan",
        "'guarantee':null|'guarantee':0.5|the guarantee 0.5",
        "'contiguous':false|'contiguous':true|not adjacent",
        "'machines':3|'machines':4|is for 4 machines"
      })
  void findsEachFault(String right, String wrong, String fault) throws IOException {
    String json = write(SolutionWriter::json).replace('"', '\'');
    assertThat(read(json.replace(right, wrong)).findFault(INSTANCE))
        .get()
        .asString()
        .contains(fault);
  }

  @Test
  void figuresAndDurationsMayBeLeftOut() {
    Instance one = Instance.of(2, List.of(Job.of(8, 5)));
    ClaimedSchedule claim = read("{'jobs':[{'id':0,'start':1,'machines':[[0,1]]}]}");
    assertThat(claim.findFault(one)).isEmpty();
    assertThat(claim.toSchedule(one).makespan()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job,start",
        "{}",
        "{'jobs':[{'id':0",
        "{'jobs':[{'id':0,'processingTimes':[1]}]}",
        "{'jobs':[{'id':0,'start':'soon','machines':[]}]}",
        "{'jobs':[{'id':0,'start':0,'machines':[0,1]}]}",
        "{'jobs':[{'id':0,'start':0,'machines':[[0]]}]}",
        "{'jobs':[{'id':0,'start':0,'machines':[[0,1.5]]}]}"
      })
  void refusesWhatIsNoSchedule(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("s, line 1: ");
  }
}
