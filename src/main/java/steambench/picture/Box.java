package steambench.picture;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** An upright rectangle, in pixels from the top left. */
@API(status = INTERNAL)
public record Box(double left, double top, double right, double bottom) {
  public static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  /** From the top of the capitals to the foot of the descenders. */
  public static Box of(Figure.Words words) {
    return new Box(
        words.x(),
        words.y() - 0.78 * words.size(),
        words.x() + Typeface.width(words.text(), words.size(), words.bold()),
        words.y() + 0.2 * words.size());
  }

  public static Box of(Points points) {
    return points.bounds();
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (top + bottom) / 2;
  }

  public Box grown(double by) {
    return new Box(left - by, top - by, right + by, bottom + by);
  }

  /** Moved as little as brings it inside the frame. */
  public Box within(Box frame) {
    double dx = Math.max(frame.left - left, Math.min(0, frame.right - right));
    double dy = Math.max(frame.top - top, Math.min(0, frame.bottom - bottom));
    return new Box(left + dx, top + dy, right + dx, bottom + dy);
  }

  public double nearestX(double x) {
    return Math.max(left, Math.min(right, x));
  }

  public double nearestY(double y) {
    return Math.max(top, Math.min(bottom, y));
  }

  /** Zero for a point inside. */
  public double distanceTo(double x, double y) {
    double dx = nearestX(x) - x;
    double dy = nearestY(y) - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  public boolean contains(Box other) {
    return contains(other.left, other.top) && contains(other.right, other.bottom);
  }

  public boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** Whether any part of the segment lies inside. */
  public boolean crossedBy(double x1, double y1, double x2, double y2) {
    if ((x1 <= left && x2 <= left)
        || (x1 >= right && x2 >= right)
        || (y1 <= top && y2 <= top)
        || (y1 >= bottom && y2 >= bottom)) {
      return false;
    }
    double dx = x2 - x1;
    double dy = y2 - y1;
    double off = (centreX() - x1) * dy - (centreY() - y1) * dx;
    return 2 * Math.abs(off) <= width() * Math.abs(dy) + height() * Math.abs(dx);
  }

  public boolean crossedBy(Points line) {
    Box bounds = line.bounds();
    if (!overlaps(bounds)) {
      return false;
    }
    // A gap is NaN, with which the last comparison of a segment fails.
    for (int i = 1; i < line.size(); i++) {
      if (crossedBy(line.x(i - 1), line.y(i - 1), line.x(i), line.y(i))) {
        return true;
      }
    }
    return false;
  }
}
