package steambench.ui.controls;

import javafx.scene.control.Label;

/**
 * A label that wraps, and remembers its height. JavaFX would shape its words anew several times in
 * every layout of anything around it.
 */
final class Paragraph extends Label {
  private static final int REMEMBERED = 4;

  /** Pairs of a width and its height. */
  private final double[] known = new double[2 * REMEMBERED];

  private int count;

  Paragraph(String text) {
    super(text);
    setWrapText(true);
    textProperty().addListener((words, before, now) -> count = 0);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  public void requestLayout() {
    count = 0;
    super.requestLayout();
  }

  @Override
  protected double computePrefHeight(double width) {
    for (int i = 0; i < Math.min(count, REMEMBERED); i++) {
      if (known[2 * i] == width) {
        return known[2 * i + 1];
      }
    }
    double height = super.computePrefHeight(width);
    int slot = count++ % REMEMBERED;
    known[2 * slot] = width;
    known[2 * slot + 1] = height;
    return height;
  }
}
