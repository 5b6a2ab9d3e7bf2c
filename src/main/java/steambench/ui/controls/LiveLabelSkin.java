package steambench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import org.apiguardian.api.API;

/**
 * For a label whose words change in every frame. It measures the very text that it shows, where the
 * stock skin shapes the words five times over. It has no graphic, and never cuts words short.
 */
@API(status = INTERNAL)
public final class LiveLabelSkin extends SkinBase<Label> {
  private final Text text = new Text();
  private double lineWidth = Double.NaN;
  private double lineHeight;
  private Bounds room = new BoundingBox(0, 0, 0, 0);
  private double placedHeight = Double.NaN;

  public LiveLabelSkin(Label label) {
    super(label);
    consumeMouseEvents(false);
    text.setManaged(false);
    text.setBoundsType(TextBoundsType.LOGICAL_VERTICAL_CENTER);
    text.textProperty().bind(label.textProperty());
    text.fontProperty().bind(label.fontProperty());
    text.fillProperty().bind(label.textFillProperty());
    text.textAlignmentProperty().bind(label.textAlignmentProperty());
    registerChangeListener(label.textProperty(), changed -> reword());
    registerChangeListener(label.fontProperty(), changed -> forget());
    getChildren().add(text);
  }

  /** In a column, words that fit the room of the last ones move nothing else. */
  private void reword() {
    Label label = getSkinnable();
    if (!label.isNeedsLayout() && label.getParent() instanceof VBox && fitsItsRoom()) {
      lineWidth =
          text.getWrappingWidth() == 0 ? Math.ceil(text.getLayoutBounds().getWidth()) : Double.NaN;
      place();
    } else {
      forget();
    }
  }

  private boolean fitsItsRoom() {
    Bounds needed = text.getLayoutBounds();
    boolean spans = getSkinnable().getMaxWidth() >= Double.MAX_VALUE && text.getWrappingWidth() > 0;
    return needed.getHeight() == placedHeight
        && (spans || (text.getWrappingWidth() == 0 && needed.getWidth() <= room.getWidth()));
  }

  private void forget() {
    lineWidth = Double.NaN;
    getSkinnable().requestLayout();
  }

  private double lineWidth() {
    if (Double.isNaN(lineWidth)) {
      Bounds line = wrappedAt(0);
      lineWidth = Math.ceil(line.getWidth());
      lineHeight = line.getHeight();
    }
    return lineWidth;
  }

  private Bounds wrappedAt(double width) {
    text.setWrappingWidth(width);
    return text.getLayoutBounds();
  }

  /** Words that have not been measured on one line are taken to need wrapping. */
  private boolean wraps(double room) {
    return getSkinnable().isWrapText() && room > 0 && !(lineWidth <= room);
  }

  @Override
  protected double computePrefWidth(double h, double top, double right, double foot, double left) {
    return left + lineWidth() + right;
  }

  @Override
  protected double computeMinWidth(double h, double top, double right, double foot, double left) {
    return left + (getSkinnable().isWrapText() ? 0 : lineWidth()) + right;
  }

  @Override
  protected double computeMaxWidth(double h, double top, double right, double foot, double left) {
    return getSkinnable().prefWidth(h);
  }

  @Override
  protected double computePrefHeight(double w, double top, double right, double foot, double left) {
    if (wraps(w - left - right)) {
      return top + wrappedAt(w - left - right).getHeight() + foot;
    }
    lineWidth();
    return top + lineHeight + foot;
  }

  @Override
  protected double computeMinHeight(double w, double top, double right, double foot, double left) {
    return computePrefHeight(w, top, right, foot, left);
  }

  @Override
  protected double computeMaxHeight(double w, double top, double right, double foot, double left) {
    return getSkinnable().prefHeight(w);
  }

  @Override
  protected double computeBaselineOffset(double top, double right, double foot, double left) {
    return top + text.getBaselineOffset();
  }

  @Override
  protected void layoutChildren(double x, double y, double width, double height) {
    wrappedAt(wraps(width) ? width : 0);
    room = new BoundingBox(x, y, width, height);
    place();
  }

  private void place() {
    placedHeight = text.getLayoutBounds().getHeight();
    Label label = getSkinnable();
    positionInArea(
        text,
        room.getMinX(),
        room.getMinY(),
        room.getWidth(),
        room.getHeight(),
        0,
        label.getAlignment().getHpos(),
        label.getAlignment().getVpos());
  }
}
