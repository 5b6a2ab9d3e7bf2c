package steambench.ui.controls;

import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import steambench.ui.model.LessonModel;

/**
 * A slider from 0 to 1 that reports what the user does and is never bound, since a bound slider
 * would clamp and round the model's value. Arrows step it: finely with Shift, coarsely with Ctrl.
 */
final class ShareSlider extends Slider {
  private boolean showing;
  private boolean stepping;

  /** {@code stepped} gets a signed share of the range; {@code moved} a position. */
  ShareSlider(LessonModel model, DoubleConsumer moved, DoubleConsumer stepped) {
    super(0, 1, 0);
    valueProperty()
        .addListener(
            (value, before, now) -> {
              if (!showing) {
                moved.accept(now.doubleValue());
              }
            });
    // Taken out in mid-drag, it would never hear of the release.
    sceneProperty().addListener((scene, before, now) -> setValueChanging(false));
    setBlockIncrement(0.01);
    addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        press -> {
          // First, because a control that loses the keyboard ends its own steps.
          requestFocus();
          model.beginDrag();
        });
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        release -> {
          model.endDrag();
          if (model.workspace().projectingProperty().get()) {
            // A clicker sends arrow keys, which must go back to the deck.
            getScene().getRoot().requestFocus();
          }
        });
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode().isArrowKey()) {
            model.beginDrag();
            stepping = true;
            stepped.accept(stepOf(key));
            key.consume();
          }
        });
    addEventFilter(KeyEvent.KEY_RELEASED, key -> endKeys(model));
    focusedProperty()
        .addListener(
            (focused, before, now) -> {
              if (!now) {
                endKeys(model);
              }
            });
  }

  /** The signed share of a range that an arrow key asks for. */
  static double stepOf(KeyEvent key) {
    boolean up =
        List.of(KeyCode.RIGHT, KeyCode.UP, KeyCode.KP_RIGHT, KeyCode.KP_UP).contains(key.getCode());
    return (up ? 1 : -1) * (key.isShiftDown() ? 0.001 : key.isShortcutDown() ? 0.1 : 0.01);
  }

  private void endKeys(LessonModel model) {
    if (stepping && !model.performance().isMoving() && !isPressed()) {
      model.endDrag();
    }
    stepping = false;
  }

  void display(double share) {
    showing = true;
    if (!isValueChanging()) {
      setValue(share);
    }
    showing = false;
  }
}
