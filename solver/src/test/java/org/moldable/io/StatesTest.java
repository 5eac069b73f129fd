package org.moldable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moldable.io.ReadText.jobs;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which runs count. In the cases below, a tilde ends a line. */
class StatesTest {
  private static final String HEADER = "job,cores,time,status\n";

  private static ReadOptions completed(String states) {
    return ReadOptions.defaults().withCompletedStates(List.of(states.split(" ")));
  }

  private static String farBelow(String first, String late) {
    return HEADER + ("a,1,9," + first + "\n").repeat(13_000) + "a,2,1," + late;
  }

  @ParameterizedTest
  @CsvSource({"ok,meh", "0,meh", "0,1", "1,0", "1,5", "F,C", "meh,ok"})
  void anUnclearStateIsRefusedFarDownToo(String first, String late) {
    assertThatThrownBy(() -> jobs(farBelow(first, late))).hasMessageContaining("give --completed");
    assertThat(jobs(farBelow(first, late), completed(first))).isEqualTo("m=1 a 1:9");
  }

  @ParameterizedTest
  @CsvSource({"ok,crashed", "0,137", "C,F", "ok,java.io.IOException"})
  void aFailureIsSkippedFarDownToo(String first, String late) {
    assertThat(jobs(farBelow(first, late))).isEqualTo("m=1 a 1:9");
  }

  @Test
  void aStackTraceHidesNoFailure() {
    for (String trace : List.of("\n  at main", " at main".repeat(50))) {
      assertThat(jobs(HEADER + "a,1,9,ok\na,2,1,\"failed" + trace + "\"")).isEqualTo("m=1 a 1:9");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      job,cores,time,status~a,1,9,0.0~a,2,1,1.0                                   > 0       > m=1 a 1:9
      job,cores,time,status~a,1,9,0~a,2,1,1                                       > 1       > m=2 a 2:1
      job,1,state~a,9,ok~b,5,Meh~c,1,odd                                          > ok meh  > m=1 a 1:9 b 1:5
      JobID|NCPUS|ElapsedRaw|State~1|1|9|TIMEOUT~2|1|5|COMPLETED                  > TIMEOUT > m=1 1 1:9
      requested_number_of_resources,execution_time,success,final_state~1,9,0,LATE > LATE    > m=1 1 1:9
      """)
  void anOptionSaysWhichStatesCount(String table, String states, String jobs) {
    assertThat(jobs(table.replace('~', '\n'), completed(states))).isEqualTo(jobs);
  }

  @Test
  void theOptionNeedsAColumnOfStates() {
    assertThatThrownBy(() -> jobs("job,cores,time,flag\na,1,9,0", completed("1")))
        .hasMessageContaining("--completed needs a column");
  }
}
