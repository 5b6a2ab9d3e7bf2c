package steambench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import steambench.lesson.Inputs;
import steambench.lesson.NumberParameter;
import steambench.units.UnitSystem;

/** A drag's frames take short cuts, and must show just what frames without them show. */
class DragWindowTest extends WindowFixture {
  @ParameterizedTest
  @ValueSource(strings = {"condensation:condenser", "pipe:buried", "fins:finned-tube"})
  void aDraggedDrawingIsTheOneThatItsValueGives(String source) {
    start(source);
    click("#pause");
    fx(model()::beginDrag);
    List.of(0.1, 0.9, 0.3, 0.6).forEach(share -> fx(() -> slide(share)));
    int[] dragged = read(this::drawing);
    fx(model()::endDrag);
    // Out of the scene, the drawing gives up all that it shows.
    click("#tab-steps");
    click("#tab-explore");
    int[] fresh = read(this::drawing);
    assertThat(dragged).hasSameSizeAs(fresh);
    int differing = 0;
    for (int i = 0; i < fresh.length; i++) {
      differing += Math.abs((fresh[i] & 0xff) - (dragged[i] & 0xff)) > 24 ? 1 : 0;
    }
    assertThat(differing).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"condensation:condenser", "pipe:buried", "fins:finned-tube"})
  void wordsThatChangeStayWithinTheirLabels(String source) {
    start(source);
    fx(model()::pin);
    fx(model()::beginDrag);
    for (double share : new double[] {0, 1, 0.02, 0.5, 0.51, 0.9, 0}) {
      fx(() -> slide(share));
      assertThat(read(this::overflowing)).isEmpty();
    }
  }

  @Test
  void aSecondSlidersDragGoesOnWhenItBringsInARowAndIsOneStepToUndo() {
    start("pipe:buried");
    click("#depth-slider .thumb");
    moveTo("#insulationThickness-slider .thumb").press(MouseButton.PRIMARY);
    for (int step = 0; step < 4; step++) {
      double before = input("insulationThickness");
      moveBy(20, 0);
      assertThat(input("insulationThickness")).isGreaterThan(before);
    }
    release(MouseButton.PRIMARY);
    fx(model()::undo);
    assertThat(input("insulationThickness")).isZero();
  }

  private void slide(double share) {
    Inputs inputs = model().inputs();
    NumberParameter main = model().lesson().keyInputs(inputs).get(0);
    model().set(main, main.dragged(inputs, main.slider(inputs).at(share), UnitSystem.SI));
  }

  private List<String> overflowing() {
    return Seen.all(stage.getScene().lookup(".side"), Text.class).stream()
        .filter(text -> text.getParent() instanceof Label && !text.getText().isEmpty())
        .filter(
            text -> {
              Bounds words = text.localToParent(text.getLayoutBounds());
              Bounds room = text.getParent().getLayoutBounds();
              return words.getMaxX() > room.getMaxX() + 1 || words.getMaxY() > room.getMaxY() + 1;
            })
        .map(Text::getText)
        .toList();
  }

  private int[] drawing() {
    Node drawing = stage.getScene().lookup("#drawing");
    SnapshotParameters within = new SnapshotParameters();
    Bounds place = drawing.localToParent(drawing.getLayoutBounds());
    within.setViewport(
        new Rectangle2D(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight()));
    Image image = drawing.snapshot(within, null);
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return pixels;
  }
}
