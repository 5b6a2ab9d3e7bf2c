package steambench.drawing;

import steambench.picture.Box;
import steambench.picture.Ink;
import steambench.picture.Points;

/** Words that belong to the point (x, y). */
record Label(String text, double x, double y, Side side, Ink ink, Kind kind) {
  enum Kind {
    NAME,
    BESIDE,
    ON
  }

  /** From the point to the nearest edge of the words. */
  Points leader(Box box) {
    return Points.of(x, y, box.nearestX(x), box.nearestY(y));
  }

  double distanceTo(Box box) {
    return box.distanceTo(x, y);
  }

  boolean leadsFrom(Box box, double em) {
    return kind == Kind.NAME || distanceTo(box) > (kind == Kind.ON ? 2.5 : 1.1) * em;
  }
}
