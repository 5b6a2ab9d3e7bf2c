package steambench.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static steambench.picture.Panes.CHARTS;
import static steambench.picture.Panes.DRAWINGS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import steambench.Problems;
import steambench.chart.ChartSpec;
import steambench.chart.Ghost;
import steambench.chart.Tracing;
import steambench.drawing.Sketch;
import steambench.lesson.ChartKind;
import steambench.lesson.Drawings;
import steambench.lesson.InputException;
import steambench.lesson.Inputs;
import steambench.lesson.Lesson;
import steambench.lesson.NumberParameter;
import steambench.lesson.Report;
import steambench.picture.Look;
import steambench.picture.Overlaps;
import steambench.picture.Palette;
import steambench.scenario.Pin;
import steambench.scenario.Scenario;
import steambench.units.UnitSystem;

/** Every label of every situation can be read, at both ends of each key slider. */
class LegibilityTest {
  private static final double STATION = 0.2;

  /** Each fault once, with the first place where it was found. */
  private final Map<String, String> faults = new TreeMap<>();

  @ParameterizedTest
  @MethodSource("steambench.Problems#situations")
  void inDrawings(String source) {
    extremes(Problems.problem(source))
        .forEach(
            (where, report) -> {
              for (Look look : inBothUnits(DRAWINGS)) {
                Sketch sketch = Drawings.sketch(report, look, STATION);
                note(Overlaps.in(sketch.picture()), where, look);
                note(
                    sketch.labels().omitted().stream().map(text -> "no room for " + text).toList(),
                    where,
                    look);
                if (Overlaps.words(sketch.picture().figures()).stream()
                    .anyMatch(words -> words.text().endsWith("…"))) {
                  note(List.of("words are cut short"), where, look);
                }
              }
            });
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("steambench.Problems#situations")
  void inCharts(String source) {
    extremes(Problems.problem(source))
        .forEach(
            (where, report) -> {
              for (ChartKind kind : report.inputs().lesson().charts(report.inputs())) {
                ChartSpec chart = report.chart(kind, STATION);
                CHARTS.forEach(look -> check(chart, List.of(), where, look));
              }
            });
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("steambench.Problems#situations")
  void inChartsWithFourPinsOneOfThemFromAnotherSituation(String source) {
    Inputs start = Problems.problem(source);
    Lesson lesson = start.lesson();
    List<Pin> pins = new ArrayList<>();
    Drawings.acrossMainSlider(start, 3).forEach(report -> pins.add(new Pin("", report.inputs())));
    int here = lesson.situations().indexOf(lesson.situationOf(start));
    pins.add(
        new Pin("", lesson.situations().get((here + 1) % lesson.situations().size()).inputs()));
    Report report = start.solve();
    for (ChartKind kind : lesson.charts(start)) {
      for (Look look : inBothUnits(CHARTS)) {
        List<Ghost> ghosts =
            Pin.ghosts(
                Scenario.of(start).withPins(pins), look.units(), pin -> pin.chart(kind, STATION));
        check(report.chart(kind, STATION), ghosts, "pinned", look);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** With twice the insulation, onset is at 14.6 m of 20 m and the common mistake at 19.1 m. */
  @ParameterizedTest
  @ValueSource(ints = {200, 230, 280})
  void inALowChartALinesNameStaysByIt(int height) {
    Look look = new Look(370, height, 13, Palette.LIGHT, UnitSystem.SI);
    Inputs thick = Problems.problem("pipe insulationThickness=50mm");
    ChartKind kind = thick.lesson().chart("temperature-profile");
    Scenario pinned = Scenario.of(thick).withPins(List.of(new Pin("", Problems.problem("pipe"))));
    Tracing traced =
        new Tracing(
            thick.solve().chart(kind, STATION),
            Pin.ghosts(pinned, look.units(), pin -> pin.chart(kind, STATION)),
            look);
    assertThat(traced.faults()).isEmpty();
    assertThat(traced.placeOf("Common").right()).isGreaterThan(traced.placeOf("15").centreX());
    assertThat(traced.placeOf("Saturation").top()).isGreaterThan(traced.placeOf("100").centreY());
  }

  /** A label must not keep clear of the others by going missing. */
  private void check(ChartSpec chart, List<Ghost> ghosts, String where, Look look) {
    Tracing traced = new Tracing(chart, ghosts, look);
    note(traced.faults(), chart.title() + ", " + where, look);
    String written = String.join(" ", traced.words());
    note(
        Stream.concat(
                chart.spots().stream()
                    .limit(1)
                    .filter(spot -> Double.isFinite(spot.y()))
                    .map(ChartSpec.Spot::label),
                Stream.of(chart.footnote()))
            .map(label -> label.in(look.units()))
            .filter(label -> !written.contains(label))
            .map(label -> "no room for " + label)
            .toList(),
        chart.title() + ", " + where,
        look);
  }

  private void note(List<String> found, String where, Look look) {
    found.forEach(
        fault -> faults.putIfAbsent(fault, where + ", " + look.width() + " wide, " + look.units()));
  }

  private static Map<String, Report> extremes(Inputs start) {
    Map<String, Report> reports = new TreeMap<>(Map.of("as it opens", start.solve()));
    for (NumberParameter input : start.lesson().keyInputs(start)) {
      for (double end : input.slider(start).grid(2)) {
        try {
          reports.put(
              input.key() + "=" + end, start.with(input, input.tidied(end, UnitSystem.SI)).solve());
        } catch (InputException refused) {
          // The window goes on showing the last good result.
        }
      }
    }
    return reports;
  }

  private static List<Look> inBothUnits(List<Look> looks) {
    Look small = looks.get(0);
    Look american =
        new Look(small.width(), small.height(), small.em(), small.palette(), UnitSystem.US);
    return Stream.concat(looks.stream(), Stream.of(american)).toList();
  }
}
