package steambench.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import steambench.Problems;
import steambench.chart.ChartSpec;
import steambench.chart.Ghost;
import steambench.chart.Tracing;
import steambench.drawing.Probe;
import steambench.drawing.Sketch;
import steambench.drawing.Zoom;
import steambench.lesson.Drawings;
import steambench.lesson.Report;
import steambench.picture.Figure;
import steambench.picture.Look;
import steambench.picture.Overlaps;
import steambench.picture.Palette;
import steambench.picture.Panes;
import steambench.scenario.Pin;
import steambench.scenario.Scenario;
import steambench.units.UnitSystem;

/** What pictures say where a slider's end or a pin could make them mislead. */
class PictureWordsTest {
  private static final Look LARGE = Panes.DRAWINGS.get(1);

  @Test
  void aFinThatIsNotInstalledSaysSoAndCarriesNoHeat() {
    String bare = "fins:heat-sink installedFins=0";
    List<String> words = words(Drawings.sketch(Problems.problem(bare).solve(), LARGE, 0));
    assertThat(words).contains("Not installed");
    assertThat(words).filteredOn(text -> text.endsWith(" W")).containsExactly("60.0 W");
    assertThat(chart(bare, "temperature-profile").footnote().in(UnitSystem.SI))
        .startsWith("No fin is installed");
  }

  @Test
  void coloursComeBackFromAnExtreme() {
    Report usual = Problems.problem("fins:heat-sink").solve();
    Zoom zoom = Drawings.steadyScales(usual.inputs());
    List<String> before = colourMarks(usual, zoom);
    assertThat(colourMarks(usual.inputs().set("installedFins", "0").solve(), zoom)).contains("400");
    assertThat(colourMarks(usual, zoom)).isEqualTo(before);
  }

  /** The film's 0.9 units hold 53 µm and the length's 16 hold 0.5 m, but the bore is widened. */
  @Test
  void aFilmInATubeIsMagnifiedAgainstTheLengthAsItsBoreIs() {
    Report report = Problems.problem("condensation:inside-tube").solve();
    Matcher caption =
        Pattern.compile("drawn (\\d+)×").matcher(Drawings.sketch(report, LARGE, 0).description());
    assertThat(caption.find()).isTrue();
    assertThat(Double.parseDouble(caption.group(1)))
        .isCloseTo((0.9 / 53e-6) / (16.4 / 0.5), withinPercentage(10));
  }

  /** k/h is 0.12/8 = 15 mm, on a pipe of 7.5 mm radius. */
  @Test
  void theCriticalLineIsNamedByItsPlaceOnTheAxis() {
    ChartSpec chart = chart("pipe:critical-radius", "loss-vs-insulation");
    assertThat(plain(chart.rules().get(0).label().in(UnitSystem.SI))).isEqualTo("Critical 7.50 mm");
    assertThat(plain(chart.footnote().in(UnitSystem.SI))).contains("critical radius is 15.0 mm");
  }

  @Test
  void inSaturatedAirEveryThicknessSweats() {
    ChartSpec chart = chart("pipe:cold-pipe relativeHumidity=100%", "surface-vs-insulation");
    assertThat(chart.bands()).containsExactly(new ChartSpec.Band(0, 0.03, "Sweats", false));
  }

  @Test
  void theCurveGoesOnPastAWallThatIsColderThanItsSlider() {
    ChartSpec chart =
        chart("condensation pressure=9500kPa wallTemperature=107", "rate-vs-wall-temperature");
    assertThat(chart.series().get(0).x(0)).isLessThan(100);
    assertThat(chart.series().get(0).y(0)).isGreaterThan(chart.spots().get(0).y());
  }

  @Test
  void pinnedBarsGiveAnEmptyChartNoAxis() {
    String warm = "condensation:condenser coolantTemperature=52";
    assertThat(legend(warm, "resistances", "condensation:condenser")).doesNotContain("0", "−1");
  }

  @Test
  void aLegendKeepsTheValuesThatTellPinsApart() {
    String fouled = "condensation:condenser foulingResistance=0.0008";
    assertThat(
            legend(
                fouled,
                "coolant-profile",
                "condensation:condenser",
                fouled,
                fouled + " coolantFlow=0.031"))
        .noneMatch(text -> text.endsWith("…"));
  }

  private static List<String> legend(String problem, String id, String... pinned) {
    Scenario scenario =
        Scenario.of(Problems.problem(problem))
            .withPins(
                List.of(pinned).stream().map(pin -> new Pin("", Problems.problem(pin))).toList());
    List<Ghost> ghosts =
        Pin.ghosts(scenario, UnitSystem.SI, pin -> pin.chart(scenario.lesson().chart(id), 0));
    Look desk = new Look(370, 250, 13, Palette.LIGHT, UnitSystem.SI);
    return new Tracing(chart(problem, id), ghosts, desk).words();
  }

  private static ChartSpec chart(String problem, String id) {
    Report report = Problems.problem(problem).solve();
    return report.chart(report.inputs().lesson().chart(id), 0);
  }

  private static List<String> colourMarks(Report report, Zoom zoom) {
    Sketch sketch = new Sketch(LARGE, zoom, Probe.NONE, 0);
    report.draw(sketch);
    return words(sketch).stream().filter(text -> text.matches("\\d+")).toList();
  }

  private static List<String> words(Sketch sketch) {
    return Overlaps.words(sketch.picture().figures()).stream()
        .map(Figure.Words::text)
        .map(PictureWordsTest::plain)
        .toList();
  }

  private static String plain(String text) {
    return text.replace('\u00a0', ' ');
  }
}
