package steambench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import steambench.picture.Dash;
import steambench.picture.Ink;
import steambench.picture.Look;
import steambench.picture.Palette;
import steambench.units.Unit;
import steambench.units.UnitSystem;

class BackdropTest {
  private static final Look LOOK = new Look(350, 230, 13, Palette.LIGHT, UnitSystem.SI);

  @Test
  void axesStayWhileTheCurveCanBeRead() {
    Backdrop first = Backdrop.of(line(1, 100), List.of(), LOOK, null);
    assertThat(Backdrop.of(line(0.5, 25), List.of(), LOOK, first)).isEqualTo(first);
  }

  @Test
  void anAxisGrowsBeforeACurveLeavesItAndWithRoomToSpare() {
    Backdrop first = Backdrop.of(line(1, 100), List.of(), LOOK, null);
    double past = 1.01 * first.parts().y().high();
    Backdrop grown = Backdrop.of(line(1, past), List.of(), LOOK, first);
    assertThat(grown.rescaledFrom(first)).isTrue();
    assertThat(Backdrop.of(line(1, 1.25 * past), List.of(), LOOK, grown)).isEqualTo(grown);
    assertThat(Backdrop.of(line(1, 100), List.of(), LOOK, grown)).isEqualTo(grown);
  }

  @Test
  void anAxisShrinksOnceTheCurveIsPastReading() {
    Backdrop first = Backdrop.of(line(1, 100), List.of(), LOOK, null);
    assertThat(Backdrop.of(line(1, 2), List.of(), LOOK, first).parts().y().high())
        .isBetween(2.0, 3.0);
  }

  @Test
  void aSweptAxisComesBackSoonerThanThatOfAPlace() {
    Backdrop first = Backdrop.of(line(3, 100), List.of(), LOOK, null);
    assertThat(Backdrop.of(line(1, 100), List.of(), LOOK, first, false)).isEqualTo(first);
    assertThat(Backdrop.of(line(1, 100), List.of(), LOOK, first, true))
        .isEqualTo(Backdrop.of(line(1, 100), List.of(), LOOK, null));
  }

  @Test
  void axesOutlastAMomentWithNothingToDraw() {
    Backdrop first = Backdrop.of(line(1, 100), List.of(), LOOK, null);
    ChartSpec some = line(1, 100);
    ChartSpec none = ChartSpec.plotting(some.x(), some.y()).titled("Heat");
    Backdrop blank = Backdrop.of(none, List.of(), LOOK, first);
    assertThat(Backdrop.of(line(0.5, 40), List.of(), LOOK, blank)).isEqualTo(first);
  }

  @Test
  void aFootnoteKeepsItsRoomWhenItGoes() {
    ChartSpec plain = line(1, 100);
    ChartSpec noted =
        ChartSpec.plotting(plain.x(), plain.y())
            .curve(plain.series().get(0))
            .footnote("An estimate.")
            .titled("Heat");
    Backdrop first = Backdrop.of(noted, List.of(), LOOK, null);
    assertThat(Backdrop.of(plain, List.of(), LOOK, first)).isEqualTo(first);
  }

  @Test
  void fourLongNamesLeaveThePlotItsRoomAndStillDiffer() {
    List<Ghost> pins =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    pin(
                        i,
                        "Outside heat transfer coefficient 1" + i,
                        "1" + i,
                        line(1, 50 + i),
                        false))
            .toList();
    Legend legend = Backdrop.of(line(1, 100), pins, LOOK, null).parts().legend();
    assertThat(legend.rows()).isLessThanOrEqualTo(2);
    assertThat(legend.entries()).extracting(Legend.Entry::name).contains("B: 11", "C: 12", "D: 13");
  }

  @Test
  void aNameTooLongForItsRowGivesItsValuesAndIsNotCut() {
    String name =
        "Wall temperature 94 °C · Length 1 m · Steam pressure 101.3 kPa · Diameter 100 mm";
    List<Ghost> pins = List.of(pin(0, name, "94 °C · 1 m", line(1, 50), false));
    assertThat(Backdrop.of(line(1, 100), pins, LOOK, null).parts().legend().entries())
        .extracting(Legend.Entry::name)
        .contains("A: 94 °C · 1 m");
  }

  @Test
  void aPinOfAnotherSituationDoesNotCrushTheLiveCurve() {
    List<Ghost> pins =
        List.of(
            pin(0, "Near", "Near", line(1, 200), true), pin(1, "Far", "Far", line(1, 9000), true));
    Backdrop.Parts parts = Backdrop.of(line(1, 100), pins, LOOK, null).parts();
    assertThat(parts.y().high()).isBetween(200.0, 250.0);
    assertThat(parts.legend().entries())
        .extracting(Legend.Entry::name)
        .contains("A: Near", "B: not on this chart");
  }

  private static Ghost pin(int index, String name, String brief, ChartSpec chart, boolean foreign) {
    return new Ghost(
        String.valueOf((char) ('A' + index)), name, Ink.numbered(index), chart, brief, foreign);
  }

  private static ChartSpec line(double length, double height) {
    return ChartSpec.plotting(Axis.of("Length", Unit.METRE), Axis.of("Heat", Unit.WATT))
        .curve("Heat", Ink.RESULT, Dash.SOLID, new double[] {0, length}, new double[] {0, height})
        .titled("Heat");
  }
}
