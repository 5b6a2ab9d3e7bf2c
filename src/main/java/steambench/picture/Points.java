package steambench.picture;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A run of points that can be broken into separate pieces. */
public final class Points {
  /** In pixels. */
  private static final double SAME_PLACE = 0.02;

  private static final double ON_THE_LINE = 0.15;

  private double[] xy = new double[16];
  private int size;
  private @Nullable Box bounds;

  public static Points of(double... xy) {
    Points points = new Points();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(xy[i], xy[i + 1]);
    }
    return points;
  }

  public Points add(double x, double y) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 4 * size);
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    size++;
    bounds = null;
    return this;
  }

  /** Ends the current piece. */
  public Points lift() {
    return size == 0 || isGap(size - 1) ? this : add(Double.NaN, Double.NaN);
  }

  public int size() {
    return size;
  }

  public boolean isGap(int index) {
    return Double.isNaN(xy[2 * index]);
  }

  Box bounds() {
    if (bounds == null) {
      double left = Double.POSITIVE_INFINITY;
      double top = left;
      double right = -left;
      double bottom = -left;
      for (int i = 0; i < 2 * size; i += 2) {
        left = xy[i] < left ? xy[i] : left;
        right = xy[i] > right ? xy[i] : right;
        top = xy[i + 1] < top ? xy[i + 1] : top;
        bottom = xy[i + 1] > bottom ? xy[i + 1] : bottom;
      }
      bounds = new Box(left, top, right, bottom);
    }
    return bounds;
  }

  public boolean startsPiece(int index) {
    return index == 0 || isGap(index - 1);
  }

  public double x(int index) {
    return xy[2 * index];
  }

  public double y(int index) {
    return xy[2 * index + 1];
  }

  /** Whether these are the other's points, all moved alike. */
  @API(status = INTERNAL)
  public boolean isShifted(Points other) {
    if (size != other.size || size == 0) {
      return false;
    }
    for (int i = 2; i < 2 * size; i++) {
      double off = (xy[i] - xy[i % 2]) - (other.xy[i] - other.xy[i % 2]);
      if (Math.abs(off) > SAME_PLACE || Double.isNaN(xy[i]) != Double.isNaN(other.xy[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether a line through these is that through the other's, but for points along the way. */
  @API(status = INTERNAL)
  public boolean runsWith(Points other) {
    int mine = 0;
    int theirs = 0;
    while (mine < size && theirs < other.size) {
      if (x(mine) == other.x(theirs) && y(mine) == other.y(theirs)) {
        mine++;
        theirs++;
      } else if (other.passes(theirs, x(mine), y(mine))) {
        mine++;
      } else if (passes(mine, other.x(theirs), other.y(theirs))) {
        theirs++;
      } else {
        return false;
      }
    }
    return size > 0 && mine == size && theirs == other.size;
  }

  /** Whether the stretch that ends at this index goes through (x, y). */
  private boolean passes(int end, double x, double y) {
    if (end == 0) {
      return false;
    }
    double dx = x(end) - x(end - 1);
    double dy = y(end) - y(end - 1);
    double square = dx * dx + dy * dy;
    double along = (x - x(end - 1)) * dx + (y - y(end - 1)) * dy;
    double aside = (x - x(end - 1)) * dy - (y - y(end - 1)) * dx;
    return along > 0 && along < square && aside * aside < ON_THE_LINE * ON_THE_LINE * square;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Points points
        && Arrays.equals(xy, 0, 2 * size, points.xy, 0, 2 * points.size);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(Arrays.copyOf(xy, 2 * size));
  }
}
