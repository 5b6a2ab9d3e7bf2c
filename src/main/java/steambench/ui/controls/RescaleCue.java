package steambench.ui.controls;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import steambench.picture.Ink;
import steambench.picture.Look;
import steambench.picture.Palette;
import steambench.picture.Picture;

/** Says for a moment, at a view's edge, that its scale gave way. */
final class RescaleCue {
  private static final String TEXT = "Rescaled";

  /**
   * So that it fits over the colour bar's column, or beside the name of an axis. A class could not
   * read it so.
   */
  private static final double SMALLER = 0.85;

  private final PictureView view = new PictureView();
  private final PauseTransition lingering = new PauseTransition(Duration.seconds(1.5));

  RescaleCue() {
    view.getStyleClass().add("rescaled");
    lingering.setOnFinished(done -> view.clear());
  }

  PictureView node() {
    return view;
  }

  /** At the view's {@link Picture#LEFT} or {@link Picture#RIGHT}. */
  void flash(Look look, double side, double top) {
    double em = (look.palette() == Palette.PROJECTOR ? 1 : SMALLER) * look.em();
    Picture badge = new Look(look.width(), look.height(), em, look.palette(), look.units()).blank();
    double width = Math.ceil(badge.widthOf(TEXT) + 0.6 * em);
    double left = Math.floor(side * (look.width() - width));
    badge.block(left, top, left + width, top + 1.5 * em, badge.colour(Ink.RESULT));
    badge.text(TEXT, left + 0.3 * em, top + 0.75 * em, Picture.LEFT, Ink.PAPER);
    view.show(badge);
    lingering.playFromStart();
  }

  void clear() {
    lingering.stop();
    view.clear();
  }
}
