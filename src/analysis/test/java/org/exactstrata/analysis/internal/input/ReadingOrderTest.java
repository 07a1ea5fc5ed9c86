package org.exactstrata.analysis.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.exactstrata.analysis.internal.input.levels.ReadingOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingOrderTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<25;25-<30;>=30;Unknown",
        "under 18;18-64;65 and over",
        "17 and under;18 to 64;65+",
        "Drug 5 mg;Drug 10 mg;Drug 20 mg",
        "Placebo;Xanomeline Low Dose;Xanomeline Medium Dose;Xanomeline High Dose",
        "mild;moderate;severe",
        "Asian;Lowland;White;Other",
        "2;10;11.5"
      })
  void levelsComeAsAReaderExpectsInAnyOrderOfTheRows(String levels) {
    List<String> expected = List.of(levels.split(";", -1));
    List<String> shuffled = new ArrayList<>(expected);
    for (int seed = 0; seed < 5; seed++) {
      Collections.shuffle(shuffled, new Random(seed));
      assertThat(ReadingOrder.sorted(shuffled, Function.identity())).isEqualTo(expected);
    }
  }
}
